import type { Provider } from '@angular/core';
import { provideQuireEngine } from 'ngx-quire/engine';
import { provideFroala } from 'ngx-quire/froala';
import { provideTinyMce } from 'ngx-quire/tinymce';

/** Each engine with one more of its own plugins. */
export const WITH_PLUGINS: Readonly<Record<string, Provider[]>> = {
  froala: provideFroala({
    plugins: { link: () => import('froala-editor/js/plugins/link.min.js') },
  }),
  tinymce: provideTinyMce({
    licenseKey: 'gpl',
    plugins: { media: () => import('tinymce/plugins/media') },
  }),
};

export function engineProviders(engine: string): Provider[] {
  if (engine === 'quire') return provideQuireEngine();
  if (engine === 'froala') return provideFroala();
  return provideTinyMce({
    licenseKey: 'gpl',
    options: engine === 'tinymce-iframe' ? { inline: false } : {},
  });
}

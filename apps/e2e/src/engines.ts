import type { Provider } from '@angular/core';
import { provideFroala } from 'ngx-quire/froala';
import { provideTinyMce } from 'ngx-quire/tinymce';

export function engineProviders(engine: string): Provider[] {
  if (engine === 'froala') return provideFroala();
  return provideTinyMce({
    licenseKey: 'gpl',
    options: engine === 'tinymce-iframe' ? { inline: false } : {},
  });
}

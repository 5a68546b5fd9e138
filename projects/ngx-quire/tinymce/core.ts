import tinymce from 'tinymce';
import type { TinyMceConfig } from './tinymce-config';

export { tinymce };

/**
 * Loads the theme, model, icons, skin and plugins, which need the core to have run. Only a dynamic
 * import makes sure of that, as a bundler reorders the static ones that an app shares with Quire.
 */
export const loadParts = ({ plugins = {} }: TinyMceConfig): Promise<unknown> =>
  Promise.all([import('./parts'), ...Object.values(plugins).map((load) => load())]);

/** The vendor's component uses the global, which an app's second copy of TinyMCE may have taken. */
export function withOwnCore(action: () => void): void {
  const { tinymce: other } = globalThis as { tinymce?: unknown };
  Object.assign(globalThis, { tinymce });
  try {
    action();
  } finally {
    Object.assign(globalThis, { tinymce: other });
  }
}

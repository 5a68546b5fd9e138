import type { Editor } from 'tinymce';
import { tinymce } from './core';
import type { TinyMcePlugin } from './tinymce-config';

export type Plugins = ReadonlyMap<string, TinyMcePlugin>;

// The global registry holds dispatchers, so that each editor gets its own code.
const pluginsOf = new WeakMap<Editor, Plugins>();

export function registerPlugins(plugins: Plugins): void {
  for (const name of plugins.keys()) tinymce.PluginManager.add(name, dispatcher(name));
}

export function assignPlugins(editor: Editor, plugins: Plugins): void {
  pluginsOf.set(editor, plugins);
}

function dispatcher(name: string): (editor: Editor, url: string) => object {
  // TinyMCE calls plugins with `new`.
  return function (editor, url) {
    return pluginsOf.get(editor)?.get(name)?.call({}, editor, url) ?? {};
  };
}

/** TinyMCE would ask the app's server for a plugin that it lacks, and start without it. */
export function checkPluginsAreLoaded(names: readonly string[]): void {
  const missing = names.find((name) => !tinymce.PluginManager.get(name));
  if (!missing) return;
  throw new Error(
    `The TinyMCE plugin "${missing}" is not loaded. Add it to provideTinyMce: ` +
      `plugins: { ${missing}: () => import('tinymce/plugins/${missing}') }.`,
  );
}

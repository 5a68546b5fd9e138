import FroalaEditor from 'froala-editor';
import type { DefineIconParameters } from 'froala-editor';
import type { FroalaButton, FroalaPlugin } from './froala-config';

/** What one editor adds to Froala's global registries. */
export interface Additions {
  readonly icons: Map<string, Partial<DefineIconParameters>>;
  readonly buttons: Map<string, FroalaButton>;
  readonly plugins: Map<string, FroalaPlugin>;
}

// The registries hold dispatchers, so that each editor gets its own code and none is kept alive.
const additionsOf = new WeakMap<FroalaEditor, Additions>();

export function registerPlugins(editor: FroalaEditor, additions: Additions): void {
  additionsOf.set(editor, additions);
  for (const name of additions.plugins.keys()) FroalaEditor.PLUGINS[name] = pluginDispatcher(name);
}

/** Call just before the editor builds its toolbar, which reads the titles and icons. */
export function registerButtons({ icons, buttons }: Additions): void {
  icons.forEach((icon, name) => FroalaEditor.DefineIcon(name, { ...icon }));
  for (const [name, button] of buttons) {
    const entries = Object.entries(button).map(([key, value]) => [
      key,
      // Froala calls these two without saying for which editor.
      typeof value === 'function' && key !== 'options' && key !== 'displaySelection'
        ? buttonDispatcher(name, key)
        : value,
    ]);
    FroalaEditor.RegisterCommand(name, Object.fromEntries(entries));
  }
}

function pluginDispatcher(name: string): FroalaPlugin {
  // Froala calls plugins with `new`.
  return function (editor) {
    const plugin = additionsOf.get(editor)?.plugins.get(name);
    return plugin?.call({}, editor) ?? {};
  };
}

function buttonDispatcher(name: string, key: string): (...args: unknown[]) => unknown {
  return function (this: unknown, ...args) {
    const editor = [this, args[0]].find((each) => additionsOf.has(each as FroalaEditor));
    return additionsOf
      .get(editor as FroalaEditor)
      ?.buttons.get(name)
      ?.[key]?.apply(editor, args);
  };
}

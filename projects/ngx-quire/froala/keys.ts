import FroalaEditor from 'froala-editor';
import type { WrapperSetup } from 'ngx-quire';
import type { Additions } from './native-additions';
import { getRange, select, selectedImage } from './selection';

const PLUGIN = 'quireKeys';

type Listener = (this: FroalaEditor, event: KeyboardEvent) => boolean | void;

/** Froala starts plugins in the order of their names, and this one must come before the app's. */
export function reserveKeysPlugin(): void {
  FroalaEditor.PLUGINS[PLUGIN] ??= function () {
    return {};
  };
}

export function addKeysPlugin({ plugins }: Additions, setup: WrapperSetup): void {
  plugins.set(PLUGIN, (editor) => ({ _init: () => routeKeys(editor, setup) }));
}

/** Whether the app's options give the key another meaning, which only Froala knows. */
function isRedefined({ opts }: FroalaEditor, { key }: KeyboardEvent): boolean {
  if (key === 'Enter') return opts.enter !== FroalaEditor.ENTER_P || !opts.multiLine;
  return (
    /^(?:Backspace|Delete)$/.test(key) &&
    (opts.enter === FroalaEditor.ENTER_BR || !!opts.keepFormatOnDelete)
  );
}

/**
 * Offers each key to Quire after the listeners that the app has put first, and before Froala's own. Only
 * ending the chain keeps a key from Froala, so the app's later listeners are then called from here.
 */
function routeKeys(editor: FroalaEditor, { handleKey, willEdit }: WrapperSetup): void {
  const { events } = editor;
  const { on } = events;
  const later = { keydown: [] as Listener[], keyup: [] as Listener[] };
  const passOverFroala = (name: keyof typeof later, event: KeyboardEvent): false => {
    const option = (editor.opts.events as Partial<Record<string, Listener>> | undefined)?.[name];
    [...later[name], option].some((listener) => listener?.call(editor, event) === false);
    return false;
  };
  let editingKey: string | undefined;
  const onKeyDown: Listener = (event) => {
    editingKey = undefined;
    if (isRedefined(editor, event)) return willEdit();
    if (!handleKey?.((event as { originalEvent?: KeyboardEvent }).originalEvent ?? event))
      return undefined;
    if (/^(?:Enter|Backspace|Delete)$/.test(event.key)) editingKey = event.key;
    return passOverFroala('keydown', event);
  };
  on('keydown', onKeyDown, true);
  // After these keys Froala would find the caret with markers, to scroll to it. That costs more than the edit.
  on(
    'keyup',
    (event: KeyboardEvent) =>
      event.key === editingKey ? passOverFroala('keyup', event) : undefined,
    true,
  );
  // Ahead of the listeners of the picture and of its popup, which would take the key.
  const page: Document = editor.el.ownerDocument;
  const onPageKey = (event: KeyboardEvent): void => typeOverPicture(editor, event);
  page.addEventListener('keydown', onPageKey, true);
  on('destroy', () => page.removeEventListener('keydown', onPageKey, true));
  events.on = (names, listener, isFirst) => {
    for (const name of ['keydown', 'keyup'] as const)
      if (!isFirst && names.split(' ').includes(name)) later[name].push(listener as Listener);
    return on(names, listener, isFirst);
  };
}

/** A clicked picture takes focus from the text. With focus back, the browser sends it the key's input. */
function typeOverPicture(editor: FroalaEditor, event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, target } = event;
  if (!selectedImage(editor) || ctrlKey || metaKey || altKey) return;
  if (key !== 'Enter' && [...key].length !== 1) return;
  const range = getRange(editor);
  if (!range || (target !== editor.el && target !== editor.el.ownerDocument.body)) return;
  select(editor, range);
  if (target !== editor.el) event.stopPropagation();
}

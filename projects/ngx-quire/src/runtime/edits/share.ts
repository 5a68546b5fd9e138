import type { Editor } from '../../api/editor';
import type { SharedContent, Sharing } from '../../api/sharing';
import { consume } from '../dom-events';
import type { EditorContent } from '../content/editor-content';
import type { EditorParts } from '../extensions/registrations';

/** Takes every way to undo from the engine and the browser. Returns the clean-ups. */
export function divertHistory(editor: Editor): (() => void)[] {
  return [
    editor.addShortcut({ keys: 'Mod+Z', run: () => editor.undo() }),
    editor.addShortcut({ keys: 'Mod+Shift+Z', run: () => editor.redo() }),
    editor.addShortcut({ keys: 'Mod+Y', run: () => editor.redo() }),
    editor.listen('beforeinput', (event) => {
      if (!event.inputType.startsWith('history')) return;
      consume(event);
      editor[event.inputType === 'historyUndo' ? 'undo' : 'redo']();
    }),
    editor.wrapper.divertHistory?.((direction) => editor[direction]()) ?? (() => undefined),
  ];
}

export function share(
  editor: Editor,
  content: EditorContent,
  { registry, callbacks, wrapper }: EditorParts,
  sharing: Sharing,
): SharedContent {
  if (registry.sharing()) throw new Error('This editor already shares its content.');
  registry.sharing.set(sharing);
  const note = (): void => content.flow.noteSelection();
  // The browser reports a moved caret late, and the next key can come first.
  const stops = [...divertHistory(editor), editor.listen('keydown', note)];
  return {
    show: (pieces, shown) =>
      callbacks.inEngine(() => {
        if (registry.sharing() !== sharing) return;
        registry.isContentShared = true;
        content.flow.receive(pieces, shown);
      }),
    flush: () => callbacks.inEngine(() => content.flow.publish()),
    toHtml: (value) => content.toHtml(value),
    end: registry.keep(() =>
      callbacks.inEngine(() => {
        stops.forEach((stop) => stop());
        registry.sharing.set(undefined);
        registry.isContentShared = false;
        wrapper.resetHistory();
        content.flow.history?.reset();
        registry.touch();
      }),
    ),
  };
}

import type { Editor } from '../../api/editor';
import { consume } from '../dom-events';

/** Takes every way to undo from the engine and the browser. Returns the clean-up. */
export function takeOverUndo(editor: Editor): () => void {
  editor.addShortcut({ keys: 'Mod+Z', run: () => editor.undo() });
  editor.addShortcut({ keys: 'Mod+Shift+Z', run: () => editor.redo() });
  editor.addShortcut({ keys: 'Mod+Y', run: () => editor.redo() });
  editor.listen('beforeinput', (event) => {
    if (!event.inputType.startsWith('history')) return;
    consume(event);
    editor[event.inputType === 'historyUndo' ? 'undo' : 'redo']();
  });
  return editor.wrapper.divertHistory?.((direction) => editor[direction]()) ?? (() => undefined);
}

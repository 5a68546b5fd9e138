import type { Editor } from 'ngx-quire';
import { ɵliveRange as liveRange } from 'ngx-quire/document';
import { ɵcanBrowserEdit as canBrowserEdit } from 'ngx-quire/editing/keys';
import { recordMutations } from './dom-recording';
import type { Listen } from './input';

/**
 * Meets input that cannot be cancelled, as from Android's keyboards. Unless it only changes the letters of
 * a text, the browser's edit is taken back and the input is announced again, this time to be cancelled. So
 * commands and extensions meet it as they meet any other, and the form never sees the browser's markup.
 */
export function readBack(editor: Editor, listen: Listen): void {
  let finish: (() => void) | undefined;

  listen('beforeinput', (event) => {
    finish?.();
    const inputType = typeToReplay(editor, event);
    if (!inputType) return;
    event.stopPropagation();
    const replay = record(editor, event, inputType);
    // A composition reports each of its lines as an input.
    const last = inputType === event.inputType ? 'input' : 'compositionend';
    const end = (): void => {
      finish = undefined;
      clearTimeout(timer);
      stops.forEach((stop) => stop());
      replay();
    };
    // Where the browser finds nothing to do, as before the first bullet, no `input` follows.
    const timer = setTimeout(end);
    const stops = [
      listen('input', (input) => input.stopPropagation()),
      ...([last, 'keydown', 'keyup', 'compositionstart'] as const).map((type) => listen(type, end)),
    ];
    finish = end;
  });
}

/** `undefined` if the input can take its course. */
function typeToReplay(editor: Editor, event: InputEvent): string | undefined {
  const { inputType, data, cancelable } = event;
  if (cancelable || /Dr(?:ag|op)$/.test(inputType)) return undefined;
  // Some keyboards send Enter as the end of the word that it confirms.
  if (inputType.includes('Composition')) return data?.includes('\n') ? 'insertText' : undefined;
  // A space may complete a typing pattern.
  if (data === ' ') return inputType;
  const range = editor.wrapper.getRange();
  const isPlain =
    range && editor.getSelectedCells().length === 0 && canBrowserEdit(event, range, editor.root);
  return isPlain ? undefined : inputType;
}

/** Returns the function that takes the browser's edit back, and announces the input again. */
function record(editor: Editor, event: InputEvent, inputType: string): () => void {
  const { root } = editor;
  const { data, dataTransfer } = event;
  const targets = event.getTargetRanges();
  const composed = inputType === event.inputType ? undefined : targets[0];
  const selection = new StaticRange(composed ?? editor.getRange());
  const cells = editor.getSelectedCells();
  const takeBack = recordMutations(root);
  return () => {
    takeBack();
    if (!root.isConnected || !root.contains(selection.startContainer)) return;
    if (cells.length > 0) editor.wrapper.selectCells?.(cells);
    else editor.setSelection(liveRange(selection));
    const init = { inputType, data, bubbles: true, cancelable: true, composed: true };
    // Not all browsers take these two from the constructor.
    const again = Object.defineProperties(new InputEvent('beforeinput', init), {
      dataTransfer: { value: dataTransfer },
      getTargetRanges: { value: () => targets },
    });
    root.dispatchEvent(again);
  };
}

import type { Editor } from 'ngx-quire';
import { ɵisInputMethodKey as isInputMethodKey, ɵisText as isText } from 'ngx-quire/document';
import {
  ɵcanBrowserType as canBrowserType,
  ɵtouchesAtom as touchesAtom,
  ɵtypeText as typeText,
} from 'ngx-quire/editing/keys';
import type { Listen } from './input';

/** It has no width, and is no part of the value. */
const FILLER = '\u200b';

/**
 * A composition can be neither cancelled nor redrawn. So it is given a text to work in, where the browser
 * has only letters to change, and no blocks to join or formats to rebuild.
 */
export function keepCompositionInText(editor: Editor, listen: Listen): void {
  const makeRoom = (): void => {
    const caret = typeFiller(editor);
    if (caret) editor.setSelection(overFiller(caret));
  };
  // In an atom, a browser would start no composition.
  listen('keydown', (event) => {
    const range = isInputMethodKey(event) && editor.wrapper.getRange();
    if (range && touchesAtom(range, editor.root)) makeRoom();
  });
  listen('compositionstart', () => {
    const range = editor.getRange();
    const isInText = isText(range.commonAncestorContainer) || canBrowserType(range, editor.root);
    if (!isInText || editor.getSelectedCells().length > 0) makeRoom();
  });
}

/**
 * WebKit deletes the selection before a composition, and the composed text before it inserts the final one.
 * A filler keeps the format, the item or the cell that would go with them.
 */
export function keepComposedElement(editor: Editor, listen: Listen): void {
  /** The text with the filler. */
  let holder: Node | undefined;
  listen('beforeinput', (event) => {
    if (event.inputType === 'deleteByComposition' && event.cancelable) {
      const caret = typeFiller(editor);
      if (!caret) return;
      event.preventDefault();
      holder = caret.startContainer;
      editor.setSelection(caret);
    } else if (event.inputType === 'deleteCompositionText') {
      const text = editor.getRange().startContainer;
      if (isText(text) && text !== holder) text.before((holder = new Text(FILLER)));
    }
  });
  listen('compositionend', () => {
    // On Linux, the final text comes with a second end.
    if (!holder || holder.parentNode?.textContent === FILLER) return;
    if (isText(holder) && holder.data.includes(FILLER))
      holder.deleteData(holder.data.indexOf(FILLER), 1);
    holder = undefined;
  });
}

/**
 * Chromium drops a composition without a word when a command moves its text. On Android, where each word is
 * composed, any button may do that, and tracking and live editing would wait for an end that never comes.
 */
export function endLostCompositions(editor: Editor, listen: Listen): void {
  /** A composed letter. It collapses when the browser's own range does. */
  let letter: Range | undefined;
  const follow = (): void => {
    const range = editor.getRange();
    const { endContainer: text, endOffset } = range;
    letter = isText(text) && text.length > 0 ? range : undefined;
    letter?.setEnd(text, Math.max(endOffset, 1));
    letter?.setStart(text, Math.max(endOffset, 1) - 1);
  };
  const endIfLost = (): void => {
    if (letter?.collapsed)
      editor.root.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
  };
  listen('compositionstart', follow);
  listen('input', (event) => (event as InputEvent).isComposing && follow());
  listen('compositionend', () => (letter = undefined));
  // Later, as the composition's own change is reported before its `input`.
  for (const name of ['change', 'load'] as const)
    editor.on(name, () => letter && setTimeout(endIfLost));
}

/** Types over the selection. It is no edit of its own, which tracking would redraw under the input method. */
function typeFiller(editor: Editor): Range | undefined {
  const { root, wrapper } = editor;
  if (editor.readonly()) return undefined;
  const cells = wrapper.selectedCells();
  return typeText({ root, range: editor.getRange(), cells, artefacts: wrapper.artefacts }, FILLER);
}

/** The first composed letter takes the filler's place, and so its formats. */
function overFiller(caret: Range): Range {
  const { startContainer: node, startOffset: offset } = caret;
  const text = isText(node) ? node : node.childNodes[offset - 1];
  if (text && isText(text)) caret.setStart(text, (text === node ? offset : text.length) - 1);
  return caret;
}

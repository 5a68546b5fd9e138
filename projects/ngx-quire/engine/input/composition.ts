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
  const makeRoom = (range: Range): void => {
    const { root, wrapper } = editor;
    const target = { root, range, cells: wrapper.selectedCells(), artefacts: wrapper.artefacts };
    // Not as an edit of its own, which tracking would redraw under the input method.
    const caret = !editor.readonly() && typeText(target, FILLER);
    if (caret) editor.setSelection(overFiller(caret));
  };
  // In an atom, a browser would start no composition.
  listen('keydown', (event) => {
    const range = isInputMethodKey(event) && editor.wrapper.getRange();
    if (range && touchesAtom(range, editor.root)) makeRoom(range.cloneRange());
  });
  listen('compositionstart', () => {
    const range = editor.getRange();
    const isInText = isText(range.commonAncestorContainer) || canBrowserType(range, editor.root);
    if (!isInText || editor.getSelectedCells().length > 0) makeRoom(range);
  });
}

/** WebKit deletes composed text before it inserts the final one, and with it a format, item or cell that is left empty. */
export function keepComposedElement(editor: Editor, listen: Listen): void {
  let filler: Text | undefined;
  const removeFiller = (): void => {
    if (!filler || filler.parentNode?.textContent === FILLER) return;
    const at = filler.data.indexOf(FILLER);
    if (at >= 0) filler.deleteData(at, 1);
    filler = undefined;
  };
  listen('beforeinput', ({ inputType }) => {
    const text = inputType === 'deleteCompositionText' && editor.getRange().startContainer;
    if (text && isText(text)) text.before((filler = new Text(FILLER)));
  });
  listen('compositionend', removeFiller);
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

/** The first composed letter takes the filler's place, and so its formats. */
function overFiller(caret: Range): Range {
  const { startContainer: node, startOffset: offset } = caret;
  const text = isText(node) ? node : node.childNodes[offset - 1];
  if (text && isText(text)) caret.setStart(text, (text === node ? offset : text.length) - 1);
  return caret;
}

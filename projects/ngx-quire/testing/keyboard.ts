import type { ModifierKeys } from '@angular/cdk/testing';
import type { Editor } from 'ngx-quire';
import { ɵsegmentsOf as segmentsOf } from 'ngx-quire/document';
import { moveCaret, step } from './caret-keys';

const SENT = { bubbles: true, cancelable: true, composed: true };
const TAB_STOPS =
  ':is(a[href], button, input, select, textarea, [tabindex], [contenteditable="true"]):not(:disabled, [tabindex^="-"], [hidden])';
const KEY_CODES: Readonly<Record<string, number>> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  ' ': 32,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
};

export const lettersOf = (text: string): string[] =>
  Array.from(segmentsOf(text, 'grapheme'), ({ segment }) => segment);

const isLetter = (key: string): boolean => lettersOf(key).length === 1;

/** As on a US keyboard, for letters, digits and named keys. */
function codesOf(key: string): { code: string; keyCode: number } {
  const upper = key.toUpperCase();
  if (/^[a-z\d]$/i.test(key))
    return { code: (/\d/.test(key) ? 'Digit' : 'Key') + upper, keyCode: upper.charCodeAt(0) };
  return { code: key === ' ' ? 'Space' : isLetter(key) ? '' : key, keyCode: KEY_CODES[key] ?? 0 };
}

/** Quire makes the edit itself, as the last to hear of it, since a browser makes none for a script's event. */
function input({ root }: Editor, init: InputEventInit, reach?: Range): void {
  const event = new InputEvent('beforeinput', { ...SENT, ...init });
  Object.assign(event, { getTargetRanges: () => (reach ? [reach] : []) });
  let isAllowed = false;
  const note = (): void => void (isAllowed = !event.defaultPrevented);
  root.addEventListener('beforeinput', note);
  root.dispatchEvent(event);
  root.removeEventListener('beforeinput', note);
  if (isAllowed)
    root.dispatchEvent(new InputEvent('input', { ...SENT, ...init, cancelable: false }));
}

function deleteText(editor: Editor, { key, ctrlKey, altKey }: KeyboardEvent): void {
  const isBack = key === 'Backspace';
  const direction = isBack ? 'Backward' : 'Forward';
  if (!ctrlKey && !altKey) return input(editor, { inputType: `deleteContent${direction}` });
  const { end: caret } = editor.getSelection();
  const edge = step(editor.getText(), caret, 'word', isBack);
  const word = editor.rangeAt({ start: Math.min(edge, caret), end: Math.max(edge, caret) });
  input(editor, { inputType: `deleteWord${direction}` }, word);
}

function moveFocus({ root }: Editor, isBack: boolean): void {
  const stops = [...(root.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(TAB_STOPS)];
  const outside = stops.filter((stop) => stop === root || !root.contains(stop));
  const next = outside[outside.indexOf(root) + (isBack ? -1 : 1)];
  if (next) next.focus();
  else root.blur();
}

/** What a browser does for a key that nobody has cancelled. */
function act(editor: Editor, event: KeyboardEvent, send: (type: string) => boolean): void {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const isCommand = ctrlKey || metaKey || altKey;
  if (key === 'Tab') return moveFocus(editor, shiftKey);
  if (/^(?:Arrow\w+|Home|End)$/.test(key)) return moveCaret(editor, event);
  if (key.toLowerCase() === 'a' && (ctrlKey || metaKey)) return editor.setSelection('all');
  if (editor.readonly()) return;
  if (key === 'Backspace' || key === 'Delete') return deleteText(editor, event);
  if (isCommand || !(key === 'Enter' || isLetter(key)) || !send('keypress')) return;
  if (key !== 'Enter') input(editor, { inputType: 'insertText', data: key });
  else input(editor, { inputType: shiftKey ? 'insertLineBreak' : 'insertParagraph' });
}

/** Presses and releases a key in the text, with the events of a browser and their effects. */
export function pressKey(editor: Editor, key: string, held: ModifierKeys = {}): void {
  const { root } = editor;
  const { control: ctrlKey, meta: metaKey, alt: altKey, shift: shiftKey } = held;
  const init = { ...SENT, ...codesOf(key), key, ctrlKey, metaKey, altKey, shiftKey };
  const send = (type: string): boolean => root.dispatchEvent(new KeyboardEvent(type, init));
  const down = new KeyboardEvent('keydown', init);
  if (root.dispatchEvent(down)) act(editor, down, send);
  root.ownerDocument.dispatchEvent(new Event('selectionchange'));
  const { activeElement } = root.getRootNode() as Partial<Document>;
  (activeElement ?? root).dispatchEvent(new KeyboardEvent('keyup', init));
}

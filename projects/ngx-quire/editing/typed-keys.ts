import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';

/** Keeps an event from the engine and from the browser. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** What is needed of an `Editor`. */
export interface KeySource {
  readonly singleLine: boolean;
  readonly(): boolean;
  listen<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): unknown;
}

export type TypedKey = 'space' | 'enter' | 'shift-enter';

/**
 * Offers Space and Enter to `handle` before they take effect; `true` means that it did the work.
 * Enter acts at `keydown`, and on-screen keyboards say what they mean only at `beforeinput`.
 */
export function interceptKeys(editor: KeySource, handle: (key: TypedKey) => boolean): void {
  let isOffered = false;
  const offer = (event: KeyboardEvent | InputEvent, key: TypedKey): void => {
    if (event.isComposing || !event.cancelable || editor.readonly()) return;
    if ((key === 'space' || !editor.singleLine) && handle(key)) consume(event);
  };
  editor.listen('keydown', (event) => {
    isOffered = (event.key === ' ' || event.key === 'Enter') && !isInputMethodKey(event);
    if (!isOffered || event.ctrlKey || event.metaKey || event.altKey) return;
    offer(event, event.key === ' ' ? 'space' : event.shiftKey ? 'shift-enter' : 'enter');
  });
  editor.listen('keyup', () => (isOffered = false));
  editor.listen('beforeinput', (event) => {
    if (isOffered) return;
    if (event.inputType === 'insertParagraph') offer(event, 'enter');
    else if (event.inputType === 'insertText' && event.data === ' ') offer(event, 'space');
  });
}

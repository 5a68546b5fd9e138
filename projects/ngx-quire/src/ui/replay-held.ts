import type { HeldInput } from './hold-input';

const TAB_STOPS = ':is(input, select, textarea, button):enabled';

function press({ key, shiftKey }: KeyboardEventInit, focused: HTMLElement, popup: Element): void {
  const event = new KeyboardEvent('keydown', { key, shiftKey, bubbles: true, cancelable: true });
  if (!focused.dispatchEvent(event)) return;
  if (key === 'Tab') {
    const stops = [...popup.querySelectorAll<HTMLElement>(TAB_STOPS)];
    const next = stops.at((stops.indexOf(focused) + (shiftKey ? -1 : 1)) % stops.length);
    next?.focus();
    if (next instanceof HTMLInputElement) next.select();
  } else if (key === 'Enter') {
    if (focused instanceof HTMLInputElement) focused.form?.requestSubmit();
    else if (focused instanceof HTMLTextAreaElement) document.execCommand('insertLineBreak');
    else focused.click();
  }
}

/** Gives a dialog, a menu or the source view what was typed while its code was fetched. */
export function replayHeld(field: HTMLElement, held: readonly HeldInput[]): void {
  const page = field.ownerDocument;
  for (const input of held) {
    const focused = [field.getRootNode() as Document | ShadowRoot, page]
      .map(({ activeElement }) => activeElement)
      .find((element) => element?.closest('quire-panel, quire-context-menu'));
    // An earlier key has closed it.
    if (!(focused instanceof HTMLElement)) return;
    if ('key' in input) press(input, focused, focused.closest('quire-panel') ?? focused);
    else if (focused.matches('input, textarea')) page.execCommand('insertText', false, input.text);
  }
}

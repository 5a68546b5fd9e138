import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';

/** Text, or a key that acts on what has the focus. */
export type HeldInput = { readonly text: string } | Pick<KeyboardEvent, 'key' | 'shiftKey'>;

/**
 * Stands in for a dialog or a menu whose code is on its way. It is modal and has a text field, so what
 * the person types ahead does not go over the selection. The result removes it, and gives what was typed.
 */
export function holdInput(page: Document, label: string, cancel: () => void): () => HeldInput[] {
  const box = page.body.appendChild(page.createElement('dialog'));
  const input = box.appendChild(page.createElement('input'));
  const held: HeldInput[] = [];
  const endText = (): void => {
    if (input.value) held.push({ text: input.value });
    input.value = '';
  };
  box.className = 'quire-waiting';
  for (const each of [box, input]) each.setAttribute('aria-label', label);
  box.append(page.createElement('progress'));
  box.addEventListener('cancel', cancel);
  box.addEventListener('mousedown', (event) => {
    event.preventDefault();
    if (event.detail === 1) cancel();
  });
  box.addEventListener('keydown', (event) => {
    const { key, shiftKey } = event;
    // Escape must not close a dialog that the field is in.
    event.stopPropagation();
    if (isInputMethodKey(event) || !/^(?:Tab|Enter|ArrowUp|ArrowDown)$/.test(key)) return;
    event.preventDefault();
    endText();
    held.push({ key, shiftKey });
  });
  // jsdom has no modal dialogs.
  box.showModal?.();
  return () => {
    endText();
    // `close()` would focus the text, with the caret at its start.
    box.remove();
    return held;
  };
}

import type { Editor } from '../api/editor';
import { consume } from './dom-events';

/** Enter adds no line. It submits the form, as it does in an `input`. */
export function keepToOneLine(editor: Editor): void {
  editor.listen('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    consume(event);
    const form = editor.element.closest('form');
    const submit = form?.querySelector<HTMLElement>('button:not([type]), [type="submit"]');
    // A click, so that a disabled submit button holds the form back.
    if (submit) submit.click();
    else form?.requestSubmit();
  });
  // On-screen keyboards send no usable key.
  editor.listen('beforeinput', (event) => {
    if (/^insert(?:Paragraph|LineBreak)$/.test(event.inputType)) consume(event);
  });
}

import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document/text';
import { consume } from '../dom-events';

type Listen = <Name extends keyof HTMLElementEventMap>(
  type: Name,
  listener: (event: HTMLElementEventMap[Name]) => void,
) => void;

/** Enter adds no line. It submits the form, as it does in an `input`. */
export function keepToOneLine(field: HTMLElement, listen: Listen): void {
  listen('keydown', (event) => {
    if (event.key !== 'Enter' || isInputMethodKey(event)) return;
    consume(event);
    const form = field.closest('form');
    // A popup's buttons have a form of their own.
    const submit = [
      ...(form?.querySelectorAll<HTMLButtonElement>('button:not([type]), [type="submit"]') ?? []),
    ].find((each) => each.form === form);
    // A click, so that a disabled submit button holds the form back.
    if (submit) submit.click();
    else form?.requestSubmit();
  });
  // On-screen keyboards send no usable key.
  listen('beforeinput', (event) => {
    if (/^insert(?:Paragraph|LineBreak)$/.test(event.inputType)) consume(event);
  });
}

import { capture } from '../../runtime/dom-events';

/** A form for a popup's controls, which would otherwise submit, reset and validate the app's. */
export function ownForm(page: Document): HTMLFormElement {
  const form = page.createElement('form');
  form.className = 'quire-popover-form';
  form.noValidate = true;
  // While capturing, as a browser lets no form hear the submission of one inside it.
  capture(form, 'submit', (event) => event.preventDefault());
  for (const type of ['submit', 'reset', 'input', 'change'])
    form.addEventListener(type, (event) => event.stopPropagation());
  return form;
}

import { eachField } from './subject';

export const plain = eachField((element, control, ready) => {
  const show = (html: string): void => void (element.innerHTML = html);
  element.contentEditable = 'true';
  show(control.value);
  control.valueChanges.subscribe(show);
  ready();
});

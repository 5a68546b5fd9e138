import type { Editor } from 'ngx-quire';
import { ɵsetAttribute as setAttribute, ɵstyleOf as styleOf } from 'ngx-quire/document';

/** Makes a change, and takes it back with a message if the content rules keep it out of the value. */
export function changeIfAllowed(editor: Editor, change: () => void, revert: () => void): boolean {
  const html = editor.getHtml();
  const value = editor.getValue();
  change();
  if (editor.getHtml() === html || editor.getValue() !== value) return true;
  revert();
  editor.notify('This field does not allow that formatting.');
  return false;
}

/** Changes the inline style of each element, if the field allows that. */
export function restyle(
  editor: Editor,
  elements: readonly HTMLElement[],
  change: (element: HTMLElement) => void,
): void {
  const before = elements.map(styleOf);
  const write = (element: HTMLElement): void => {
    change(element);
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  };
  const restore = (element: HTMLElement, at: number): void => {
    const style = before[at];
    if (style) setAttribute(element, 'style', style);
    else element.removeAttribute('style');
  };
  changeIfAllowed(
    editor,
    () => elements.forEach(write),
    () => elements.forEach(restore),
  );
}

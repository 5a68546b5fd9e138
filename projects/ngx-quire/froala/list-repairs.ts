import type FroalaEditor from 'froala-editor';
import { ɵselectedRange as selectedRange } from 'ngx-quire/document';

const NEIGHBOURS = 'ol + ol, ul + ul';
const NESTED_LISTS = 'li > ul, li > ol';

/** While it edits, Froala keeps the selection as markers. */
function blocksAtSelection(root: HTMLElement): Element[] {
  const markers = root.getElementsByClassName('fr-marker');
  const range = markers.length > 0 ? root.ownerDocument.createRange() : selectedRange(root);
  if (markers.length > 0) {
    range?.setStartBefore(markers[0]);
    range?.setEndAfter(markers[markers.length - 1]);
  }
  return [...root.children].filter((block) => range?.intersectsNode(block) ?? true);
}

/**
 * After Backspace and the like, Froala repairs every list in the document. It joins lists that are
 * meant to be two, and pulls whatever follows a sublist into it. This shows it only the lists at the
 * selection and the one after them, and no sublist that has something after it.
 */
export function confineListRepairs(editor: FroalaEditor): void {
  const { lists } = editor.clean;
  const root: HTMLElement = editor.el;
  editor.clean.lists = () => {
    const near = blocksAtSelection(root);
    const next = near.at(-1)?.nextElementSibling;
    const blocks = new Set(near);
    const isNear = (element: Element | null): boolean =>
      !!element && (blocks.has(element) || isNear(element.parentElement));
    const querySelectorAll = (selector: string): Element[] =>
      [...Element.prototype.querySelectorAll.call(root, selector)].filter(
        (found) =>
          ((found === next && selector === NEIGHBOURS) || isNear(found)) &&
          !(selector === NESTED_LISTS && found.nextSibling?.hasChildNodes()),
      );
    Object.assign(root, { querySelectorAll });
    try {
      return lists();
    } finally {
      Reflect.deleteProperty(root, 'querySelectorAll');
    }
  };
}

import type { Editor } from 'ngx-quire';
import { ɵDELETED_TEXT as DELETED_TEXT } from 'ngx-quire/document';
import { ɵselectedObject as selectedObject } from 'ngx-quire/editing';

/** The picture or frame that is all of the selection, unless its deletion is suggested. */
export function selectedElement<Name extends 'img' | 'iframe'>(
  editor: Editor,
  name: Name,
): HTMLElementTagNameMap[Name] | undefined {
  const { root, wrapper } = editor;
  // While the person types, this is all that a key costs.
  if (wrapper.getRange()?.collapsed || editor.getSelectedCells().length > 0) return undefined;
  const object = selectedObject(editor.getRange(), { root, artefacts: wrapper.artefacts });
  const isWanted = object?.localName === name && !object.closest(DELETED_TEXT);
  return isWanted ? (object as HTMLElementTagNameMap[Name]) : undefined;
}

export function selectElement(editor: Editor, element: Element): void {
  const range = element.ownerDocument.createRange();
  range.selectNode(element);
  editor.setSelection(range);
}

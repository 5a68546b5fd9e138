import type FroalaEditor from 'froala-editor';
import { ɵselectedRange as selectedRange } from 'ngx-quire/document';

export function selectedCells(editor: FroalaEditor): HTMLCollectionOf<Element> {
  return (editor.el as HTMLElement).getElementsByClassName('fr-selected-cell');
}

export function selectedImage(editor: FroalaEditor): Element | undefined {
  return (editor.image?.get() as unknown as Element[] | null)?.[0];
}

/** Froala takes the browser's selection away while it shows its own on a picture or on cells. */
export function getRange(editor: FroalaEditor): Range | undefined {
  const root: HTMLElement = editor.el;
  const image = selectedImage(editor);
  if (image && root.contains(image)) {
    const range = root.ownerDocument.createRange();
    range.selectNode(image);
    return range;
  }
  return selectedRange(root);
}

export function select(editor: FroalaEditor, range: Range): void {
  const root: HTMLElement = editor.el;
  if (selectedImage(editor) || selectedCells(editor).length > 0) deselectObjects(editor);
  // Markers left by the toolbar would put the old selection back, and they block undo steps.
  root.querySelectorAll('.fr-marker').forEach((marker) => marker.remove());
  const { startContainer, startOffset, endContainer, endOffset } = range;
  if (!root.matches(':focus')) {
    editor.events.disableBlur();
    root.focus({ preventScroll: true });
    editor.events.enableBlur();
  }
  const selection = editor.selection.get() as Selection;
  selection.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
}

export function deselectObjects(editor: FroalaEditor): void {
  (editor.image as unknown as { exitEdit(force: boolean): void } | undefined)?.exitEdit(true);
  for (const cell of Array.from(selectedCells(editor)))
    cell.classList.remove('fr-selected-cell', 'fr-cell-fixed', 'fr-cell-handler');
  editor.popups.hideAll();
}

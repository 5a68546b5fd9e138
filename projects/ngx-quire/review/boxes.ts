import type { Editor } from 'ngx-quire';

/** The first box of a range, in the window of the field, which is not that of an engine's iframe. */
export function boxOf(range: Range, { root, element }: Editor): DOMRect {
  const { startContainer: node, startOffset } = range;
  const beside = [node.childNodes[startOffset], node, node.parentNode].find(
    (each) => each?.nodeType === Node.ELEMENT_NODE,
  );
  const box = range.getClientRects()[0] ?? (beside as Element).getBoundingClientRect();
  if (root.ownerDocument === element.ownerDocument) return box;
  const { x = 0, y = 0 } =
    root.ownerDocument.defaultView?.frameElement?.getBoundingClientRect() ?? {};
  return new DOMRect(box.x + x, box.y + y, box.width, box.height);
}

let nowhere: Document | undefined;

/** The browser updates every range at each key until it is collected, unless it is in another document. */
export function release(range: Range): void {
  range.selectNodeContents((nowhere ??= new Document()));
}

import { isElement } from './tags';

let nowhere: Document | undefined;

/** The browser updates every range at each key until it is collected, unless it is in another document. */
export function releaseRange(range: Range): void {
  range.selectNodeContents((nowhere ??= new Document()));
}

/** A test's DOM lays nothing out. */
function rectsOf(node: Node, start = 0, end = node.nodeValue?.length ?? 0): DOMRect[] {
  if (isElement(node)) return Array.from(node.getClientRects());
  const range = (node.ownerDocument as Document).createRange();
  range.setStart(node, start);
  range.setEnd(node, end);
  const rects = Array.from(range.getClientRects?.() ?? []);
  releaseRange(range);
  return rects;
}

/** The box of a caret, in its own window. Where a line wraps it is at the start of the next row. */
export function caretRect(node: Node, offset: number): DOMRect | undefined {
  const parent = isElement(node) ? node : (node.parentElement as Element);
  const edge = (box: DOMRect, isEnd = false): DOMRect => {
    const isRight = isEnd !== (getComputedStyle(parent).direction === 'rtl');
    return new DOMRect(isRight ? box.right : box.left, box.top, 0, box.height);
  };
  let next: Node | null | undefined = node.childNodes[offset];
  let previous: Node | null | undefined = node.childNodes[offset - 1];
  if (node !== parent) {
    const text = node.nodeValue ?? '';
    const own = text[offset - 1] !== '\n' && rectsOf(node, offset, offset).pop();
    if (own) return own;
    const [letter] = offset < text.length ? rectsOf(node, offset, offset + 1) : [];
    if (letter) return edge(letter);
    next = node.nextSibling;
    previous = node;
  }
  // Between elements and on an empty row a caret has no box, so it takes an edge of its neighbour's.
  for (; next; next = next.nextSibling) {
    const [box] = rectsOf(next);
    if (box) return edge(box);
  }
  for (; previous; previous = previous.previousSibling) {
    const box = rectsOf(previous).pop();
    if (box) return edge(box, true);
  }
  return rectsOf(parent).map((box) => edge(box))[0];
}

/** The box around a range, or the caret's if it covers nothing that shows. */
export function rangeRect(range: Range): DOMRect | undefined {
  const box = range.collapsed ? undefined : range.getBoundingClientRect?.();
  return box?.height ? box : caretRect(range.startContainer, range.startOffset);
}

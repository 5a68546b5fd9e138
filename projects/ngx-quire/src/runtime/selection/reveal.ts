import { ɵcaretRect as caretRect, ɵisElement as isElement } from 'ngx-quire/document';

/** A block up to this height is shown whole. A taller one may not fit, so its caret alone is. */
const SHORT_PX = 80;

/** Scrolls to the caret. Browsers do that for typing, but not for a caret that script has set. */
export function revealCaret(caret: Range): void {
  const { startContainer: node, startOffset } = caret;
  const line = isElement(node) ? node : node.parentElement;
  if (!line) return;
  if (line.getBoundingClientRect().height <= SHORT_PX)
    return line.scrollIntoView?.({ block: 'nearest' });
  const rect = caretRect(node, startOffset);
  if (rect) scrollTo(line, rect.top, rect.bottom);
}

/** Scrolls each box around the element as little as shows the stretch between two heights. */
function scrollTo(element: Element, top: number, bottom: number): void {
  const { scrollingElement, documentElement, defaultView } = element.ownerDocument;
  let moved = 0;
  for (let box: Element | undefined = element; box; box = parentOf(box)) {
    if (box.scrollHeight <= box.clientHeight) continue;
    const isPage = box === scrollingElement;
    const start = isPage ? 0 : box.getBoundingClientRect().top + box.clientTop;
    const end = start + (isPage ? documentElement : box).clientHeight;
    const { scrollTop } = box;
    box.scrollTop += Math.max(bottom - moved - end, 0) || Math.min(top - moved - start, 0);
    moved += box.scrollTop - scrollTop;
  }
  const frame = defaultView?.frameElement;
  const shift = (frame?.getBoundingClientRect().top ?? 0) - moved;
  if (frame) scrollTo(frame, top + shift, bottom + shift);
}

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;

import type { Editor, EditorSelection } from 'ngx-quire';
import {
  ɵisElement as isElement,
  ɵrangeRect as rangeRect,
  ɵreleaseRange as releaseRange,
} from 'ngx-quire/document';

/** Room for a toolbar that sticks to the top. */
const TOP_PX = 96;

const parentOf = (element: Element): Element | null | undefined =>
  element.parentElement ??
  (element.getRootNode() as Partial<ShadowRoot>).host ??
  element.ownerDocument.defaultView?.frameElement;

/** How far to scroll so that a stretch is in the middle of the room, unless it is in there already. */
const distance = (from: number, to: number, start: number, end: number): number =>
  from >= start && to <= end ? 0 : (from + to - start - end) / 2;

/** Scrolls a range into sight without selecting it, and clear of a bar that sticks to the bottom. */
export function reveal(editor: Editor, positions: EditorSelection, barHeight = 0): void {
  const range = editor.rangeAt(positions);
  const { startContainer: node } = range;
  const page = editor.element.ownerDocument;
  let box: Element | null | undefined = isElement(node) ? node : node.parentElement;
  for (; box; box = box === page.documentElement ? null : parentOf(box)) {
    const isPage = box === box.ownerDocument.scrollingElement;
    const scrolls = box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth;
    if (!scrolls) continue;
    const rect = box.ownerDocument === page ? editor.rectAt(positions) : rangeRect(range);
    if (!rect) break;
    const { left, top } = isPage ? { left: 0, top: 0 } : box.getBoundingClientRect();
    const { clientWidth: width, clientHeight: height } = box;
    const isOutside = box.contains(editor.element);
    const start = top + (isOutside ? Math.min(TOP_PX, height / 4) : 0);
    const end = top + height - (isOutside ? Math.min(barHeight, height / 2) : 0);
    box.scrollBy({
      left: distance(rect.left, rect.right, left, left + width),
      top: distance(rect.top, rect.bottom, start, end),
      behavior: 'instant',
    });
  }
  releaseRange(range);
}

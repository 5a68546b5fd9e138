import {
  ɵcaretRect as caretRect,
  ɵfirstIndex as firstIndex,
  ɵoffsetOf as offsetOf,
  ɵpointAt as pointAt,
} from 'ngx-quire/document';
import type { ɵReading as Reading } from 'ngx-quire/document';
import type { Editor, EditorSelection } from '../../../api/editor';

/** How far past the edge text counts as in sight: a browser scrolls before it tells. */
const REACH_PX = 120;
/** A block up to this height is in sight as a whole, or not at all. */
const SHORT_PX = 400;

/** The stretch of the text that shows in the field and the window. It may be a little more. */
export function positionsInSight(
  { root, element, wrapper }: Editor,
  reading: Reading,
): EditorSelection {
  const box = wrapper.viewport.getBoundingClientRect();
  const page = root.ownerDocument;
  const frame = page === element.ownerDocument ? undefined : page.defaultView?.frameElement;
  const origin = frame?.getBoundingClientRect().top ?? 0;
  const top = Math.max(box.top, 0) - REACH_PX - origin;
  const bottom = Math.min(box.bottom, window.innerHeight) + REACH_PX - origin;
  if (box.height === 0 || top > bottom) return { start: Infinity, end: -1 };
  return { start: around(root, top, reading).start, end: around(root, bottom, reading).end };
}

/** A short stretch that has the text at a height. */
function around(root: HTMLElement, y: number, reading: Reading): EditorSelection {
  let block: Element = root;
  let isTall = true;
  // A row's cells stand side by side.
  while (isTall && block.localName !== 'tr') {
    const inner = Array.from(block.children).filter((child) => reading.versionOf?.(child));
    const index = firstIndex(inner, (child) => child.getBoundingClientRect().bottom > y);
    const found: Element | undefined = inner[index] ?? inner.at(-1);
    const box = found?.getBoundingClientRect();
    // An item's own text comes before its list.
    if (!found || !box || (block.localName === 'li' && index === 0 && box.top > y)) break;
    block = found;
    isTall = box.height > SHORT_PX;
  }
  let start = offsetOf(root, { node: block, offset: 0 }, reading);
  let end = offsetOf(root, { node: block, offset: block.childNodes.length }, reading);
  while (isTall && block.localName !== 'tr' && end - start > 500) {
    const middle = (start + end) >>> 1;
    const { node, offset } = pointAt(root, middle, reading);
    if ((caretRect(node, offset)?.top ?? 0) > y) end = middle;
    else start = middle;
  }
  return { start, end };
}

/** Calls back when other text may have come into sight, or the text has moved. Returns the clean-up. */
export function watchSight({ root, element, wrapper }: Editor, changed: () => void): () => void {
  const ending = new AbortController();
  const options = { capture: true, passive: true, signal: ending.signal };
  // These events do not leave their tree.
  for (let node: Node | undefined = element; node; node = (node as Partial<ShadowRoot>).host)
    (node = node.getRootNode()).addEventListener('scroll', changed, options);
  root.ownerDocument.addEventListener('scroll', changed, options);
  window.addEventListener('resize', changed, options);
  const view = root.ownerDocument.defaultView as typeof window;
  const observers = [
    new view.ResizeObserver(changed),
    new ResizeObserver(changed),
    new IntersectionObserver(changed, { threshold: [0, 0.25, 0.5, 0.75, 1] }),
  ];
  observers.forEach((observer, index) => observer.observe(index ? wrapper.viewport : root));
  return () => {
    ending.abort();
    observers.forEach((observer) => observer.disconnect());
  };
}

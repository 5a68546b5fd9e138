import {
  ɵcaretRect as caretRect,
  ɵfirstIndex as firstIndex,
  ɵoffsetOf as offsetOf,
  ɵpointAt as pointAt,
} from 'ngx-quire/document';
import type { ɵReading as Reading } from 'ngx-quire/document';
import type { Change } from '../../../api/change';
import type { Editor, EditorSelection } from '../../../api/editor';

/** How far past the edge text counts as in sight. A browser scrolls before it tells, but checks each highlight at each key. */
const REACH_PX = 30;
/** A block up to this height is in sight as a whole, or not at all. */
const SHORT_PX = 400;

/** More than a key adds or removes. */
const MANY = 20;

/** The stretch of the text that shows in the field and the window. It may be a little more. */
export class Sight {
  /** Finding it takes walks, which a key is spared unless it moves the rows. */
  private known?: EditorSelection & { readonly layout: string };

  constructor(
    private readonly editor: Editor,
    private readonly reading: () => Reading,
  ) {}

  follow(change: Change): void {
    const { known } = this;
    const [only, other] = change.origin === 'form' ? [] : change.replacements;
    const isSmall = only && !other && only.end - only.start + only.text.length < MANY;
    this.known =
      known && isSmall
        ? { ...known, start: change.map(known.start, 'before'), end: change.map(known.end) }
        : undefined;
  }

  positions(): EditorSelection {
    const { root, element, wrapper } = this.editor;
    const box = wrapper.viewport.getBoundingClientRect();
    const page = root.ownerDocument;
    const frame = page === element.ownerDocument ? undefined : page.defaultView?.frameElement;
    const origin = frame?.getBoundingClientRect().top ?? 0;
    const top = Math.max(box.top, 0) - REACH_PX - origin;
    const bottom = Math.min(box.bottom, window.innerHeight) + REACH_PX - origin;
    if (box.height === 0 || top > bottom) return { start: Infinity, end: -1 };
    const { y, width } = root.getBoundingClientRect();
    const layout = [top, bottom, y, width, root.scrollTop, root.scrollHeight].join();
    if (this.known?.layout === layout) return this.known;
    const reading = this.reading();
    const start = edgeAt(root, top, 'start', reading);
    this.known = { layout, start, end: edgeAt(root, bottom, 'end', reading) };
    return this.known;
  }
}

/** The start or the end of a short stretch that has the text at a height. */
function edgeAt(root: HTMLElement, y: number, edge: 'start' | 'end', reading: Reading): number {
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
  const edgeOf = (side: typeof edge): number =>
    offsetOf(
      root,
      { node: block, offset: side === 'start' ? 0 : block.childNodes.length },
      reading,
    );
  if (!isTall || block.localName === 'tr') return edgeOf(edge);
  let start = edgeOf('start');
  let end = edgeOf('end');
  while (end - start > 500) {
    const middle = (start + end) >>> 1;
    const { node, offset } = pointAt(root, middle, reading);
    if ((caretRect(node, offset)?.top ?? 0) > y) end = middle;
    else start = middle;
  }
  return edge === 'start' ? start : end;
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

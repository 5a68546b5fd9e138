import type { Editor } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet, ɵaddHighlight as addHighlight } from 'ngx-quire/document';
import type {
  ɵAdoptedSheet as AdoptedSheet,
  ɵTextHighlight as TextHighlight,
} from 'ngx-quire/document';

export interface Caret {
  readonly id: string;
  readonly name: string;
  readonly color: string;
  readonly range: Range;
}

/** A constructed sheet needs no nonce, and can go into an iframe or a shadow root. */
const STYLES = `
  .quire-carets { position: relative; height: 0; pointer-events: none; z-index: 3; -webkit-user-select: none; user-select: none; }
  .quire-caret { position: absolute; top: 0; left: 0; width: 2px; background: var(--q-peer); }
  .quire-caret > span {
    position: absolute; bottom: 100%; left: 0; max-width: 12em; padding: 0 4px; overflow: hidden;
    border-radius: 3px; background: inherit; color: #fff; font: 600 10px/13px system-ui, sans-serif;
    text-overflow: ellipsis; white-space: nowrap; forced-color-adjust: none;
  }
  .quire-caret.quire-at-edge > span { right: 0; left: auto; }
  @media print { .quire-carets { display: none; } }`;

const LABEL_ROOM = 120;

let highlightCount = 0;

/** The box of the caret at the end of a range. */
function caretBox({ endContainer: node, endOffset: offset }: Range): DOMRect | undefined {
  const probe = (node.ownerDocument as Document).createRange();
  probe.setStart(node, offset);
  const [own] = probe.getClientRects();
  if (own) return own;
  // Between elements a caret has no box, so it takes an edge of its neighbour's.
  const next = node.childNodes[offset];
  const previous = node.childNodes[offset - 1];
  probe.selectNode(next ?? previous ?? node);
  const box = [...probe.getClientRects()].at(next ? 0 : -1);
  return box && new DOMRect(next || !previous ? box.left : box.right, box.top, 0, box.height);
}

/** Draws other people's carets and selections over the text, and puts nothing into it. */
export class Carets {
  private readonly layer: HTMLElement;
  private readonly view: typeof window;
  private readonly adopted: AdoptedSheet;
  private readonly size: ResizeObserver;
  private readonly bars = new Map<string, HTMLElement>();
  private readonly styles = new WeakMap<HTMLElement, string>();
  /** The highlights of others' selections, by colour. */
  private readonly highlights = new Map<string, TextHighlight>();
  private carets: readonly Caret[] = [];
  private frame = 0;

  constructor(private readonly editor: Editor) {
    const { root } = editor;
    this.view = root.ownerDocument.defaultView as typeof window;
    this.adopted = adoptSheet(root);
    this.adopted.sheet.replaceSync(STYLES);
    this.layer = root.ownerDocument.createElement('div');
    this.layer.className = 'quire-carets';
    this.layer.setAttribute('aria-hidden', 'true');
    root.after(this.layer);
    this.size = new this.view.ResizeObserver(this.place);
    this.size.observe(root);
    root.addEventListener('scroll', this.place, true);
  }

  show(carets: readonly Caret[]): void {
    this.carets = carets;
    for (const { ranges } of this.highlights.values()) ranges.clear();
    for (const { color, range } of carets)
      if (!range.collapsed) this.highlightOf(color).ranges.add(range);
    for (const [id, bar] of this.bars) {
      if (carets.some((caret) => caret.id === id)) continue;
      bar.remove();
      this.bars.delete(id);
    }
    this.place();
  }

  /** Follows the ranges, which move with the text. */
  readonly place = (): void => {
    if (this.carets.length > 0) this.frame ||= requestAnimationFrame(() => this.draw());
  };

  destroy(): void {
    cancelAnimationFrame(this.frame);
    this.size.disconnect();
    this.editor.root?.removeEventListener('scroll', this.place, true);
    this.layer.remove();
    for (const highlight of this.highlights.values()) highlight.remove();
    this.adopted.remove();
  }

  private draw(): void {
    this.frame = 0;
    // All reading comes before any writing, so the page is laid out once.
    const origin = this.layer.getBoundingClientRect();
    const scale = origin.width / this.layer.offsetWidth || 1;
    const boxes = this.carets.map(({ range }) => caretBox(range));
    this.carets.forEach(({ id, name, color }, index) => {
      const bar = this.barOf(id);
      const box = boxes[index];
      bar.hidden = !box;
      if (!box) return;
      const label = bar.firstElementChild as HTMLElement;
      if (label.textContent !== name) label.textContent = name;
      const x = (box.left - origin.left) / scale - 1;
      const y = (box.top - origin.top) / scale;
      const style = `--q-peer: ${color}; translate: ${x}px ${y}px; height: ${box.height / scale}px`;
      if (this.styles.get(bar) !== style) bar.style.cssText = style;
      this.styles.set(bar, style);
      bar.classList.toggle('quire-at-edge', origin.right - box.left < LABEL_ROOM);
    });
  }

  private barOf(id: string): HTMLElement {
    let bar = this.bars.get(id);
    if (!bar) {
      const page = this.layer.ownerDocument;
      this.bars.set(id, (bar = this.layer.appendChild(page.createElement('div'))));
      bar.className = 'quire-caret';
      bar.append(page.createElement('span'));
    }
    return bar;
  }

  private highlightOf(color: string): TextHighlight {
    let highlight = this.highlights.get(color);
    if (!highlight) {
      const name = `quire-peer-${highlightCount++}`;
      highlight = addHighlight(this.editor.root, { name, color, strength: 0.3 });
      this.highlights.set(color, highlight);
    }
    return highlight;
  }
}

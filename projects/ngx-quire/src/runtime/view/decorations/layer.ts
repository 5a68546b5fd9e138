import { ɵrangeRect as rangeRect, ɵreleaseRange as releaseRange } from 'ngx-quire/document';
import type { Decoration } from '../../../api/decorations';
import type { Placed } from './placements';

export const LAYER_STYLES = `
  .quire-decorations { position: relative; height: 0; pointer-events: none; -webkit-user-select: none; user-select: none; }
  .quire-decorations > * > div { position: absolute; }
  .quire-overlays > div { z-index: 3; }
  .quire-highlight > .quire-letters { color: transparent; white-space: pre; }
  @media print { .quire-decorations { display: none; } }`;

/** A piece of a row of text, for browsers that cannot paint a highlight. */
interface Run {
  readonly decoration: Decoration;
  readonly box: DOMRect;
  readonly font: string;
  readonly text: string;
}

/** A range's own boxes would include those of the elements in it, and overlap. */
function runsOf({ range, decorated: { decoration } }: Placed): Run[] {
  const { commonAncestorContainer: parent, startContainer, endContainer } = range;
  const page = parent.ownerDocument as Document;
  const walker = page.createTreeWalker(parent, NodeFilter.SHOW_TEXT);
  const part = page.createRange();
  const runs: Run[] = [];
  walker.currentNode = startContainer;
  for (let next: Node | null = startContainer; next; next = walker.nextNode()) {
    const node = next;
    if (node.nodeType !== Node.TEXT_NODE) continue;
    if (range.comparePoint(node, 0) > 0) break;
    if (!range.intersectsNode(node)) continue;
    const from = node === startContainer ? range.startOffset : 0;
    const all =
      node.nodeValue?.slice(from, node === endContainer ? range.endOffset : undefined) ?? '';
    const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(
      node.parentElement as Element,
    );
    const font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    const add = (text: string, start: number): boolean => {
      part.setStart(node, start);
      part.setEnd(node, start + text.length);
      const boxes = Array.from(part.getClientRects()).filter(({ width }) => width > 0);
      if (boxes.length > 1 && [...text].length > 1) return false;
      runs.push(...boxes.map((box) => ({ decoration, box, font, text })));
      return true;
    };
    // What wraps is taken by words, and then by letters.
    if (add(all, from)) continue;
    for (const { 0: word, index } of all.matchAll(/\S+|\s/g))
      if (!add(word, from + index))
        for (const letter of word.matchAll(/./gu)) add(letter[0], from + index + letter.index);
  }
  releaseRange(part);
  return runs;
}

/** What lies over the text and scrolls with it: overlays, and highlights that the browser cannot paint. */
export class Layer {
  private readonly element: HTMLElement;
  private readonly highlights: HTMLElement;
  private readonly overlays: HTMLElement;
  private boxes = new Map<HTMLElement, HTMLElement>();

  constructor(private readonly root: HTMLElement) {
    this.element = this.div('quire-decorations');
    this.element.setAttribute('aria-hidden', 'true');
    this.highlights = this.element.appendChild(this.div('quire-highlight'));
    this.overlays = this.element.appendChild(this.div('quire-overlays'));
  }

  draw(all: readonly Placed[], unpainted: readonly Placed[]): void {
    const { element } = this;
    // All reading comes before any writing, so the page is laid out once.
    const overlays = all.flatMap(
      ({
        range,
        decorated: {
          decoration: { overlay },
        },
      }) => {
        const box = overlay && rangeRect(range);
        return box ? { overlay, box } : [];
      },
    );
    const runs = unpainted.flatMap(runsOf);
    runs.sort((a, b) => (a.decoration.priority ?? 0) - (b.decoration.priority ?? 0));
    if (overlays.length + runs.length === 0) return this.destroy();
    if (!element.isConnected) this.root.after(element);
    const origin = element.getBoundingClientRect();
    const scale = origin.width / element.offsetWidth || 1;
    const isDark = Number(/[\d.]+/.exec(getComputedStyle(this.root).color)) > 127;
    const place = (part: HTMLElement, { left, top, width, height }: DOMRect): HTMLElement => {
      const sides = { left: left - origin.left, top: top - origin.top, width, height };
      for (const [side, length] of Object.entries(sides))
        part.style.setProperty(side, `${length / scale}px`);
      return part;
    };

    this.highlights.replaceChildren();
    for (const run of runs)
      for (const part of this.partsOf(run, isDark)) this.highlights.append(place(part, run.box));

    const before = this.boxes;
    this.boxes = new Map();
    for (const { overlay, box } of overlays) {
      const holder = before.get(overlay) ?? this.overlays.appendChild(this.div());
      before.delete(overlay);
      if (overlay.parentNode !== holder) holder.append(overlay);
      place(holder, box).style.setProperty(
        '--quire-room',
        `${(origin.right - box.left) / scale}px`,
      );
      this.boxes.set(overlay, holder);
    }
    before.forEach((holder) => holder.remove());
  }

  destroy(): void {
    this.element.remove();
    this.overlays.replaceChildren();
    this.boxes.clear();
  }

  /** Blending keeps the letters readable under a background. A colour or a line takes a copy of them. */
  private partsOf({ decoration, font, text }: Run, isDark: boolean): HTMLElement[] {
    const { background, color = '', underline = '', underlineColor } = decoration;
    const parts: HTMLElement[] = [];
    if (background) {
      parts.push(this.div());
      const mixBlendMode = isDark ? 'screen' : 'multiply';
      Object.assign(parts[0].style, { backgroundColor: background, mixBlendMode });
    }
    if (!color && !underline) return parts;
    const letters = Object.assign(this.div('quire-letters'), { textContent: text });
    Object.assign(letters.style, {
      font,
      color,
      textDecorationLine: underline && 'underline',
      textDecorationStyle: underline,
      textDecorationColor: underlineColor ?? (color || 'CanvasText'),
    });
    return [...parts, letters];
  }

  private div(className = ''): HTMLElement {
    return Object.assign(this.root.ownerDocument.createElement('div'), { className });
  }
}

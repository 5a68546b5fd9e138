import { adoptSheet } from './adopt-sheet';

/** Colours ranges of an editor's text, and puts nothing into it. */
export interface TextHighlight {
  readonly ranges: Set<AbstractRange>;
  remove(): void;
}

export interface HighlightLook {
  /** In `CSS.highlights`, where it must be unique. */
  readonly name: string;
  /** An opaque colour, of which `strength` is the share that shows. */
  readonly color: string;
  readonly strength: number;
  /** A finer colour, for browsers that take it. */
  readonly background?: string;
  readonly priority?: number;
}

export function addHighlight(root: HTMLElement, look: HighlightLook): TextHighlight {
  const view = root.ownerDocument.defaultView as typeof window;
  if (!view.Highlight) return new DrawnHighlight(root, look);
  const { name, color, strength, background, priority = 0 } = look;
  const ranges = Object.assign(new view.Highlight(), { priority });
  view.CSS.highlights.set(name, ranges);
  const adopted = adoptSheet(root);
  const mixed = `color-mix(in srgb, ${color} ${strength * 100}%, transparent)`;
  adopted.sheet.replaceSync(
    `.quire-editable ::highlight(${name}) { background: ${mixed}; background: ${background ?? mixed}; }`,
  );
  const remove = (): void => {
    view.CSS?.highlights.delete(name);
    adopted.remove();
  };
  return { ranges, remove };
}

/** Boxes over the text, for Safari before 17.2 and Firefox before 140. */
class DrawnHighlight extends Set<AbstractRange> implements TextHighlight {
  readonly ranges = this;

  private readonly layer: HTMLElement;
  private readonly resizes = new ResizeObserver(() => this.drawSoon());
  private readonly edits = new MutationObserver(() => this.drawSoon());
  private frame = 0;

  constructor(
    private readonly root: HTMLElement,
    { color, strength }: HighlightLook,
  ) {
    super();
    this.layer = root.ownerDocument.createElement('div');
    this.layer.className = 'quire-highlight';
    // Opacity for the whole layer, as a range's boxes overlap.
    this.layer.style.cssText = `position: relative; height: 0; pointer-events: none; opacity: ${strength}`;
    this.layer.style.color = color;
    root.after(this.layer);
    this.resizes.observe(root);
    this.edits.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    root.addEventListener('scroll', this.drawSoon, true);
  }

  override add(range: AbstractRange): this {
    this.drawSoon();
    return super.add(range);
  }

  override clear(): void {
    this.drawSoon();
    super.clear();
  }

  remove(): void {
    cancelAnimationFrame(this.frame);
    this.resizes.disconnect();
    this.edits.disconnect();
    this.root.removeEventListener('scroll', this.drawSoon, true);
    this.layer.remove();
  }

  private readonly drawSoon = (): void => {
    this.frame ||= requestAnimationFrame(() => this.draw());
  };

  private draw(): void {
    this.frame = 0;
    const { layer } = this;
    const rects = [...this].flatMap((range) => [...(range as Range).getClientRects()]);
    if (rects.length === 0) return layer.replaceChildren();
    const origin = layer.getBoundingClientRect();
    const scale = origin.width / layer.offsetWidth || 1;
    layer.replaceChildren();
    for (const { left, top, width, height } of rects) {
      const { style } = layer.appendChild(layer.ownerDocument.createElement('div'));
      style.cssText = 'position: absolute; background: currentcolor';
      const box = { left: left - origin.left, top: top - origin.top, width, height };
      for (const [side, length] of Object.entries(box))
        style.setProperty(side, `${length / scale}px`);
    }
  }
}

import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import type { ɵAdoptedSheet as AdoptedSheet } from 'ngx-quire/document';
import type { ResizeHost } from './host';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Specific enough to win over the reset in TinyMCE's skin. Styles write `&` for it, as Safari 16.4 has no nesting. */
const selectorOf = (name: string): string => `.quire-viewport > ${name}.quire-handles`;

const SHARED_STYLES = `
  &, & > * { position: absolute; box-sizing: border-box; }
  & { z-index: 3; pointer-events: none; -webkit-user-select: none; user-select: none; }
  .quire-covered > .quire-handles, & > [hidden][hidden] { display: none; }
  & > .quire-size {
    padding: 2px 6px; border: 1px solid transparent; border-radius: 4px;
    background: var(--q-text); color: var(--q-surface);
    font: 12px/16px system-ui, sans-serif; font-variant-numeric: tabular-nums; white-space: nowrap;
  }
  & > .quire-size:empty { display: none; }`;

/** An element over the text, which scrolls with it and is no part of it. Its owner adds and removes it. */
export class Overlay {
  readonly element: HTMLElement;

  private readonly styles: AdoptedSheet;
  private readonly observer: ResizeObserver;

  /** `place` is called when what the overlay follows may have moved. */
  constructor(
    private readonly host: Pick<ResizeHost, 'root' | 'wrapper'>,
    name: string,
    styles: string,
    private readonly place: () => void,
  ) {
    const { viewport } = host.wrapper;
    this.element = viewport.ownerDocument.createElement(name);
    this.element.className = 'quire-handles';
    // A press must leave focus and the selection in the text, and the engines would take it for the end of both.
    for (const type of ['mousedown', 'mouseup', 'click']) {
      this.element.addEventListener(type, (event) => {
        event.preventDefault();
        event.stopPropagation();
      });
    }
    this.styles = adoptSheet(viewport);
    this.styles.sheet.replaceSync((SHARED_STYLES + styles).replaceAll('&', selectorOf(name)));
    this.observer = new ResizeObserver(place);
  }

  add(tag: string, className: string): HTMLElement {
    const part = this.element.appendChild(this.element.ownerDocument.createElement(tag));
    part.className = className;
    return part;
  }

  /** Shows the overlay. It is placed after the browser's next layout, so that no key has to force one. */
  follow(...elements: readonly Element[]): void {
    const { root, wrapper } = this.host;
    if (!this.element.parentNode) wrapper.viewport.append(this.element);
    this.observer.disconnect();
    for (const each of [root, ...elements]) this.observer.observe(each);
    // A wide table may scroll in a box of its own.
    root.addEventListener('scroll', this.place, true);
  }

  hide(): void {
    this.observer.disconnect();
    this.host.root.removeEventListener('scroll', this.place, true);
    this.element.remove();
  }

  /** Where an element of the text is, in the viewport's content. */
  boxOf(target: Element): Box {
    const { viewport } = this.host.wrapper;
    const page = target.ownerDocument;
    const frame = page === viewport.ownerDocument ? undefined : page.defaultView?.frameElement;
    const shift = frame?.getBoundingClientRect() ?? { left: 0, top: 0 };
    const { left, top, width, height } = target.getBoundingClientRect();
    const origin = viewport.getBoundingClientRect();
    return {
      left: left + shift.left - origin.left - viewport.clientLeft + viewport.scrollLeft,
      top: top + shift.top - origin.top - viewport.clientTop + viewport.scrollTop,
      width,
      height,
    };
  }

  put(part: HTMLElement, box: Partial<Box>): void {
    for (const [name, pixels] of Object.entries(box)) part.style.setProperty(name, `${pixels}px`);
  }

  destroy(): void {
    this.hide();
    this.styles.remove();
  }
}

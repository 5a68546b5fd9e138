import { ɵselectedObject as selectedObject } from 'ngx-quire/editing';
import { ResizeHandle } from './handle';
import type { Resize } from './handle';
import type { ResizeHost, Translator } from './host';
import { Overlay } from './overlay';
import { MAX_SIDE, MIN_SIDE, askForSize, grownSize, writeSize } from './picture-size';
import type { Size } from './picture-size';

const CORNERS = ['top left', 'top right', 'bottom left', 'bottom right'];

// A handle reaches no further out than the text's padding, or the viewport would scroll. For a finger it reaches inwards.
const STYLES = `
  & { outline: 2px solid var(--q-accent); outline-offset: 1px; }
  & > i {
    width: min(24px, 50% + 12px); height: min(24px, 50% + 12px); outline: none;
    cursor: nwse-resize; pointer-events: auto; touch-action: none;
  }
  & > i::before {
    content: ''; position: absolute; box-sizing: border-box; width: 14px; height: 14px;
    border: 2px solid var(--q-surface); border-radius: 50%; background: var(--q-accent);
  }
  & > i:focus::before { outline: 2px solid var(--q-text); }
  ${['top', 'bottom', 'left', 'right']
    .map(
      (side) =>
        `& > [data-corner~=${side}] { ${side}: -12px; } & > [data-corner~=${side}]::before { ${side}: 3px; }`,
    )
    .join('')}
  & > [data-corner='top right'], & > [data-corner='bottom left'] { cursor: nesw-resize; }
  & > .quire-size { bottom: 6px; inset-inline-start: 6px; }
  @media (any-pointer: coarse) {
    & > i { width: min(44px, 33% + 12px); height: min(44px, 33% + 12px); }
  }
  @media (forced-colors: active) {
    & { outline-color: Highlight; }
    & > i::before { background: Highlight; }
  }`;

/** The frame with four handles around a selected picture, on any engine. The last handle takes the keyboard. */
export class PictureHandles {
  private picture?: HTMLImageElement;

  private readonly overlay: Overlay;
  private readonly handles: readonly ResizeHandle[];
  private readonly label: HTMLElement;
  private readonly stops: readonly (() => void)[];

  constructor(
    private readonly host: ResizeHost,
    private readonly translator: Translator,
    /** Whether a drag keeps the proportions. Shift does the opposite. */
    private readonly proportional: boolean,
  ) {
    const overlay = new Overlay(host, 'quire-resize-frame', STYLES, () => this.place());
    this.overlay = overlay;
    this.handles = CORNERS.map((corner) => {
      const element = overlay.add('i', '');
      element.dataset['corner'] = corner;
      const handle: ResizeHandle = new ResizeHandle(element, host, () => this.begin(handle));
      return handle;
    });
    this.label = overlay.add('span', 'quire-size');
    this.label.setAttribute('aria-hidden', 'true');
    this.stops = [
      host.on('selection', () => this.update()),
      host.on('focus', () => this.update()),
      host.on('change', () => this.picture && this.update()),
      host.on('load', () => this.show(undefined)),
      // The handle's own blur, which keeps what the keys have done, may be yet to come.
      host.on('blur', () => {
        for (const { element } of this.handles) element.blur();
        this.show(undefined);
      }),
    ];
    this.update();
  }

  /** Catches up with the selection and the mode. */
  update(): void {
    this.show(this.selectedPicture());
  }

  /** Asks for the selected picture's size in a dialog. */
  async ask(picture: HTMLImageElement): Promise<void> {
    const size = await askForSize(this.host, picture, this.proportional);
    if (size) this.resize(picture, size, true);
  }

  destroy(): void {
    this.stops.forEach((stop) => stop());
    this.show(undefined);
    this.overlay.destroy();
  }

  private selectedPicture(): HTMLImageElement | undefined {
    const { host } = this;
    if (host.readonly() || host.getSelectedCells().length > 0) return undefined;
    const scope = { root: host.root, artefacts: host.wrapper.artefacts };
    const object = selectedObject(host.getRange(), scope);
    return object?.localName === 'img' ? (object as HTMLImageElement) : undefined;
  }

  private show(picture: HTMLImageElement | undefined): void {
    if (picture !== this.picture) {
      this.picture = picture;
      for (const handle of this.handles) handle.cancel();
      if (picture) this.overlay.follow(picture);
      else this.overlay.hide();
    }
    this.place();
  }

  private place(): void {
    const { picture, overlay, handles } = this;
    if (!picture) return;
    overlay.put(overlay.element, overlay.boxOf(picture));
    if (handles.some(({ isActive }) => isActive)) return;
    // The corner that moves as the picture grows.
    const slider = handles[getComputedStyle(picture).direction === 'rtl' ? 2 : 3];
    for (const handle of handles) {
      if (handle === slider) handle.element.tabIndex = 0;
      else handle.element.removeAttribute('tabindex');
      handle.element.setAttribute('aria-hidden', String(handle !== slider));
    }
    this.describe(slider, picture, this.host.root.clientWidth);
  }

  private describe(handle: ResizeHandle, size: Size, maxWidth: number): void {
    const { translator } = this;
    const [width, height] = [size.width, size.height].map(Math.round);
    const text = translator.translate('{width} by {height} pixels', { width, height });
    handle.describe(translator.translate('Picture size'), width, MIN_SIDE, maxWidth, text);
  }

  private begin(handle: ResizeHandle): Resize | undefined {
    const { picture, label, proportional } = this;
    if (!picture?.width || !picture.height) return undefined;
    const corner = handle.element.dataset['corner'] ?? '';
    const start = { width: picture.width, height: picture.height };
    let size = start;
    let preview: Animation | undefined;
    // An animation resizes the picture without a change to the DOM, which would be an edit.
    const draw = ({ width, height }: Size): void => {
      const frame = { width: `${width}px`, height: `${height}px` };
      preview?.cancel();
      preview = picture.animate([frame, frame], { fill: 'both' });
    };
    draw({ ...start, width: MAX_SIDE });
    const maxWidth = Math.max(picture.width, start.width);
    draw(start);
    return {
      signs: { x: corner.includes('left') ? -1 : 1, y: corner.includes('top') ? -1 : 1 },
      show: (growth, by) => {
        const isProportional = by === 'key' || proportional === (by === 'pointer');
        size = grownSize(start, growth, isProportional, maxWidth);
        draw(size);
        // Isolated, or a right-to-left text would show the height first.
        label.textContent = `\u2066${Math.round(size.width)} × ${Math.round(size.height)}\u2069`;
        this.describe(handle, size, maxWidth);
        this.place();
        return size.width - start.width;
      },
      hide: () => {
        preview?.cancel();
        label.textContent = '';
        this.place();
      },
      commit: () => {
        if (size.width !== start.width || size.height !== start.height)
          this.resize(picture, size, false);
      },
    };
  }

  private resize(picture: HTMLImageElement, size: Size, selects: boolean): void {
    const { host } = this;
    if (!host.root.contains(picture)) return;
    host.transact(() => {
      writeSize(picture, size);
      if (!selects) return;
      const range = picture.ownerDocument.createRange();
      range.selectNode(picture);
      host.setSelection(range);
    });
  }
}

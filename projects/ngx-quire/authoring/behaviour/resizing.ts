import { EnvironmentInjector, createComponent, effect, inject, untracked } from '@angular/core';
import type { ComponentRef } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { ɵanySignal as anySignal } from 'ngx-quire/document';
import { consume } from '../dom/keys';
import { MIN_SIDE, askForSize, setPictureSize } from './picture-size';
import type { Size } from './picture-size';
import { ResizeFrameComponent } from './resize-frame.component';

/** Handles of our own: the engines write different markup, and Froala cannot stretch a picture. */
export function addPictureResizing(editor: Editor, proportional: boolean): () => void {
  const environmentInjector = inject(EnvironmentInjector);
  let frame: ResizeFrame | undefined;
  const show = (): void => {
    const picture = editor.readonly() ? null : selectedPicture(editor);
    if (picture === frame?.picture) return frame.place();
    hide();
    if (!picture) return;
    const view = createComponent(ResizeFrameComponent, { environmentInjector });
    frame = new ResizeFrame(editor, picture, view, proportional);
  };
  const hide = (): void => {
    frame?.destroy();
    frame = undefined;
  };

  editor.on('selection', show);
  editor.on('change', () => frame && show());
  editor.on('load', hide);
  editor.on('blur', hide);
  editor.listen('click', (event) => {
    const target = event.target as Element;
    if (target.localName !== 'img' || editor.readonly()) return;
    // Froala selects the picture after this, and says nothing.
    setTimeout(() => target.isConnected && show());
  });
  effect(() => editor.readonly() && untracked(hide));
  editor.addContextMenuItem({
    label: 'Picture size',
    enabled: () => editor.closest('img') !== null,
    run: () => {
      const picture = editor.closest<HTMLImageElement>('img');
      if (picture) void askForSize(editor, picture, proportional);
    },
  });
  return hide;
}

function selectedPicture(editor: Editor): HTMLImageElement | null {
  const picture = editor.closest<HTMLImageElement>('img');
  return picture && !editor.getRange().toString() ? picture : null;
}

class ResizeFrame {
  private readonly element: HTMLElement;
  private readonly ending = new AbortController();
  private readonly observer = new ResizeObserver(() => this.place());
  private dragged?: Size;

  constructor(
    private readonly editor: Editor,
    readonly picture: HTMLImageElement,
    private readonly view: ComponentRef<ResizeFrameComponent>,
    private readonly proportional: boolean,
  ) {
    this.element = view.location.nativeElement;
    editor.wrapper.viewport.append(this.element);
    this.element.addEventListener('pointerdown', (event) => this.drag(event));
    // The engines would take a press beside the text for the end of the selection.
    for (const type of ['mousedown', 'mouseup', 'click'])
      this.element.addEventListener(type, consume);
    [picture, editor.root].forEach((each) => this.observer.observe(each));
    this.place();
  }

  place(): void {
    const { element, picture } = this;
    const { viewport } = this.editor.wrapper;
    const isFramed = picture.ownerDocument !== element.ownerDocument;
    const frame = isFramed
      ? picture.ownerDocument.defaultView?.frameElement?.getBoundingClientRect()
      : null;
    const [box, origin] = [picture.getBoundingClientRect(), viewport.getBoundingClientRect()];
    const { width, height } = this.dragged ?? box;
    Object.assign(element.style, {
      left: `${box.left + (frame?.left ?? 0) - origin.left - viewport.clientLeft + viewport.scrollLeft}px`,
      top: `${box.top + (frame?.top ?? 0) - origin.top + viewport.scrollTop}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  destroy(): void {
    this.ending.abort();
    this.observer.disconnect();
    this.view.destroy();
    this.element.remove();
  }

  private drag(start: PointerEvent): void {
    const handle = start.target as HTMLElement;
    const corner = handle.dataset['corner'] ?? '';
    const { width, height } = this.picture;
    const dragging = new AbortController();
    const options = { signal: anySignal([dragging.signal, this.ending.signal]) };
    const move = (event: PointerEvent): void => {
      const dx = (event.pageX - start.pageX) * (corner.includes('left') ? -1 : 1);
      const dy = (event.pageY - start.pageY) * (corner.includes('top') ? -1 : 1);
      const asked = Math.abs(dx) >= Math.abs(dy) ? 1 + dx / width : 1 + dy / height;
      const scale = Math.max(asked, MIN_SIDE / Math.min(width, height));
      this.dragged =
        this.proportional === event.shiftKey
          ? { width: Math.max(width + dx, MIN_SIDE), height: Math.max(height + dy, MIN_SIDE) }
          : { width: width * scale, height: height * scale };
      this.place();
    };
    const end = ({ type }: PointerEvent): void => {
      const size = this.dragged;
      dragging.abort();
      this.dragged = undefined;
      if (size && type === 'pointerup') setPictureSize(this.editor, this.picture, size);
      this.place();
    };
    handle.setPointerCapture(start.pointerId);
    handle.addEventListener('pointermove', move, options);
    handle.addEventListener('pointerup', end, options);
    handle.addEventListener('pointercancel', end, options);
  }
}

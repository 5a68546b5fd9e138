import type { ResizeHost } from './host';

/** In pixels. What is positive makes the thing larger. */
export interface Growth {
  readonly x: number;
  readonly y: number;
}

/** A resize under way. Until `commit`, it changes nothing in the content. */
export interface Resize {
  /** Whether a move to the right, and a move down, makes the thing larger (1) or smaller (-1). */
  readonly signs: Growth;
  /** Shows what the growth would give, and returns as much of its `x` as the limits allow. */
  show(growth: Growth, by: 'key' | 'pointer' | 'shifted pointer'): number;
  /** Takes away what `show` drew. */
  hide(): void;
  /** Makes what was last shown an edit. */
  commit(): void;
}

const STEP_PX = 10;
const FINE_STEP_PX = 1;
/** Past any limit. */
const FAR_PX = 1e6;
/** A press that moves less than this is a click. */
const SLOP_PX = 3;

interface Gesture {
  readonly resize: Resize;
  readonly listeners: AbortController;
  readonly isByKeys: boolean;
  hasGrown: boolean;
}

/** Makes an element resize something: by a drag, and by keys while it has focus. Escape cancels. */
export class ResizeHandle {
  private gesture?: Gesture;

  constructor(
    readonly element: HTMLElement,
    private readonly host: Pick<ResizeHost, 'focus'>,
    private readonly begin: () => Resize | undefined,
  ) {
    element.addEventListener('pointerdown', (event) => this.drag(event));
    element.addEventListener('focus', () => this.takeKeys());
    // A finger that rests before it moves would open the browser's menu.
    element.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  get isActive(): boolean {
    return !!this.gesture;
  }

  /** Makes the element a slider for assistive technology. */
  describe(label: string, now: number, min: number, max: number, text: string): void {
    const values = {
      role: 'slider',
      'aria-label': label,
      'aria-valuenow': Math.round(now),
      'aria-valuemin': Math.round(Math.min(min, now)),
      'aria-valuemax': Math.round(Math.max(max, now)),
      'aria-valuetext': text,
    };
    for (const [name, value] of Object.entries(values))
      this.element.setAttribute(name, String(value));
  }

  cancel(): void {
    if (this.end()?.isByKeys) this.host.focus();
  }

  private start(isByKeys: boolean): Gesture | undefined {
    const resize = this.begin();
    if (!resize) return undefined;
    const listeners = new AbortController();
    const cancelOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // It must not close a dialog or end full screen as well.
      event.preventDefault();
      event.stopPropagation();
      this.cancel();
    };
    // Keys go to an engine's iframe while that has focus.
    const page = this.element.ownerDocument;
    const framed = (page.activeElement as HTMLIFrameElement | null)?.contentDocument;
    const options = { capture: true, signal: listeners.signal };
    (framed ?? page).defaultView?.addEventListener('keydown', cancelOnEscape, options);
    return (this.gesture = { resize, listeners, isByKeys, hasGrown: false });
  }

  private end(): Gesture | undefined {
    const { gesture } = this;
    this.gesture = undefined;
    gesture?.listeners.abort();
    gesture?.resize.hide();
    return gesture;
  }

  private commit(): void {
    const gesture = this.end();
    if (gesture?.hasGrown) gesture.resize.commit();
  }

  private drag(press: PointerEvent): void {
    if (press.button !== 0 || !press.isPrimary) return;
    this.cancel();
    const gesture = this.start(false);
    if (!gesture) return;
    const { element } = this;
    const { resize } = gesture;
    const options = { signal: gesture.listeners.signal };
    const move = ({ pointerId, clientX, clientY, shiftKey }: PointerEvent): void => {
      if (pointerId !== press.pointerId) return;
      const x = (clientX - press.clientX) * resize.signs.x;
      const y = (clientY - press.clientY) * resize.signs.y;
      gesture.hasGrown ||= Math.hypot(x, y) >= SLOP_PX;
      if (gesture.hasGrown) resize.show({ x, y }, shiftKey ? 'shifted pointer' : 'pointer');
    };
    const release = ({ pointerId }: PointerEvent): void => {
      if (pointerId !== press.pointerId) return;
      // So that the next Ctrl+Z is the editor's.
      if (gesture.hasGrown) this.host.focus();
      this.commit();
    };
    element.setPointerCapture(press.pointerId);
    element.addEventListener('pointermove', move, options);
    element.addEventListener('pointerup', release, options);
    element.addEventListener('pointercancel', () => this.cancel(), options);
  }

  private takeKeys(): void {
    const gesture = this.gesture ? undefined : this.start(true);
    if (!gesture) return;
    const { element } = this;
    const { resize } = gesture;
    const options = { capture: true, signal: gesture.listeners.signal };
    let x = resize.show({ x: 0, y: 0 }, 'key');
    const press = (event: KeyboardEvent): void => {
      const step = stepFor(event, resize.signs.x);
      if (step === undefined && event.key !== 'Enter') return;
      event.preventDefault();
      event.stopPropagation();
      if (step === undefined) {
        this.host.focus();
        return this.commit();
      }
      x = resize.show({ x: x + step, y: 0 }, 'key');
      gesture.hasGrown = x !== 0;
    };
    element.addEventListener('keydown', press, options);
    element.addEventListener('blur', () => this.commit(), options);
    // Before the form hears that the field was left.
    const leave = (event: Event): void => {
      if (event.composedPath()[0] !== element) this.commit();
    };
    element.ownerDocument.defaultView?.addEventListener('pointerdown', leave, options);
  }
}

function stepFor({ key, shiftKey }: KeyboardEvent, sign: number): number | undefined {
  const step = shiftKey ? FINE_STEP_PX : STEP_PX;
  return {
    ArrowRight: step * sign,
    ArrowLeft: -step * sign,
    ArrowUp: step,
    ArrowDown: -step,
    Home: -FAR_PX,
    End: FAR_PX,
  }[key];
}

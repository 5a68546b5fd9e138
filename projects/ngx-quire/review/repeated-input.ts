import type { Editor } from 'ngx-quire';

// A card goes once it is resolved. What is left of that gesture must not reach what takes its place.

/** The least time between two clicks that are both meant. */
const PAUSE_MS = 400;
/** How far apart the taps of a double tap can be, in pixels. */
const SLOP = 32;

function dropRepeat(this: Window, event: KeyboardEvent): void {
  if (!event.repeat) return this.removeEventListener('keydown', dropRepeat, true);
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Ignores the key that is down now, wherever the focus goes, until a key is pressed anew. */
export function ignoreHeldKey({ element, root }: Editor): void {
  for (const { ownerDocument } of [element, root])
    ownerDocument.defaultView?.addEventListener('keydown', dropRepeat, true);
}

/** Tells the later clicks of a double click or tap from clicks that are meant one by one. */
export class ClickFilter {
  private last?: Pick<MouseEvent, 'timeStamp' | 'clientX' | 'clientY'>;

  /** `isTouch` matters as not every browser counts taps. */
  isRepeat({ detail, timeStamp, clientX, clientY }: MouseEvent, isTouch: boolean): boolean {
    const { last } = this;
    if (!last || detail === 0) return false;
    const isSoon = timeStamp - last.timeStamp < PAUSE_MS;
    if (isTouch) return isSoon && Math.hypot(clientX - last.clientX, clientY - last.clientY) < SLOP;
    // The system says what a double click is. It goes on counting for as long as someone clicks briskly.
    return detail === 2 || (detail > 2 && isSoon);
  }

  note({ timeStamp, clientX, clientY }: MouseEvent): void {
    this.last = { timeStamp, clientX, clientY };
  }
}

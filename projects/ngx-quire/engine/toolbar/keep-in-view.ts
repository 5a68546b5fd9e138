import { ɵselectionOf as selectionOf } from 'ngx-quire/document';
import { Listeners } from './dom';
import { moveTo, raise, visibleBox } from './placement';

/** A browser's own bars take less of the window than this, and a keyboard more. */
const KEYBOARD_MIN_PX = 120;
const CARET_MARGIN_PX = 8;

/**
 * Docks the toolbar above a phone's keyboard, and scrolls the caret out from under it when it is
 * docked or stuck. While it is neither, a key costs nothing here. Returns the clean-up.
 */
export function keepInView(
  bar: HTMLElement,
  root: HTMLElement,
  container: HTMLElement,
): () => void {
  const always = new Listeners();
  const whileFocused = new Listeners();
  let place: 'resting' | 'stuck' | 'docked' = 'resting';
  let frame = 0;

  const update = (): void => {
    const isDocked = hasKeyboard(root);
    const wasDocked = place === 'docked';
    if (isDocked) dock(bar);
    else if (wasDocked) undock(bar);
    const isStuck = bar.getBoundingClientRect().top > container.getBoundingClientRect().top + 1;
    place = isDocked ? 'docked' : isStuck ? 'stuck' : 'resting';
    if (isDocked && !wasDocked) revealCaret(root, bar, true, Infinity);
  };
  // In the next frame the browser has moved the caret, and must lay the page out anyway.
  const revealSoon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => revealCaret(root, bar, place === 'docked'));
  };
  const onKey = (): void => {
    if (place !== 'resting') revealSoon();
  };
  const follow = (): void => {
    whileFocused.stop();
    whileFocused.addForMoves(root, update);
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(update);
  };

  always.add(root, 'focus', follow);
  always.add(root, 'keydown', onKey, true);
  always.add(root, 'input', onKey);
  always.add(container, 'focusout', ({ relatedTarget }) => {
    if (container.contains(relatedTarget as Node | null)) return;
    whileFocused.stop();
    cancelAnimationFrame(frame);
    if (place === 'docked') undock(bar);
    place = 'resting';
  });
  if (root.matches(':focus')) follow();
  return () => {
    always.stop();
    whileFocused.stop();
    cancelAnimationFrame(frame);
  };
}

function hasKeyboard({ ownerDocument }: Element): boolean {
  const viewport = ownerDocument.defaultView?.visualViewport;
  if (!viewport) return false;
  const covered = ownerDocument.documentElement.clientHeight - viewport.height * viewport.scale;
  return covered > KEYBOARD_MIN_PX;
}

function dock(bar: HTMLElement): void {
  const { left, right, bottom } = visibleBox(bar);
  const host = bar.parentElement;
  if (host && !host.style.height) host.style.height = `${host.offsetHeight}px`;
  bar.classList.add('quire-docked');
  raise(bar);
  bar.style.width = `${right - left}px`;
  // It hangs from its lower edge, so that more rows open upwards.
  bar.style.translate = 'none';
  moveTo(bar, left, bottom);
  bar.style.translate = '';
}

function undock(bar: HTMLElement): void {
  bar.classList.remove('quire-docked');
  bar.removeAttribute('popover');
  bar.removeAttribute('style');
  bar.parentElement?.style.removeProperty('height');
}

/** A caret more than `reach` out of sight was left there, as by Select all. */
function revealCaret(root: HTMLElement, bar: HTMLElement, isDocked: boolean, reach = 40): void {
  const caret = root.matches(':focus') && caretBox(root);
  if (!caret) return;
  const { top, bottom } = bar.getBoundingClientRect();
  if (isDocked ? caret.bottom <= top : caret.top >= bottom) return;
  const visible = visibleBox(root);
  if (caret.bottom < visible.top - reach || caret.top > visible.bottom + reach) return;
  let distance = isDocked
    ? caret.bottom - top + CARET_MARGIN_PX
    : caret.top - bottom - CARET_MARGIN_PX;
  for (let box = parentOf(root); box && Math.abs(distance) >= 1; box = parentOf(box)) {
    const before = box.scrollTop;
    box.scrollBy({ top: distance, behavior: 'instant' });
    distance -= box.scrollTop - before;
  }
}

/** Of the end of the selection that moves. */
function caretBox(root: HTMLElement): DOMRect | undefined {
  const { focusNode, focusOffset = 0 } = selectionOf(root) ?? {};
  if (!focusNode || !root.contains(focusNode)) return undefined;
  const range = root.ownerDocument.createRange();
  range.setStart(focusNode, focusOffset);
  // A caret on an empty line has no box, but the break there has.
  if (range.getClientRects().length === 0)
    range.selectNode(focusNode.childNodes[focusOffset] ?? focusNode.lastChild ?? focusNode);
  return range.getClientRects()[0];
}

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;

import type { Editor } from 'ngx-quire';
import { ɵcaretRect as caretRect, ɵselectionOf as selectionOf } from 'ngx-quire/document';
import { Listeners } from './dom';
import { moveTo, raise, visibleBox } from './placement';

/** A browser's own bars take less of the window than this, and a keyboard more. */
const KEYBOARD_MIN_PX = 120;
const CARET_MARGIN_PX = 8;

let docked: HTMLElement | undefined;

/**
 * Docks the toolbar above a phone's keyboard, and scrolls the caret out from under it when it is
 * docked or stuck. While it is neither, a key costs nothing here. Returns the clean-up.
 */
export function keepInView(bar: HTMLElement, editor: Editor): () => void {
  const { root } = editor;
  const { viewport } = editor.wrapper;
  const always = new Listeners();
  const whileFocused = new Listeners();
  let place: 'resting' | 'stuck' | 'docked' = 'resting';
  let frame = 0;

  const update = (): void => {
    const wasDocked = place === 'docked';
    // A field may have several toolbars, and the keyboard has room for one.
    const isDocked = hasKeyboard(bar) && (wasDocked || !docked);
    if (isDocked) dock(bar);
    else if (wasDocked) undock(bar);
    place = isDocked ? 'docked' : isStuckOver(bar, viewport) ? 'stuck' : 'resting';
    if (isDocked && !wasDocked) revealCaret(editor, bar, true, Infinity);
  };
  // In the next frame the browser has moved the caret, and must lay the page out anyway.
  const revealSoon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => revealCaret(editor, bar, place === 'docked'));
  };
  const onKey = (): void => {
    if (place !== 'resting') revealSoon();
  };
  const follow = (): void => {
    whileFocused.stop();
    whileFocused.addForMoves(viewport, update);
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(update);
  };

  always.add(root, 'focus', follow);
  always.add(root, 'keydown', onKey, true);
  always.add(root, 'input', onKey);
  const rest = (): void => {
    whileFocused.stop();
    cancelAnimationFrame(frame);
    if (place === 'docked') undock(bar);
    place = 'resting';
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    const isKept = (box: Element | null): boolean => !!box?.contains(relatedTarget as Node | null);
    if (!isKept(viewport) && !isKept(bar.parentElement)) rest();
  };
  for (const target of [root, viewport, bar.parentElement])
    always.add(target, 'focusout', onFocusOut);
  if (root.matches(':focus')) follow();
  return () => {
    always.stop();
    rest();
  };
}

/** Whether the toolbar lies over the upper part of the text. One that follows the text never does. */
function isStuckOver(bar: HTMLElement, viewport: HTMLElement): boolean {
  const [ours, text] = [bar.getBoundingClientRect(), viewport.getBoundingClientRect()];
  const isBefore = bar.compareDocumentPosition(viewport) & Node.DOCUMENT_POSITION_FOLLOWING;
  return (
    !!isBefore && ours.bottom > text.top + 1 && ours.left < text.right && ours.right > text.left
  );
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
  docked = bar;
  bar.classList.add('quire-docked');
  raise(bar);
  bar.style.width = `${right - left}px`;
  // It hangs from its lower edge, so that more rows open upwards.
  bar.style.translate = 'none';
  moveTo(bar, left, bottom);
  bar.style.translate = '';
}

function undock(bar: HTMLElement): void {
  docked = undefined;
  bar.classList.remove('quire-docked');
  bar.removeAttribute('popover');
  bar.removeAttribute('style');
  bar.parentElement?.style.removeProperty('height');
}

/** A caret more than `reach` out of sight was left there, as by Select all. */
function revealCaret(editor: Editor, bar: HTMLElement, isDocked: boolean, reach = 40): void {
  const { root, wrapper } = editor;
  const caret = root.matches(':focus') && caretBox(root, bar);
  if (!caret) return;
  const { top, bottom } = bar.getBoundingClientRect();
  if (isDocked ? caret.bottom <= top : caret.top >= bottom) return;
  const visible = visibleBox(bar);
  if (caret.bottom < visible.top - reach || caret.top > visible.bottom + reach) return;
  let distance = isDocked
    ? caret.bottom - top + CARET_MARGIN_PX
    : caret.top - bottom - CARET_MARGIN_PX;
  for (
    let box: Element | undefined = wrapper.viewport;
    box && Math.abs(distance) >= 1;
    box = parentOf(box)
  ) {
    const before = box.scrollTop;
    box.scrollBy({ top: distance, behavior: 'instant' });
    distance -= box.scrollTop - before;
  }
}

/** Of the end of the selection that moves, in the toolbar's window. */
function caretBox(
  root: HTMLElement,
  bar: HTMLElement,
): { top: number; bottom: number } | undefined {
  const { focusNode, focusOffset = 0 } = selectionOf(root) ?? {};
  const box = focusNode && root.contains(focusNode) && caretRect(focusNode, focusOffset);
  const page = root.ownerDocument;
  const frame = page === bar.ownerDocument ? undefined : page.defaultView?.frameElement;
  const origin = frame?.getBoundingClientRect().top ?? 0;
  return box ? { top: origin + box.top, bottom: origin + box.bottom } : undefined;
}

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;

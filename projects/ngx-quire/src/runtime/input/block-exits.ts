import { ɵisInputMethodKey as isInputMethodKey, ɵrangeOf as rangeOf } from 'ngx-quire/document';
import {
  ɵaddProvisionalLine as addProvisionalLine,
  ɵcaretPast as caretPast,
  ɵendProvisionalLine as endProvisionalLine,
  ɵgapAt as gapAt,
  ɵgapAtEnd as gapAtEnd,
  ɵexitForArrow as exitForArrow,
  ɵisProvisional as isProvisional,
  ɵrangeAround as rangeAround,
} from 'ngx-quire/editing';
import type { ɵArrow as Arrow, ɵEditTarget as EditTarget, ɵGap as Gap } from 'ngx-quire/editing';
import { ɵtouchesAtom as touchesAtom } from 'ngx-quire/editing/keys';
import type { Editor } from '../../api/editor';
import { capture, consume } from '../dom-events';
import { revealCaret } from '../selection/reveal';

/** A pointer that moves further than this between press and release has dragged. */
const CLICK_SLOP_PX = 5;

/**
 * Lets arrows and clicks put the caret above, between and below blocks such as tables, on a line that
 * goes again unless it is edited. Returns the clean-up.
 */
export function offerBlockExits(editor: Editor, target: () => EditTarget): () => void {
  const { wrapper } = editor;
  let line: HTMLElement | undefined;
  let press: MouseEvent | undefined;
  let isPressed = false;

  const end = (): void => {
    if (line) endProvisionalLine(line);
    line = undefined;
  };
  const endIfOver = (): void => {
    // Under a pressed pointer the text must not shift, or the click would become a drag.
    if (!line || (isPressed && isProvisional(line))) return;
    if (!isProvisional(line) || !line.contains(editor.getRange().commonAncestorContainer)) end();
  };
  const moveTo = (caret: Range): void => {
    editor.setSelection(caret);
    revealCaret(caret);
  };
  const enter = (gap: Gap): void => {
    end();
    line = addProvisionalLine(gap);
    const caret = rangeAround(line);
    caret.collapse(true);
    moveTo(caret);
  };

  editor.listen('keydown', (event) => {
    const { key, shiftKey, ctrlKey, metaKey, altKey, defaultPrevented } = event;
    isPressed = false;
    endIfOver();
    if (
      ctrlKey ||
      metaKey ||
      altKey ||
      isInputMethodKey(event) ||
      defaultPrevented ||
      editor.readonly()
    )
      return;
    // A form field among the content keeps its keys.
    if (event.target !== wrapper.root) return;
    if (isArrow(key) && !shiftKey) {
      const exit = exitForArrow(target(), key);
      if (!exit) return;
      consume(event);
      if ('block' in exit) enter(exit);
      else moveTo(exit);
    } else if (line && (key === 'Backspace' || key === 'Delete')) {
      const caret = caretPast(line, key === 'Delete' ? 'after' : 'before', target());
      if (!caret) return;
      consume(event);
      moveTo(caret);
    }
  });
  // Browsers lose the selection on the way to a rule or an atom at an end of the text, and cannot move it from beside one.
  const isStuck = (): boolean => {
    const range = editor.getRange();
    return range.startContainer === wrapper.root || touchesAtom(range, wrapper.root);
  };
  const goToEnd = (side: Gap['side']): boolean => {
    end();
    const gap = gapAtEnd(side, target());
    if (gap) enter(gap);
    else if (isStuck())
      moveTo(rangeOf(wrapper.root, side === 'after' ? 'end' : 'start', wrapper.artefacts));
    else return false;
    return true;
  };
  const selectAll = (): boolean => {
    end();
    const isNeeded = isStuck() || gapAtEnd('before', target()) || gapAtEnd('after', target());
    if (isNeeded) editor.setSelection(rangeAround(wrapper.root));
    return !!isNeeded;
  };
  for (const [keys, run] of [
    ['Ctrl+Home', () => goToEnd('before')],
    ['Meta+ArrowUp', () => goToEnd('before')],
    ['Ctrl+End', () => goToEnd('after')],
    ['Meta+ArrowDown', () => goToEnd('after')],
    ['Mod+A', selectAll],
  ] as const)
    editor.addShortcut({ keys, run: () => wrapper.root.matches(':focus') && run() });
  editor.on('selection', endIfOver);
  editor.on('change', endIfOver);
  editor.on('blur', end);

  const { root } = wrapper;
  const page = root.ownerDocument;
  const notePress = (event: MouseEvent): void => {
    press = event;
    isPressed = true;
  };
  const click = (event: MouseEvent, container: Element): void => {
    const isStill = !!press && Math.hypot(event.x - press.x, event.y - press.y) <= CLICK_SLOP_PX;
    if (!isStill || event.shiftKey || editor.readonly()) return;
    const gap = gapAt(container, event.y, target());
    if (!gap) return;
    consume(event);
    enter(gap);
  };
  // In an iframe, the room below the text is outside the root.
  const isBelowBody = (event: Event): boolean =>
    root === page.body && event.target === page.documentElement;
  editor.listen('mousedown', notePress);
  editor.listen('click', (event) => click(event, event.target as Element));
  const stops = [
    // A busy browser reports two moves as one, and the editor has no event for a caret that is back where it was.
    capture(page, 'selectionchange', endIfOver),
    capture(page, 'mousedown', (event) => isBelowBody(event) && notePress(event)),
    capture(page, 'click', (event) => isBelowBody(event) && click(event, root)),
    capture(page, 'mouseup', () => {
      isPressed = false;
      // After the click, which must find the blocks where they were.
      if (line) setTimeout(() => root.isConnected && endIfOver());
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

const isArrow = (key: string): key is Arrow => /^Arrow(?:Up|Down|Left|Right)$/.test(key);

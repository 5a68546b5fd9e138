import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵsegmentsOf as segmentsOf, ɵselectionOf as selectionOf } from 'ngx-quire/document';

type Key = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const lineStart = (text: string, at: number): number => text.slice(0, at).lastIndexOf('\n') + 1;
const lineEnd = (text: string, at: number): number => `${text}\n`.indexOf('\n', at);

/** The next edge of a letter or a word, in one direction. */
export function step(text: string, at: number, unit: 'grapheme' | 'word', isBack: boolean): number {
  const start = lineStart(text, at);
  const end = lineEnd(text, at);
  if (at === (isBack ? start : end)) return isBack ? Math.max(at - 1, 0) : at + 1;
  const edges = [...segmentsOf(text.slice(start, end), unit)]
    .filter(({ isWordLike }) => unit === 'grapheme' || isWordLike)
    .map(({ index, segment }) => start + index + (isBack ? 0 : segment.length));
  return isBack
    ? (edges.findLast((edge) => edge < at) ?? start)
    : (edges.find((edge) => edge > at) ?? end);
}

/** Without layout no line wraps, and each letter is a column. */
function destination(text: string, at: number, event: Key): number | undefined {
  const { key, ctrlKey, metaKey, altKey } = event;
  const start = lineStart(text, at);
  const end = lineEnd(text, at);
  const sameColumn = (line: number): number => Math.min(line + at - start, lineEnd(text, line));
  const unit = ctrlKey || altKey ? 'word' : 'grapheme';
  switch (key) {
    case 'ArrowLeft':
      return metaKey ? start : step(text, at, unit, true);
    case 'ArrowRight':
      return metaKey ? end : step(text, at, unit, false);
    case 'ArrowUp':
      return metaKey || start === 0 ? 0 : sameColumn(lineStart(text, start - 1));
    case 'ArrowDown':
      return metaKey || end === text.length ? text.length : sameColumn(end + 1);
    case 'Home':
      return ctrlKey || metaKey ? 0 : start;
    case 'End':
      return ctrlKey || metaKey ? text.length : end;
    default:
      return undefined;
  }
}

/** A caret cannot be inside a mention, whose letters each have a position. */
function outOfAtom(editor: Editor, at: number, isBack: boolean): number {
  const atomAt = (start: number): Node | undefined => {
    const { startContainer, startOffset } = editor.rangeAt({ start, end: start + 1 });
    const node = startContainer.childNodes[startOffset];
    return node instanceof Element && node.matches('[contenteditable="false"]') ? node : undefined;
  };
  const isInside = (position: number): boolean =>
    position > 0 && !!atomAt(position) && atomAt(position) === atomAt(position - 1);
  const { length } = editor.getText();
  while (at < length && isInside(at)) at += isBack ? -1 : 1;
  return at;
}

/** Does what a browser does for the arrows, Home and End. */
export function moveCaret(editor: Editor, event: Key): void {
  const { root } = editor;
  const selection = selectionOf(root);
  const { start, end } = editor.getSelection();
  const { startContainer, startOffset } = editor.getRange();
  const isBackward =
    start < end && selection?.focusNode === startContainer && selection.focusOffset === startOffset;
  const [anchor, head] = isBackward ? [end, start] : [start, end];
  const edge = /Left|Up|Home/.test(event.key) ? start : end;
  const from = event.shiftKey ? head : edge;
  const collapses = !event.shiftKey && start < end && /Left|Right/.test(event.key);
  const text = editor.getText().replace(/\n$/, '');
  const wanted = collapses ? edge : destination(text, Math.min(from, text.length), event);
  if (wanted === undefined) return;
  const to = outOfAtom(editor, Math.min(wanted, text.length), wanted < from);
  const other = event.shiftKey ? anchor : to;
  const target: EditorSelection = { start: Math.min(other, to), end: Math.max(other, to) };
  editor.setSelection(target);
  if (to >= other) return;
  const range = editor.getRange();
  selection?.setBaseAndExtent(
    range.endContainer,
    range.endOffset,
    range.startContainer,
    range.startOffset,
  );
}

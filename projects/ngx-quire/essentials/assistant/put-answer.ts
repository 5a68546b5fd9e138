import type { Editor, EditorSelection } from 'ngx-quire';
import {
  escapeHtml,
  ɵnameIn as nameIn,
  ɵpositionText as positionText,
  ɵstripTags as stripTags,
} from 'ngx-quire/document';
import { elementOf, extentOf, hasBlocks, htmlAt, lineAt, unwrapped } from './target';
import { wordEdits } from './word-edits';

/** Where two texts that meet need a space: not in scripts without any, nor beside punctuation that clings. */
const ENDS_WORD =
  /(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}])[\p{L}\p{M}\p{N}.,;:!?)\ufffc]$/u;
const STARTS_WORD = /^(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}])[\p{L}\p{N}]/u;

/** Whether a range is several lines, from the start of the first to the end of the last. */
function isWholeLines(editor: Editor, range: EditorSelection): boolean {
  const first = lineAt(editor, range.start);
  const last = lineAt(editor, range.end);
  const rest = editor.getText({ start: range.end, end: last.end });
  return first.start === range.start && first.start < last.start && rest.trim() === '';
}

/** Selects a range and edits it, as one undo step. Returns the range of what is there then. */
function editAt(editor: Editor, range: EditorSelection, edit: () => void): EditorSelection {
  editor.setSelection(range);
  editor.transact(edit, { atSelection: true });
  return { start: range.start, end: editor.getSelection().end };
}

/** An insertion would take on the kind of the first line, and a summary would become a heading. */
function replaceLines(editor: Editor, range: EditorSelection, html: string): EditorSelection {
  return editAt(editor, range, () => {
    editor.deleteSelection();
    if (editor.closest('h1, h2, h3, h4, h5, h6, pre')) editor.format('block', 'p');
    for (const name of ['bulletList', 'numberedList', 'quote'] as const)
      if (editor.hasFormat(name)) editor.format(name);
    editor.insertHtml(html);
  });
}

function codeBlockOf(editor: Editor, range: EditorSelection): Element | null | undefined {
  return elementOf(editor.rangeAt(range).commonAncestorContainer)?.closest('pre');
}

/** As text, since a block would cut the code in two. */
function replaceCode(editor: Editor, range: EditorSelection, html: string): EditorSelection {
  const text = positionText(editor.cleanHtml(html)).replace(/\ufffc|\n$/g, '');
  return editAt(editor, range, () => editor.insertText(text));
}

/** Words that stay keep their comments and other people's carets, and are no tracked change. */
function replaceWords(
  editor: Editor,
  range: EditorSelection,
  html: string,
): EditorSelection | undefined {
  const before = editor.cleanHtml(htmlAt(editor, range));
  const after = editor.cleanHtml(html);
  const edits = wordEdits(before, after, editor.getText(range));
  const changesBlock =
    after !== '' && nameIn(before) !== nameIn(after) && isWholeLines(editor, range);
  if (!edits) return changesBlock ? replaceLines(editor, range, html) : editor.replace(range, html);
  const group = {};
  const { length } = editor.getText();
  const made = edits.reverse().map(({ start, end, text }) => {
    const words = { start: range.start + start, end: range.start + end };
    return editor.replace(words, escapeHtml(text), { group });
  });
  const end = range.end + editor.getText().length - length;
  return made.length === 0 || made.some(Boolean) ? { start: range.start, end } : undefined;
}

/** Puts an answer in a range's place. At a caret, it is parted from the words beside it. */
export function put(
  editor: Editor,
  range: EditorSelection,
  html: string,
): EditorSelection | undefined {
  if (codeBlockOf(editor, range)) return replaceCode(editor, range, html);
  const words = unwrapped(html);
  if (range.start < range.end) return replaceWords(editor, range, words);
  if (hasBlocks(words)) return editor.replace(range, words);
  const { start } = range;
  const text = stripTags(words);
  const gap = (left: string, right: string): string =>
    ENDS_WORD.test(left) && STARTS_WORD.test(right) ? ' ' : '';
  const before = editor.getText({ start: Math.max(start - 2, 0), end: start });
  const after = editor.getText({ start, end: start + 2 });
  return editor.replace(range, gap(before, text) + words + gap(text, after));
}

/** Puts an answer on new lines, after the one that a range ends in. */
export function putBelow(
  editor: Editor,
  range: EditorSelection,
  html: string,
): EditorSelection | undefined {
  const code = codeBlockOf(editor, { start: range.end, end: range.end });
  const { end } = code ? extentOf(editor, code) : lineAt(editor, range.end);
  const blocks = hasBlocks(html) ? html : `<p>${html}</p>`;
  const { endContainer } = editor.rangeAt({ start: end, end });
  const isInList = !!elementOf(endContainer)?.closest('li');
  // The first block may join the line, so an empty one comes first.
  const [list] = (isInList && /^<[uo]l[^>]*>/.exec(blocks)) || [];
  const lines = list ? `${list}<li></li>${blocks.slice(list.length)}` : `<p></p>${blocks}`;
  return editor.replace({ start: end, end }, lines);
}

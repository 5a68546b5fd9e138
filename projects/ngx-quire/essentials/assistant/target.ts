import type { Editor, EditorSelection } from 'ngx-quire';
import {
  ɵBLOCKS as BLOCKS,
  ɵDELETED_TEXT as DELETED_TEXT,
  ɵTRACKED as TRACKED,
  ɵpositionText as positionText,
  ɵrangeHtml as rangeHtml,
  ɵstripTags as stripTags,
  ɵtokenize as tokenize,
} from 'ngx-quire/document';
import { acceptAll } from 'ngx-quire/document/changes';
import { plainText } from './passage';

const hasBlocks = (html: string): boolean =>
  [...tokenize(html)].some(({ name }) => BLOCKS.has(name));

/** Without the spaces and line ends at its edges, which an answer would not bring back. */
export function trimmed(editor: Editor, range: EditorSelection): EditorSelection {
  const text = editor.getText(range);
  const start = range.start + text.length - text.trimStart().length;
  const { length } = text.trim();
  return length > 0 ? { start, end: start + length } : { start: range.end, end: range.end };
}

/** The line that a position is in, without its end. */
export function lineAt(editor: Editor, position: number): EditorSelection {
  const text = editor.getText();
  const start = position > 0 ? text.lastIndexOf('\n', position - 1) + 1 : 0;
  return { start, end: Math.max(text.indexOf('\n', position), position) };
}

/** The HTML of a range, with its tracked changes accepted. */
export function htmlAt(editor: Editor, range: EditorSelection): string {
  if (range.start === range.end) return '';
  const html = rangeHtml(editor.rangeAt(range), editor.root, editor.wrapper.artefacts);
  if (!TRACKED.test(html)) return html;
  return hasBlocks(html) ? acceptAll(html) : unwrapped(acceptAll(`<p>${html}</p>`));
}

/** The plain text of a range, without what is proposed for deletion. */
export function textAt(editor: Editor, range: EditorSelection): string {
  if (range.start >= range.end) return '';
  const text = editor.getText(range);
  if (!editor.root.querySelector(DELETED_TEXT)) return plainText(text);
  const html = htmlAt(editor, range);
  const final = positionText(hasBlocks(html) ? html : `<p>${html}</p>`);
  return plainText(final.replace(/\n$/, ''));
}

/** Whether a range has a part of a table with more than one cell. HTML could not take its place. */
export function cutsTable(editor: Editor, range: EditorSelection): boolean {
  const cellAt = (node: Node): Element | null | undefined =>
    ('closest' in node ? (node as Element) : node.parentElement)?.closest('td, th, caption');
  const { startContainer, endContainer } = editor.rangeAt(range);
  return editor.getSelectedCells().length > 1 || cellAt(startContainer) !== cellAt(endContainer);
}

/** One plain paragraph is words for a line. */
function unwrapped(html: string): string {
  const [, inner] = /^<p>([^]*)<\/p>$/.exec(html) ?? [];
  return inner === undefined || hasBlocks(inner) ? html : inner;
}

/** Where two texts that meet need a space: not in scripts without any, nor beside punctuation that clings. */
const ENDS_WORD =
  /(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}])[\p{L}\p{M}\p{N}.,;:!?)\ufffc]$/u;
const STARTS_WORD = /^(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}])[\p{L}\p{N}]/u;

/** Puts an answer in a range's place. At a caret, it is parted from the words beside it. */
export function put(
  editor: Editor,
  range: EditorSelection,
  html: string,
): EditorSelection | undefined {
  const words = unwrapped(html);
  if (range.start < range.end || hasBlocks(words)) return editor.replace(range, words);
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
  const { end } = lineAt(editor, range.end);
  const blocks = hasBlocks(html) ? html : `<p>${html}</p>`;
  // A first paragraph would join the line, so an empty one does.
  return editor.replace({ start: end, end }, /^<p[ >]/.test(blocks) ? `<p></p>${blocks}` : blocks);
}

import type { Editor, EditorSelection } from 'ngx-quire';
import {
  ɵBLOCKS as BLOCKS,
  ɵDELETED_TEXT as DELETED_TEXT,
  ɵTRACKED as TRACKED,
  ɵisElement as isElement,
  ɵpositionText as positionText,
  ɵrangeHtml as rangeHtml,
  ɵtokenize as tokenize,
} from 'ngx-quire/document';
import { acceptAll } from 'ngx-quire/document/changes';
import { plainText } from './passage';

export const hasBlocks = (html: string): boolean =>
  [...tokenize(html)].some(({ name }) => BLOCKS.has(name));

export const elementOf = (node: Node): Element | null =>
  isElement(node) ? node : node.parentElement;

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

/** From the first character of an element to its last. */
export function extentOf(editor: Editor, element: Element): EditorSelection {
  const whole = element.ownerDocument.createRange();
  whole.selectNodeContents(element);
  return trimmed(editor, editor.positionsOf(whole));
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

/** Whether a range leaves a cell, and yet has only a part of its table. HTML could not take its place. */
export function cutsTable(editor: Editor, range: EditorSelection): boolean {
  const { startContainer, endContainer } = editor.rangeAt(range);
  const cells = [startContainer, endContainer].map((node) =>
    elementOf(node)?.closest('td, th, caption'),
  );
  const isCut = (cell: Element | null | undefined): boolean => {
    const table = cell?.closest('table');
    if (!table || !editor.root.contains(table)) return false;
    const { start, end } = extentOf(editor, table);
    return start < range.start || end > range.end;
  };
  return editor.getSelectedCells().length > 1 || (cells[0] !== cells[1] && cells.some(isCut));
}

/** One plain paragraph is words for a line. */
export function unwrapped(html: string): string {
  const [, inner] = /^<p>([^]*)<\/p>$/.exec(html) ?? [];
  return inner === undefined || hasBlocks(inner) ? html : inner;
}

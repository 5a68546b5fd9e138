import {
  ɵmarkdownIn as markdownIn,
  ɵplainTextOf as plainTextOf,
  ɵtableIn as tableIn,
} from 'ngx-quire/document/paste';
import type {
  ɵClipboard as Clipboard,
  ɵPastedMarkdown as PastedMarkdown,
} from 'ngx-quire/document/paste';
import { ɵformattingPaste as formattingPaste } from 'ngx-quire/editing';
import type { Editor, EditorSelection } from '../../api/editor';
import { textToHtml } from '../../content/clipboard-html';
import { copyOf } from './paste-queue';
import type { Paste } from './read-paste';
import { pasteIntoCells } from './selected-cells';

/** Without these, an address, a picture, a tick or the layout of the text would be lost. */
const ESSENTIAL = [/<a href=/g, / src="/g, /<li\b/g, / data-checked="/g, /<t[dh]\b/g, /<pre\b/g];
const FORMAT = /<(?!(?:p|br|div)\b)[a-z]/i;

/** Pastes plain text as cells or as Markdown. Returns false, having done nothing, if it is to stay plain. */
export function pasteText(paste: Paste, clipboard: Clipboard): boolean {
  const { editor, registry } = paste.parts;
  const { pasteCells = true, pasteMarkdown = true } = registry.settings;
  const text = plainTextOf(clipboard);
  const hasCells = editor.getSelectedCells().length > 0;
  if (!text || (!hasCells && editor.closest('code, caption, figcaption'))) return false;

  const table = pasteCells && tableIn(text, clipboard.place);
  if (table) {
    const html = allowed(table, paste, paste.data, clipboard.place.isInCell);
    if (html) paste.insert(html);
    return !!html;
  }
  const markdown = pasteMarkdown && !hasCells && markdownIn(text);
  if (markdown) pasteThenFormat(text, markdown, paste);
  return !!markdown;
}

/** The text goes in at once, so that it does not depend on the parser's arrival, and so that undo leads back to it. */
function pasteThenFormat(text: string, markdown: PastedMarkdown, paste: Paste): void {
  const { editor, callbacks, tasks } = paste.parts;
  const data = copyOf(paste.data);
  const { start } = editor.getSelection();
  formattingPaste.add(editor);
  try {
    paste.insert(textToHtml(text));
  } finally {
    formattingPaste.delete(editor);
  }
  const { end } = editor.getSelection();
  if (end <= start || !editor.getRange().collapsed) return;
  const inserted = editor.getText({ start, end });
  const followed = editor.follow({ start, end });

  const format = (html: string): void => {
    const range = followed.range();
    // Someone has edited it, or taken it back.
    if (!range || editor.getText(range) !== inserted) return;
    const filtered = allowed(fitted(html, text, range, editor), paste, data);
    const safe = filtered && paste.prepare(filtered);
    if (safe && FORMAT.test(safe)) replace(range, safe, paste);
  };
  const done = tasks.add();
  void import('./markdown-parser')
    .then(({ fromMarkdown }) => fromMarkdown(markdown.source, markdown.options))
    .then(
      (html) => callbacks.guard(() => format(html)),
      // The parser cannot be fetched, or the result is past a limit. The text stays plain.
      () => undefined,
    )
    .finally(() => {
      followed.stop();
      done();
    });
}

/** In a cell, a table fills cells as any pasted table does, if the caret has stayed. */
function replace(range: EditorSelection, html: string, { parts }: Paste): void {
  const { editor, content, clean } = parts;
  const { start, end } = editor.getSelection();
  const isOneTable =
    html.startsWith('<table') && html.indexOf('</table>') === html.length - '</table>'.length;
  if (!isOneTable || start !== range.end || end !== start || !editor.closest('td, th'))
    return void editor.replace(range, html);
  editor.transact(() => {
    editor.replace(range, '');
    pasteIntoCells(editor, content, clean(html));
  });
}

/** Keeps what parts the text from the words around it, which Markdown ignores. */
function fitted(html: string, text: string, { end }: EditorSelection, editor: Editor): string {
  if (/[\r\n]$/.test(text) && /^[^\n]/.test(editor.getText({ start: end, end: end + 1 })))
    return `${html}<p><br></p>`;
  if (/[\r\n]/.test(text) || !html.startsWith('<p>')) return html;
  const space = (edge: RegExp): string => (edge.test(text) ? ' ' : '');
  return space(/^ /) + html.slice('<p>'.length, -'</p>'.length) + space(/ $/);
}

/** The HTML after the app's paste filters, unless they or the content rules want the text plain. */
function allowed(html: string, paste: Paste, data: DataTransfer, fillsCells = false): string {
  const { editor, registry } = paste.parts;
  const permission = registry.commands.get('table.insert')?.permission;
  if (permission && !fillsCells && html.includes('<table') && !editor.can(permission)) return '';
  if (!paste.parts.accepts(html)) return '';
  const kept = editor.cleanHtml(html);
  const count = (markup: string, part: RegExp): number => markup.match(part)?.length ?? 0;
  if (ESSENTIAL.some((part) => count(kept, part) < count(html, part))) return '';
  const filtered = paste.filter(html, data);
  return FORMAT.test(kept) && FORMAT.test(filtered) ? filtered : '';
}

import { escapeHtml } from 'ngx-quire/document';
import type { Clipboard, Place } from '../clipboard';
import { rowsOf } from './cells';
import type { Rows } from './cells';
import { isMarkdown } from './is-markdown';
import { pastedMarkdown } from './pasted-markdown';
import type { PastedMarkdown } from './pasted-markdown';

/** The clipboard's text, if that is all it has to say, and no filter has had a say. */
export function plainTextOf({ getData, isFiltered, place }: Clipboard): string {
  // VS Code's HTML only colours the text.
  const isTextFile = /"mode": ?"(?:markdown|plaintext)"/.test(getData('vscode-editor-data'));
  const isPlain = isTextFile || !getData('text/html');
  return isPlain && !isFiltered && !place.singleLine ? getData('text/plain') : '';
}

/** Text with tabs and lines as a table, where one can go. */
export function tableIn(text: string, place: Place): string | undefined {
  const rows = rowsOf(text, place.isInCell);
  return rows && (place.isInCell || place.isLineEmpty) ? tableHtml(rows) : undefined;
}

export const markdownIn = (text: string): PastedMarkdown | undefined =>
  isMarkdown(text) ? pastedMarkdown(text) : undefined;

function tableHtml(rows: Rows): string {
  const cell = (text = ''): string =>
    escapeHtml(text.trim().replaceAll('\t', '    '))
      .replace(/ (?= )/g, '&nbsp;')
      .replaceAll('\n', '<br>');
  const lines = rows.map((row) =>
    rows[0].map((_first, at) => `<td>${cell(row[at])}</td>`).join(''),
  );
  return `<table><tbody><tr>${lines.join('</tr><tr>')}</tr></tbody></table>`;
}

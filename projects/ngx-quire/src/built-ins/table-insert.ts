import type { Editor } from '../api/editor';

export interface TableShape {
  /** With the header row. */
  readonly rows?: number;
  readonly columns?: number;
  readonly header?: boolean;
}

/** Replaces the selection with an empty table, and puts the caret in its first cell. */
export function insertEmptyTable(
  editor: Editor,
  { rows = 3, columns = 3, header }: TableShape = {},
): void {
  if (![rows, columns].every((size) => Number.isInteger(size) && size >= 1 && size <= 100))
    throw new Error(`A new table has 1 to 100 rows and columns, and not ${rows} × ${columns}.`);
  const row = (cell: string): string => `<tr>${`<${cell}></${cell}>`.repeat(columns)}</tr>`;
  const head = header ? `<thead>${row('th')}</thead>` : '';
  const bodyRows = row('td').repeat(rows - (head ? 1 : 0));
  const body = bodyRows && `<tbody>${bodyRows}</tbody>`;

  const existing = new Set(editor.root.querySelectorAll('table'));
  editor.insertHtml(`<table style="table-layout: fixed; width: 100%;">${head}${body}</table>`);
  const added = [...editor.root.querySelectorAll('table')].find((each) => !existing.has(each));
  const cell = added?.querySelector('td, th');
  if (!cell) return;
  const range = cell.ownerDocument.createRange();
  range.setStart(cell, 0);
  editor.setSelection(range);
}

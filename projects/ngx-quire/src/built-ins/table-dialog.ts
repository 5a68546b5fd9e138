import type { Editor } from '../api/editor';

const checkSize = (size: string): string | undefined =>
  /^(?:[1-9]\d?|100)$/.test(size) ? undefined : 'Enter a whole number from 1 to 100.';

export async function insertTable(editor: Editor): Promise<void> {
  const answer = await editor.ask('Table', [
    { name: 'rows', label: 'Rows', type: 'number', value: '3', check: checkSize },
    { name: 'columns', label: 'Columns', type: 'number', value: '3', check: checkSize },
    { name: 'header', label: 'Header row', type: 'checkbox', value: '' },
  ]);
  if (!answer) return;
  const row = (cell: string): string =>
    `<tr>${`<${cell}></${cell}>`.repeat(Number(answer.columns))}</tr>`;
  const head = answer.header ? `<thead>${row('th')}</thead>` : '';
  const bodyRows = row('td').repeat(Number(answer.rows) - (head ? 1 : 0));
  const body = bodyRows && `<tbody>${bodyRows}</tbody>`;

  editor.transact(() => {
    const existing = new Set(editor.root.querySelectorAll('table'));
    editor.insertHtml(`<table style="table-layout: fixed; width: 100%;">${head}${body}</table>`);
    const added = [...editor.root.querySelectorAll('table')].find((each) => !existing.has(each));
    const cell = added?.querySelector('td, th');
    if (!cell) return;
    const range = cell.ownerDocument.createRange();
    range.setStart(cell, 0);
    editor.setSelection(range);
  });
}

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
  const size = { rows: Number(answer.rows), columns: Number(answer.columns) };
  editor.execute('table.insert', { ...size, header: !!answer.header });
}

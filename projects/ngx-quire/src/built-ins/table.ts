import {
  ɵcanMerge as canMerge,
  ɵcanSplit as canSplit,
  ɵcornerCells as cornerCells,
  ɵhasHeaderColumn as hasHeaderColumn,
  ɵhasHeaderRow as hasHeaderRow,
} from 'ngx-quire/editing/tables';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import type { Editor } from '../api/editor';
import type { Extension } from '../api/extension';
import { ICONS } from './icons';

const checkSize = (size: string): string | undefined =>
  /^(?:[1-9]\d?|100)$/.test(size) ? undefined : 'Enter a whole number from 1 to 100.';

async function insertTable(editor: Editor): Promise<void> {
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

type Test = (target: EditTarget) => boolean;

interface TableItem {
  readonly command: string;
  readonly label: string;
  readonly enabled?: Test;
  readonly active?: Test;
}

const isInCell: Test = (target) => cornerCells(target).length > 0;

const ITEMS: readonly TableItem[] = [
  { command: 'table.addRowAbove', label: 'Insert row before' },
  { command: 'table.addRowBelow', label: 'Insert row after' },
  { command: 'table.addColumnBefore', label: 'Insert column before' },
  { command: 'table.addColumnAfter', label: 'Insert column after' },
  { command: 'table.merge', label: 'Merge cells', enabled: canMerge },
  { command: 'table.split', label: 'Split cell', enabled: canSplit },
  { command: 'table.headerRow', label: 'Header row', active: hasHeaderRow },
  { command: 'table.headerColumn', label: 'Header column', active: hasHeaderColumn },
  { command: 'table.deleteRow', label: 'Delete row' },
  { command: 'table.deleteColumn', label: 'Delete column' },
  { command: 'table.delete', label: 'Delete table' },
];

/** The button that inserts a table, and the table commands in the context menu. */
export const table: Extension = {
  name: 'table',
  initialize(editor) {
    editor.addButton({
      name: 'table',
      label: 'Table',
      icon: ICONS.table,
      run: () => void insertTable(editor),
    });
    const target = (): EditTarget => ({
      root: editor.root,
      range: editor.getRange(),
      cells: editor.getSelectedCells(),
      artefacts: editor.wrapper.artefacts,
    });
    for (const { command, label, enabled = isInCell, active } of ITEMS) {
      editor.addContextMenuItem({
        label,
        run: () => editor.execute(command),
        enabled: () => enabled(target()),
        active: active && ((): boolean => active(target())),
      });
    }
  },
};

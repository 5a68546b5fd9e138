import { inject } from '@angular/core';
import {
  ɵcanMerge as canMerge,
  ɵcanSplit as canSplit,
  ɵcornerCells as cornerCells,
  ɵhasHeaderColumn as hasHeaderColumn,
  ɵhasHeaderRow as hasHeaderRow,
} from 'ngx-quire/editing/tables';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import type { Extension } from '../api/extension';
import { Surfaces } from '../ui/surfaces';
import { ICONS, TABLE_ICONS } from './icons';

type Test = (target: EditTarget) => boolean;

interface TableItem {
  readonly command: keyof typeof TABLE_ICONS;
  readonly label: string;
  readonly enabled?: Test;
  readonly active?: Test;
}

const isInCell: Test = (target) => cornerCells(target).length > 0;

const ITEMS: readonly TableItem[] = [
  { command: 'addRowAbove', label: 'Insert row before' },
  { command: 'addRowBelow', label: 'Insert row after' },
  { command: 'addColumnBefore', label: 'Insert column before' },
  { command: 'addColumnAfter', label: 'Insert column after' },
  { command: 'merge', label: 'Merge cells', enabled: canMerge },
  { command: 'split', label: 'Split cell', enabled: canSplit },
  { command: 'headerRow', label: 'Header row', active: hasHeaderRow },
  { command: 'headerColumn', label: 'Header column', active: hasHeaderColumn },
  { command: 'deleteRow', label: 'Delete row' },
  { command: 'deleteColumn', label: 'Delete column' },
  { command: 'delete', label: 'Delete table' },
];

/** The button that inserts a table, and the table commands in the context menu. */
export const table: Extension = {
  name: 'table',
  initialize(editor) {
    const surfaces = inject(Surfaces);
    editor.addButton({
      name: 'table',
      label: 'Table',
      icon: ICONS.table,
      run: () => void surfaces.useTools(({ insertTable }) => insertTable(editor)),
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
        icon: TABLE_ICONS[command],
        run: () => editor.execute(`table.${command}`),
        enabled: () => enabled(target()),
        active: active && ((): boolean => active(target())),
      });
    }
  },
};

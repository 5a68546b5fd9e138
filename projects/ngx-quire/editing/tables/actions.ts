import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { hasHeaderColumn, hasHeaderRow } from './headers';
import { canMerge, canSplit } from './merge';

/** How a menu offers a table command. */
interface TableAction {
  readonly label: string;
  /** Of its icon. */
  readonly path: string;
  /** Without it, any cell will do. */
  readonly enabled?: (target: EditTarget) => boolean;
  readonly active?: (target: EditTarget) => boolean;
}

/** By what follows `table.` in the command's name. */
export const TABLE_ACTIONS: Readonly<Record<string, TableAction>> = {
  addRowAbove: { label: 'Insert row before', path: 'M3 11h14v6H3zm7 0v6m0-14v5M7.5 5.5h5' },
  addRowBelow: { label: 'Insert row after', path: 'M3 3h14v6H3zm7 0v6m0 3v5m-2.5-2.5h5' },
  addColumnBefore: { label: 'Insert column before', path: 'M11 3h6v14h-6zm0 7h6M3 10h5M5.5 7.5v5' },
  addColumnAfter: { label: 'Insert column after', path: 'M3 3h6v14H3zm0 7h6m3 0h5m-2.5-2.5v5' },
  merge: {
    label: 'Merge cells',
    enabled: canMerge,
    path: 'M3 6V4h14v2m0 8v2H3v-2m0-4h5M6 8l2 2-2 2m11-2h-5m2-2-2 2 2 2',
  },
  split: {
    label: 'Split cell',
    enabled: canSplit,
    path: 'M3 5V4h14v1m0 10v1H3v-1m7-11v12m-3-6H2.5m2-2-2 2 2 2m8.5-2h4.5m-2-2 2 2-2 2',
  },
  headerRow: {
    label: 'Header row',
    active: hasHeaderRow,
    path: 'M3 4h14v12H3zm0 1.3h14M3 6.7h14M3 8h14M3 12h14m-7-4v8',
  },
  headerColumn: {
    label: 'Header column',
    active: hasHeaderColumn,
    path: 'M3 4h14v12H3zm1.3 0v12M5.7 4v12M7 4v12m5-12v12m-5-6h10',
  },
  deleteRow: { label: 'Delete row', path: 'M9.5 13H2.5V7h7M6 7v6m7-5.2 4.4 4.4m0-4.4L13 12.2' },
  deleteColumn: {
    label: 'Delete column',
    path: 'M7 9.5v-7h6v7M7 6h6m-5.2 7 4.4 4.4m0-4.4-4.4 4.4',
  },
  delete: {
    label: 'Delete table',
    path: 'M3.5 5.5h13M8 5.5V3h4v2.5m-7 0L5.8 17h8.4L15 5.5M8.5 9v4.5m3-4.5v4.5',
  },
};

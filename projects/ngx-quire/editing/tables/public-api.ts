// Names that start with ɵ serve the other entry points and may change in any release.
export { TABLE_ACTIONS as ɵTABLE_ACTIONS } from './actions';
export {
  cellsAmong as ɵcellsAmong,
  copyCells as ɵcopyCells,
  pasteCells as ɵpasteCells,
} from './clipboard';
export { addColumn as ɵaddColumn, deleteColumn as ɵdeleteColumn } from './columns';
export { deleteTable as ɵdeleteTable } from './delete-table';
export {
  DELETED_PART as ɵDELETED_PART,
  rangeOverKeptCells as ɵrangeOverKeptCells,
  reachedCells as ɵreachedCells,
} from './deleted-parts';
export {
  cellBeside as ɵcellBeside,
  cellsAround as ɵcellsAround,
  cornersAt as ɵcornersAt,
  cornersReached as ɵcornersReached,
  gridAround as ɵgridAround,
  isRightToLeft as ɵisRightToLeft,
} from './geometry';
export type { Corners as ɵCorners } from './geometry';
export { TableGrid as ɵTableGrid } from './grid';
export {
  hasHeaderColumn as ɵhasHeaderColumn,
  hasHeaderRow as ɵhasHeaderRow,
  setHeaderColumn as ɵsetHeaderColumn,
  setHeaderRow as ɵsetHeaderRow,
} from './headers';
export {
  canMerge as ɵcanMerge,
  canSplit as ɵcanSplit,
  mergeCells as ɵmergeCells,
  splitCells as ɵsplitCells,
} from './merge';
export {
  hasPreviousCell as ɵhasPreviousCell,
  selectNextCell as ɵselectNextCell,
  selectPreviousCell as ɵselectPreviousCell,
} from './next-cell';
export {
  MAX_COLUMNS as ɵMAX_COLUMNS,
  MAX_SLOTS as ɵMAX_SLOTS,
  TableRefusal as ɵTableRefusal,
} from './refusal';
export { addRow as ɵaddRow, deleteRow as ɵdeleteRow } from './rows';
export {
  cornerCells as ɵcornerCells,
  selectedTable as ɵselectedTable,
  tableOf as ɵtableOf,
} from './selection';
export { ColumnWidths as ɵColumnWidths } from './widths';

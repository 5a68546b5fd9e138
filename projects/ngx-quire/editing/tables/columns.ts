import type { ɵEditResult as EditResult, ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { deleteTable } from './delete-table';
import { indexes } from './grid';
import type { TableGrid } from './grid';
import { headerRows } from './headers';
import { checkSize } from './refusal';
import { caretNear, sameSelection, tableSelection } from './selection';
import { ColumnWidths } from './widths';

export type ColumnSide = 'before' | 'after';

/** Adds empty columns that are like the one beside them. After the header column, they are like the body. */
export function insertColumns(
  grid: TableGrid,
  beside: number,
  side: ColumnSide,
  count: number,
): void {
  checkSize(grid.rows.length, grid.width + count);
  const at = side === 'before' ? beside : beside + 1;
  const widths = new ColumnWidths(grid);
  const slots = grid.slots();
  const headerHeight = headerRows(grid.table).length;
  const gaining = indexes(0, slots.length).flatMap((top) => {
    const next = slots[top].at(at);
    if (next && next.left < at) return [];
    const like = slots[top][beside];
    const isRowHeader = top >= headerHeight && like?.element.localName === 'th';
    return { top, model: (isRowHeader && side === 'after' ? next : like)?.element };
  });

  for (const cell of grid.cells) {
    if (cell.right > at) cell.right += count;
    if (cell.left >= at) cell.left += count;
  }
  grid.width += count;
  for (const { top, model } of gaining)
    for (const left of indexes(at, at + count)) grid.addCell(top, left, model);
  widths.insert(at, count, beside);
  widths.write();
}

/** A cell that reaches past these columns keeps its text. */
export function removeColumns(grid: TableGrid, left: number, right: number): void {
  if (left === right) return;
  const widths = new ColumnWidths(grid);
  const moved = (at: number): number => Math.min(at, Math.max(left, at - (right - left)));
  for (const cell of grid.cells) {
    cell.left = moved(cell.left);
    cell.right = moved(cell.right);
  }
  grid.width -= right - left;
  grid.removeCells(grid.cells.filter((cell) => cell.left === cell.right));
  widths.remove(left, right);
  widths.write();
}

/** Adds as many columns as are selected. */
export function addColumn(target: EditTarget, side: ColumnSide): EditResult | undefined {
  const selection = tableSelection(target);
  if (!selection) return undefined;
  const { grid, area, cells } = selection;
  const count = cells.length > 1 ? area.right - area.left : 1;
  insertColumns(grid, side === 'before' ? area.left : area.right - 1, side, count);
  grid.write();
  return sameSelection(target);
}

export function deleteColumn(target: EditTarget): EditResult | undefined {
  const selection = tableSelection(target);
  if (!selection) return undefined;
  const { grid, area } = selection;
  if (area.right - area.left === grid.width) return deleteTable(target);
  removeColumns(grid, area.left, area.right);
  grid.write();
  return caretNear(grid, area, target);
}

import type { ɵEditResult as EditResult, ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { deleteTable } from './delete-table';
import { indexes } from './grid';
import type { TableGrid } from './grid';
import { headerRows } from './headers';
import { checkSize } from './refusal';
import { caretNear, sameSelection, tableSelection } from './selection';

export type RowSide = 'above' | 'below';

/** Adds empty rows that are like the one beside them. Under the header, they are like the body. */
export function insertRows(grid: TableGrid, beside: number, side: RowSide, count: number): void {
  const { rows, cells, table } = grid;
  checkSize(rows.length + count, grid.width);
  const at = side === 'above' ? beside : beside + 1;
  const startsBody = side === 'below' && at === headerRows(table).length;
  const isBodyNext = rows.at(at)?.parentElement?.localName === 'tbody';
  const model = startsBody ? (isBodyNext ? at : undefined) : beside;
  const slots = grid.slots();
  const added = indexes(0, count).map(() =>
    grid.create('tr', model === undefined ? undefined : rows[model]),
  );

  const section = rows[beside].parentElement;
  if (!startsBody || section?.localName !== 'thead') {
    rows[beside][side === 'above' ? 'before' : 'after'](...added);
  } else if (isBodyNext) {
    rows[at].before(...added);
  } else {
    const body = grid.create('tbody');
    body.append(...added);
    section.after(body);
  }
  rows.splice(at, 0, ...added);

  for (const cell of cells) {
    if (cell.bottom > at) cell.bottom += count;
    if (cell.top >= at) cell.top += count;
  }
  for (let left = 0; left < grid.width; left++) {
    const crossing = slots.at(at)?.[left];
    if (crossing && crossing.top < at) continue;
    const like = model === undefined ? undefined : slots[model][left];
    if (like && like.left < left) continue;
    for (const top of indexes(at, at + count))
      grid.addCell(top, left, like?.element).right = like?.right ?? left + 1;
  }
}

/** A cell that reaches past these rows keeps its text. */
export function removeRows(grid: TableGrid, top: number, bottom: number): void {
  const moved = (row: number): number => Math.min(row, Math.max(top, row - (bottom - top)));
  for (const row of grid.rows.splice(top, bottom - top)) row.remove();
  for (const cell of grid.cells) {
    cell.top = moved(cell.top);
    cell.bottom = moved(cell.bottom);
  }
  grid.removeCells(grid.cells.filter((cell) => cell.top === cell.bottom));
}

/** Adds as many rows as are selected. */
export function addRow(target: EditTarget, side: RowSide): EditResult | undefined {
  const selection = tableSelection(target);
  if (!selection) return undefined;
  const { grid, area, cells } = selection;
  const count = cells.length > 1 ? area.bottom - area.top : 1;
  insertRows(grid, side === 'above' ? area.top : area.bottom - 1, side, count);
  grid.write();
  return sameSelection(target);
}

export function deleteRow(target: EditTarget): EditResult | undefined {
  const selection = tableSelection(target);
  if (!selection) return undefined;
  const { grid, area } = selection;
  if (grid.cells.every(({ top, bottom }) => top >= area.top && bottom <= area.bottom))
    return deleteTable(target);
  removeRows(grid, area.top, area.bottom);
  grid.write();
  return caretNear(grid, area, target);
}

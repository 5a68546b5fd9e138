import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { TableGrid, cellsOf } from './grid';
import { insertRows } from './rows';
import { cornerCells, rangeIn, tableOf } from './selection';

function neighbourOf(cell: HTMLElement, step: 1 | -1): HTMLElement | undefined {
  const sibling = step > 0 ? cell.nextElementSibling : cell.previousElementSibling;
  if (sibling) return sibling as HTMLElement;
  const { rows } = tableOf(cell);
  for (let at = (cell.parentElement as HTMLTableRowElement).rowIndex + step; rows[at]; at += step) {
    const next = cellsOf(rows[at]).at(step > 0 ? 0 : -1);
    if (next) return next;
  }
  return undefined;
}

export function hasPreviousCell(target: EditTarget): boolean {
  const cell = cornerCells(target).at(0);
  return !!cell && !!neighbourOf(cell, -1);
}

export function selectPreviousCell(target: EditTarget): Range | undefined {
  const cell = cornerCells(target).at(0);
  const previous = cell && neighbourOf(cell, -1);
  return previous && rangeIn(previous, 'all', target);
}

/** Selects the text of the next cell. After the last one, it adds a row. */
export function selectNextCell(target: EditTarget): Range | undefined {
  const cell = cornerCells(target).at(-1);
  if (!cell) return undefined;
  if (!neighbourOf(cell, 1)) {
    const grid = new TableGrid(tableOf(cell), target.artefacts);
    insertRows(grid, grid.rows.length - 1, 'below', 1);
    grid.write();
  }
  return rangeIn(neighbourOf(cell, 1) ?? cell, 'all', target);
}

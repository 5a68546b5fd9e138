import { ɵhasContent as hasContent, ɵisBetweenRows as isBetweenRows } from 'ngx-quire/editing';
import type { ɵEditResult as EditResult, ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { spanOf } from './grid';
import type { Cell, TableGrid } from './grid';
import { TableRefusal, checkSize } from './refusal';
import { cornerCells, rangeIn, sameSelection, tableSelection } from './selection';
import { ColumnWidths } from './widths';

/** What a split cell becomes: cells side by side, or one over the other. */
export type SplitInto = 'columns' | 'rows';

export const canMerge = (target: EditTarget): boolean => cornerCells(target).length > 1;

export const canSplit = (target: EditTarget): boolean =>
  cornerCells(target).some((cell) => spanOf(cell, 'colspan') * spanOf(cell, 'rowspan') > 1);

/** Joins the selected cells into the first. The text of each starts a line. */
export function mergeCells(target: EditTarget): EditResult | undefined {
  const selection = tableSelection(target);
  if (!selection || selection.cells.length < 2) return undefined;
  const { grid, area, cells } = selection;
  if (area.bottom > grid.sectionEnd(area.top)) throw new TableRefusal('across-sections');
  const widths = new ColumnWidths(grid);
  const [merged, ...others] = cells;
  const { element } = merged;
  for (const other of others.map((cell) => cell.element).filter(hasContent)) {
    if (!hasContent(element)) element.replaceChildren();
    const seam = element.ownerDocument.createTextNode('');
    element.append(seam, ...other.childNodes);
    const isApart = isBetweenRows(seam, target);
    if (!isApart) seam.before(grid.create('br'));
    seam.remove();
  }
  grid.removeCells(others);
  Object.assign(merged, area);
  widths.write();
  grid.write();
  return rangeIn(element, 'end', target);
}

/** Gives a cell's other slots empty cells: all of them, or those in one direction. */
export function unmerge(grid: TableGrid, cell: Cell, into?: SplitInto): void {
  const { top, left, bottom, right, element } = cell;
  const height = into === 'columns' ? bottom - top : 1;
  const width = into === 'rows' ? right - left : 1;
  for (let row = top; row < bottom; row += height) {
    for (let column = left; column < right; column += width) {
      const part = row === top && column === left ? cell : grid.addCell(row, column, element);
      Object.assign(part, { bottom: row + height, right: column + width });
    }
  }
}

/** Makes the cell two slots wide or high, and the cells in line with it too. */
function stretch(grid: TableGrid, cell: Cell, into: SplitInto, widths: ColumnWidths): void {
  const { rows, cells, width } = grid;
  const [start, end] =
    into === 'rows' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const at = cell[end];
  if (into === 'rows') {
    checkSize(rows.length + 1, width);
    rows.splice(at, 0, grid.create('tr', rows[at - 1]));
    rows[at - 1].after(rows[at]);
  } else {
    checkSize(rows.length, ++grid.width);
    widths.halve(at - 1);
  }
  for (const each of cells) {
    if (each[start] >= at) each[start]++;
    if (each[end] >= at) each[end]++;
  }
}

/** Splits merged cells into those that they cover. Given a direction, it also cuts one plain cell in two. */
export function splitCells(target: EditTarget, into?: SplitInto): EditResult | undefined {
  const selection = tableSelection(target);
  if (!selection) return undefined;
  const { grid, cells } = selection;
  const merged = cells.filter(
    ({ top, left, bottom, right }) =>
      (into !== 'columns' && bottom - top > 1) || (into !== 'rows' && right - left > 1),
  );
  const widths = new ColumnWidths(grid);
  if (merged.length === 0) {
    if (!into || cells.length > 1) return undefined;
    stretch(grid, cells[0], into, widths);
    merged.push(cells[0]);
  }
  for (const cell of merged) unmerge(grid, cell, into);
  widths.write();
  grid.write();
  return target.cells.length > 1
    ? grid.cellsIn(selection.area).map(({ element }) => element)
    : sameSelection(target);
}

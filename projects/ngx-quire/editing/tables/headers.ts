import { ɵkeepingSelection as keepingSelection, ɵrename as rename } from 'ngx-quire/editing';
import type { ɵEditResult as EditResult, ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { TableGrid, cellsOf } from './grid';
import type { Cell } from './grid';
import { selectedTable } from './selection';

const isHeaderCell = ({ localName }: Element): boolean => localName === 'th';
const isInHead = (row: Element): boolean => row.parentElement?.localName === 'thead';

/** The rows of the `thead`, or else a first row that is all header cells. */
export function headerRows(table: HTMLTableElement): HTMLElement[] {
  if (table.tHead?.rows.length) return [...table.tHead.rows];
  const first = table.rows.item(0);
  const cells = first ? cellsOf(first) : [];
  // A lone one may as well head its row.
  return first && cells.length > 1 && cells.every(isHeaderCell) ? [first] : [];
}

/** The cells that start the rows under the header. */
function firstCells(grid: TableGrid): Cell[] {
  const { length } = headerRows(grid.table);
  return grid.cells.filter(({ top, left }) => left === 0 && top >= length);
}

const isHeaderColumn = (cells: readonly Cell[]): boolean =>
  cells.length > 0 && cells.every(({ element }) => isHeaderCell(element));

export function hasHeaderRow(target: EditTarget): boolean {
  const table = selectedTable(target);
  return !!table && headerRows(table).length > 0;
}

/** It needs no grid, so that a button may ask at each move of the caret. */
export function hasHeaderColumn(target: EditTarget): boolean {
  const table = selectedTable(target);
  const first = table?.rows.item(headerRows(table).length)?.cells.item(0);
  return !!first && isHeaderCell(first);
}

/** Runs a change that renames cells, and keeps the selection on their successors. */
function renaming(
  target: EditTarget,
  grid: TableGrid,
  change: (setName: (cell: Cell, name: 'td' | 'th') => void) => void,
): EditResult {
  const successors = new Map<HTMLElement, HTMLElement>();
  const selection = keepingSelection(target, () => {
    change((cell, name) => {
      const { element } = cell;
      if (name === 'td') element.removeAttribute('scope');
      successors.set(element, (cell.element = rename(element, name)));
    });
    grid.write();
  });
  return 'startContainer' in selection
    ? selection
    : selection.map((cell) => successors.get(cell) ?? cell);
}

function gridAt(target: EditTarget): TableGrid | undefined {
  const table = selectedTable(target);
  const grid = table && new TableGrid(table, target.artefacts);
  return grid?.cells.length ? grid : undefined;
}

/** Makes the first row a `thead` of header cells, or a row of the body again. */
export function setHeaderRow(
  target: EditTarget,
  on = !hasHeaderRow(target),
): EditResult | undefined {
  const grid = gridAt(target);
  if (!grid) return undefined;
  const { table, rows, cells } = grid;
  const present = headerRows(table).length;
  if (!on && present === 0) return undefined;
  let count = Math.max(present, cells[0].top + 1);
  // No cell can span from the head into the body, so the rows that one reaches go with it.
  for (const { top, bottom } of cells) if (top < count) count = Math.max(count, bottom);
  const keepsCorner = !on && isHeaderColumn(firstCells(grid));

  return renaming(target, grid, (setName) => {
    const moved = rows.slice(0, count);
    if (on !== isInHead(rows[0])) {
      const next = rows.at(count)?.parentElement;
      const section =
        !on && next?.localName === 'tbody' ? next : grid.create(on ? 'thead' : 'tbody');
      const first = [...table.children].find((child) => child.matches('thead, tbody, tfoot, tr'));
      if (!section.parentNode) first?.before(section);
      section.prepend(...moved);
    }
    for (const cell of cells.filter(({ top }) => top < count)) {
      if (keepsCorner && cell.left === 0) cell.element.removeAttribute('scope');
      else setName(cell, on ? 'th' : 'td');
    }
  });
}

/** Makes the first cell of each row a header cell, or a plain one again. The header row stays as it is. */
export function setHeaderColumn(
  target: EditTarget,
  on = !hasHeaderColumn(target),
): EditResult | undefined {
  const grid = gridAt(target);
  const cells = grid ? firstCells(grid) : [];
  if (!grid || cells.length === 0) return undefined;
  return renaming(target, grid, (setName) => {
    for (const cell of cells) setName(cell, on ? 'th' : 'td');
  });
}

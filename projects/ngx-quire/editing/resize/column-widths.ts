import { ɵColumnWidths as ColumnWidths } from 'ngx-quire/editing/tables';
import type { ɵTableGrid as TableGrid } from 'ngx-quire/editing/tables';

/** A table's columns as they are laid out, in pixels. */
export interface Columns {
  readonly widths: readonly number[];
  /** How narrow each can get. */
  readonly least: readonly number[];
  /** The width of the table with its borders. */
  readonly outer: number;
  /** The width of what holds the table. */
  readonly room: number;
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** How far the edge after a column can go back and forth. The last edge resizes the table. */
export function reachOf({ widths, least, outer, room }: Columns, column: number): [number, number] {
  const spare = (at: number): number => Math.max(widths[at] - least[at], 0);
  const isLast = column === widths.length - 1;
  return [-spare(column), isLast ? Math.max(room - outer, 0) : spare(column + 1)];
}

/** The widths between edges. An edge that is not known, as no cell ends there, is spaced evenly. */
export function widthsBetween(edges: readonly (number | undefined)[]): number[] {
  const widths: number[] = [];
  let from = edges[0] ?? 0;
  edges.forEach((edge, at) => {
    if (edge === undefined || at === 0) return;
    const count = at - widths.length;
    widths.push(...new Array<number>(count).fill(Math.abs(edge - from) / count));
    from = edge;
  });
  return widths;
}

const percent = (part: number, whole: number): string =>
  `${Number(((part / whole) * 100).toFixed(2))}%`;

function setWidth(element: HTMLElement, width: string): void {
  element.removeAttribute('width');
  element.style.width = width;
}

const statedWidth = (element: HTMLElement): string =>
  element.style.width || (element.getAttribute('width') ?? '');

/** States each column's share in percent: on the `col` elements if there are any, and else on the cells, as Froala and TinyMCE do. */
export function setShares(grid: TableGrid, widths: readonly number[], isFixed: boolean): void {
  const total = sum(widths);
  // A fixed layout needs them: it adds a cell's padding to its share, and looks at the first row alone.
  const cols = new ColumnWidths(grid).colForEach(isFixed);
  cols.forEach((col, at) => setWidth(col, percent(widths[at], total)));
  for (const { element, left, right } of grid.cells) {
    if (cols.length === 0 || statedWidth(element))
      setWidth(element, percent(sum(widths.slice(left, right)), total));
  }
}

/** Moves the edge after a column. */
export function moveEdge(
  grid: TableGrid,
  { widths: before, outer, room }: Columns,
  column: number,
  by: number,
  isFixed: boolean,
): void {
  const { table } = grid;
  const widths = before.map((width, at) =>
    at === column ? width + by : at === column + 1 ? width - by : width,
  );
  setShares(grid, widths, isFixed);

  const stated = statedWidth(table);
  const isLast = column === widths.length - 1;
  if (!isLast && stated && stated !== 'auto') return;
  const width = outer + (isLast ? by : 0);
  setWidth(table, /\d(?:px)?$/.test(stated) ? `${Math.round(width)}px` : percent(width, room));
}

import type { ɵTableGrid as TableGrid } from 'ngx-quire/editing/tables';
import { ɵisRightToLeft as isRightToLeft } from 'ngx-quire/editing/tables';
import { setShares, widthsBetween } from './column-widths';
import type { Columns } from './column-widths';

/** Room for a letter and a cell's padding. */
export const MIN_COLUMN_PX = 32;

export const hasFixedLayout = (table: Element): boolean =>
  getComputedStyle(table).tableLayout === 'fixed';

export function measureColumns(grid: TableGrid): Columns {
  const { table } = grid;
  const widths = widthsOf(grid);
  const outer = table.getBoundingClientRect().width;
  const room = roomFor(table);
  let least = widths.map(() => 0);
  if (!hasFixedLayout(table)) {
    // A column is never narrower than its longest word. An animation shows how wide that is, and edits nothing.
    const squeeze = table.animate({ width: ['1px', '1px'] }, { fill: 'both' });
    least = widthsOf(grid);
    squeeze.cancel();
  }
  return { widths, least: least.map((each) => Math.max(each, MIN_COLUMN_PX)), outer, room };
}

export function equalizeColumns(grid: TableGrid): void {
  setShares(grid, new Array<number>(grid.width).fill(1), hasFixedLayout(grid.table));
}

function widthsOf({ table, cells, width }: TableGrid): number[] {
  const [start, end] = isRightToLeft(table)
    ? (['right', 'left'] as const)
    : (['left', 'right'] as const);
  const edges = new Array<number | undefined>(width + 1).fill(undefined);
  for (const { element, left, right } of cells) {
    edges[left] ??= element.getBoundingClientRect()[start];
    edges[right] ??= element.getBoundingClientRect()[end];
  }
  return widthsBetween(edges);
}

function roomFor(table: Element): number {
  let holder = table.parentElement as HTMLElement;
  // An inline element, such as the mark of a tracked change, has no width.
  while (!holder.clientWidth && holder.parentElement) holder = holder.parentElement;
  const { paddingLeft, paddingRight } = getComputedStyle(holder);
  return holder.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
}

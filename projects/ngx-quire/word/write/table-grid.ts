import { presenceIn } from '../items';
import type { Presence } from '../items';
import { MAX_COLUMNS } from '../vocabulary';
import { twipsOf } from './css';
import type { Tag, Tags } from './tags';
import type { WriteItem } from './writing';

export interface Cell {
  readonly item: WriteItem;
  readonly tag: Tag;
  readonly column: number;
  readonly span: number;
  /** The first and the last row that it is in. */
  readonly top: number;
  readonly bottom: number;
}

export interface Row {
  /** The tags of the row's section and of the row. */
  readonly tags: readonly Tag[];
  readonly presence: Presence;
  /** The cells, by their first columns, with those that reach down from above. */
  readonly cells: (Cell | undefined)[];
}

export interface Grid {
  readonly rows: Row[];
  readonly captions: WriteItem[];
  /** What `col` elements say. */
  readonly widths: (string | undefined)[];
  columns: number;
}

export const spanOf = (tag: Tag, name: string, max = MAX_COLUMNS): number =>
  Math.min(Math.max(parseInt(tag.attributes[name] ?? '') || 1, 1), max);

export const widthOf = ({ style, attributes }: Tag): string | undefined =>
  style['width'] ?? attributes['width'];

export function gridOf(table: WriteItem, around: Presence, tags: Tags): Grid {
  const grid: Grid = { rows: [], captions: [], widths: [], columns: 0 };
  const addRow = (
    row: WriteItem,
    outer: readonly Tag[],
    presence: Presence,
    rowsLeft: number,
  ): void => {
    const top = grid.rows.length;
    const cells = (grid.rows.at(-1)?.cells ?? []).map((cell) =>
      cell && cell.bottom >= top ? cell : undefined,
    );
    let column = 0;
    for (const item of row.children ?? []) {
      for (let above; (above = cells[column]);) column += above.span;
      const [tag] = tags.of(item.formatting);
      let span = 1;
      while (span < spanOf(tag, 'colspan') && !cells[column + span]) span++;
      cells[column] = {
        item,
        tag,
        column,
        span,
        top,
        bottom: top + spanOf(tag, 'rowspan', rowsLeft) - 1,
      };
      grid.columns = Math.max(grid.columns, column + span);
    }
    if (cells.some(Boolean)) grid.rows.push({ tags: outer, presence, cells });
  };
  const visit = ({ children = [] }: WriteItem, outer: readonly Tag[], presence: Presence): void =>
    children.forEach((part, index) => {
      const [tag] = tags.of(part.formatting);
      const own = presenceIn(presence, part);
      if (part.kind === 'cell') grid.captions.push(part);
      else if (tag.name === 'tr') addRow(part, [...outer, tag], own, children.length - index);
      else if (tag.name !== 'col') visit(part, [...outer, tag], own);
      else if (!part.deleted) grid.widths.push(...Array(spanOf(tag, 'span')).fill(widthOf(tag)));
    });
  visit(table, [], around);
  return grid;
}

/** A row as Word has it: up to its last cell, with a gap for each column that has none. */
export function cellsOf({ cells }: Row): (Cell | undefined)[] {
  const last = Math.max(cells.findLastIndex(Boolean), 0);
  const all: (Cell | undefined)[] = [];
  for (let column = 0; column <= last; column += cells[column]?.span ?? 1) all.push(cells[column]);
  return all;
}

/** The part of a cell that lies in these columns. Its content stays with its first column. */
function cropped(cell: Cell, from: number, to: number): Cell {
  const start = Math.max(cell.column, from);
  return {
    ...cell,
    item: start === cell.column ? cell.item : { ...cell.item, children: [] },
    column: start - from,
    span: Math.min(cell.column + cell.span, to) - start,
  };
}

/** Word refuses a row with too many cells, so such a grid is cut into several of equal width. */
export function splitGrid(grid: Grid): Grid[] {
  const fits = (row: Row): boolean => cellsOf(row).length <= MAX_COLUMNS;
  if (grid.columns <= MAX_COLUMNS || grid.rows.every(fits)) return [grid];
  const count = Math.ceil(grid.columns / MAX_COLUMNS);
  const size = Math.ceil(grid.columns / count);
  const grids = Array.from({ length: count }, (_, index) => ({
    rows: grid.rows.map((row): Row => ({ ...row, cells: [] })),
    captions: [],
    widths: grid.widths.slice(index * size, (index + 1) * size),
    columns: Math.min(size, grid.columns - index * size),
  }));
  grid.rows.forEach(({ cells }, top) =>
    cells.forEach((cell) => {
      if (!cell) return;
      const end = cell.column + cell.span;
      for (let index = Math.floor(cell.column / size); index * size < end; index++) {
        const part = cropped(cell, index * size, (index + 1) * size);
        grids[index].rows[top].cells[part.column] = part;
      }
    }),
  );
  return grids;
}

/** The columns' widths, in twips. Those that nothing gives a width share what is left. */
export function columnWidths({ rows, widths, columns }: Grid, whole: number): number[] {
  const known = Array.from({ length: columns }, (_, column) => twipsOf(widths[column], whole));
  for (const { cells } of rows)
    for (const cell of cells)
      if (cell?.span === 1) known[cell.column] ??= twipsOf(widthOf(cell.tag), whole);
  const left = known.reduce((rest: number, width = 0) => rest - width, whole);
  const share = Math.max(Math.floor(left / known.filter((width) => !width).length), 400);
  return known.map((width) => (width && width > 0 ? width : share));
}

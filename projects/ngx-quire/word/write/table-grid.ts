import { presenceIn } from '../items';
import type { Presence } from '../items';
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

/** Word's own limit. */
const MAX_SPAN = 63;

export const spanOf = (tag: Tag, name: string, max = MAX_SPAN): number =>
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

import { integerOf } from './parts';
import { isElement } from './tree';
import type { HtmlElement } from './tree';

export interface GridCell {
  readonly element: HtmlElement;
  readonly left: number;
  readonly columns: number;
  readonly rows: number;
}

export interface GridRow {
  readonly element: HtmlElement;
  /** The cells that start in this row. */
  readonly cells: readonly GridCell[];
}

/** How many places spans may cover for each cell. Past it, a few bytes could ask for millions. */
const PLACES_PER_CELL = 50;

export const childrenOf = (parent: HtmlElement, names: RegExp): HtmlElement[] =>
  parent.childNodes.filter(isElement).filter(({ tagName }) => names.test(tagName));

/** A table's rows in the order shown, with the column of each cell. */
export function gridOf(table: HtmlElement): GridRow[] {
  const sections = [/^thead$/, /^tbody$/, /^tfoot$/].flatMap((name) => childrenOf(table, name));
  const grid: GridRow[] = [];
  let allowance = 1000;
  for (const section of sections) {
    const rows = childrenOf(section, /^tr$/);
    /** For each column, the first row in which it is free. */
    const freeFrom: number[] = [];
    rows.forEach((row, top) => {
      let next = 0;
      const cells = childrenOf(row, /^t[dh]$/).map((element): GridCell => {
        const below = rows.length - top;
        let columns = Math.max(integerOf(element, 'colspan') ?? 1, 1);
        let height = Math.min(Math.max(integerOf(element, 'rowspan') ?? 1, 0) || below, below);
        allowance += PLACES_PER_CELL;
        if (columns * height > allowance) columns = height = 1;
        allowance -= columns * height;
        while (freeFrom[next] > top) next++;
        const left = next;
        for (; next < left + columns; next++) freeFrom[next] = top + height;
        return { element, left, columns, rows: height };
      });
      grid.push({ element: row, cells });
    });
  }
  return grid;
}

export const isHeaderRow = ({ element, cells }: GridRow): boolean =>
  cells.length > 0 &&
  (element.parentNode?.nodeName === 'thead' ||
    cells.every((cell) => cell.element.tagName === 'th'));

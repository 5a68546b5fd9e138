import { holdsOthers, isSameStamp, isTracked } from '../items';
import type { Item } from '../items';
import { isRowsStamp, matchColumns } from './columns';
import type { Column } from './columns';
import { gridOf, indexes, formattingOn, rowsOf, spanOf } from './grid';
import type { Area, Grid, Row } from './grid';

/** One grid with every row and column that a table has had or will have, and each cell's place in it. */
export interface Layout {
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
  readonly areas: ReadonlyMap<Item, Area>;
}

/** An area whose columns stay the same when another is put before them. */
interface Place extends Pick<Area, 'top' | 'bottom'> {
  readonly first: Column;
  readonly last: Column;
}

/** Whether an unmarked cell may come or go with its column. Text that no change concerns never does. */
export const mayFollow = (
  { children = [] }: Item,
  row: Row,
  aspect: 'inserted' | 'deleted',
): boolean =>
  !!row[aspect] || (children.length <= 1 && children.every(({ kind }) => kind === 'end'));

/** The table as it is shown, if there the cells of each column agree on its changes. */
function shownLayout(rows: readonly Row[]): Layout | undefined {
  const grid = gridOf(rows);
  if (!grid?.isProper) return undefined;
  const singles = indexes(0, grid.width - 1).map((): [Item, Row][] => []);
  for (const [cell, { top, bottom, left, right }] of grid.areas) {
    const was = spanOf(formattingOn('original', cell));
    if (was.columns > right - left + 1 || was.rows > bottom - top + 1) return undefined;
    if (left === right) singles[left].push([cell, rows[top]]);
  }
  const columns = singles.map((cells): Column => ({
    inserted: cells.find(([cell]) => cell.inserted)?.[0].inserted,
    deleted: cells.find(([cell]) => cell.deleted)?.[0].deleted,
    isLoose: cells.length === 0,
  }));
  const agrees = (column: Column, cell: Item, row: Row): boolean =>
    (['inserted', 'deleted'] as const).every((aspect) =>
      cell[aspect]
        ? isSameStamp(cell[aspect], column[aspect])
        : !column[aspect] || (mayFollow(cell, row, aspect) && (!!row[aspect] || !isTracked(cell))),
    );
  const isAgreed = singles.every((cells, at) =>
    cells.every(([cell, row]) => agrees(columns[at], cell, row)),
  );
  return isAgreed ? { rows, columns, areas: grid.areas } : undefined;
}

/** Puts the original and the final grid over each other, and finds room for the cells that are in neither. */
class Overlay {
  private readonly columns: Column[];
  private readonly places = new Map<Item, Place>();
  /** Those whose cells reach down into each row. */
  private readonly reaching: Place[][];

  constructor(
    private readonly rows: readonly Row[],
    before: Grid,
    after: Grid,
  ) {
    const { all, original, final } = matchColumns(rows, before, after);
    this.columns = all;
    this.reaching = rows.map(() => []);
    for (const cell of new Set([...before.areas.keys(), ...after.areas.keys()])) {
      const was = before.areas.get(cell);
      const is = after.areas.get(cell);
      const edges = [
        ...(was ? [original[was.left], original[was.right]] : []),
        ...(is ? [final[is.left], final[is.right]] : []),
      ].sort((a, b) => all.indexOf(a) - all.indexOf(b));
      this.put(cell, {
        top: (was ?? is)?.top ?? 0,
        bottom: Math.max(was?.bottom ?? 0, is?.bottom ?? 0),
        first: edges[0],
        last: edges[edges.length - 1],
      });
    }
  }

  layout(): Layout {
    const { rows, columns, places } = this;
    // A column that one person added and another deleted must be there before other cells look for theirs.
    // The fullest rows know the order best.
    const order = [...rows.keys()].sort((a, b) => rows[b].cells.length - rows[a].cells.length);
    for (const isOfPassingColumn of [true, false]) {
      for (const top of order) {
        rows[top].cells.forEach((cell, at) => {
          const isPassing = !!cell.deleted && !!this.addedWith(cell);
          if (!places.has(cell) && isPassing === isOfPassingColumn) this.findRoom(top, at);
        });
      }
    }
    const areas = [...places].map(([cell, { top, bottom, first, last }]): [Item, Area] => [
      cell,
      { top, bottom, left: columns.indexOf(first), right: columns.indexOf(last) },
    ]);
    return { rows, columns, areas: new Map(areas) };
  }

  private put(cell: Item, place: Place): void {
    this.places.set(cell, place);
    for (const row of indexes(place.top + 1, place.bottom)) this.reaching[row].push(place);
  }

  /** The stamp of the cell's column, if that is a new one. */
  private addedWith({ inserted }: Item): Item['inserted'] {
    return inserted && !isRowsStamp(this.rows, inserted) ? inserted : undefined;
  }

  private findRoom(top: number, at: number): void {
    const { rows, columns, places } = this;
    const { cells, section } = rows[top];
    const cell = cells[at];
    const placed = (some: readonly Item[]): Place[] =>
      some.flatMap((each) => places.get(each) ?? []);
    const previous = placed(cells.slice(0, at)).at(-1);
    const next = placed(cells.slice(at)).at(0);
    const to = next ? columns.indexOf(next.first) : columns.length;
    const from = Math.min(previous ? columns.indexOf(previous.last) + 1 : 0, to);
    const isFree = (column: Column): boolean =>
      this.reaching[top].every(
        ({ top: above, first, last }) =>
          columns.indexOf(column) < columns.indexOf(first) ||
          columns.indexOf(column) > columns.indexOf(last) ||
          (!!cell.inserted && isSameStamp(rows[above].deleted, cell.inserted)),
      );
    const free = columns.slice(from, to).filter(isFree);
    const inserted = this.addedWith(cell);
    const isAlike = (column: Column): boolean => isSameStamp(column.inserted, inserted);
    const between = columns.slice(previous ? columns.indexOf(previous.first) + 1 : 0, to);

    let first =
      free.find((column) => isAlike(column) && !!column.deleted === !!cell.deleted) ??
      free.find(isAlike) ??
      (inserted && between.find(isAlike));
    if (!first && inserted) {
      first = between.find(({ isLoose }) => isLoose);
      if (first) Object.assign(first, { inserted, deleted: cell.deleted, isLoose: false });
      // Its column was taken back by the person who had added it.
      else if (!cell.deleted && !holdsOthers(cell, inserted.author)) return;
      else {
        // The cells before it that have no place yet need theirs.
        const waiting = cells.slice(0, at).reverse();
        const count = previous ? waiting.findIndex((each) => places.has(each)) : at;
        const taken = free.slice(0, count).at(-1);
        first = { inserted, deleted: cell.deleted ?? inserted };
        columns.splice(taken ? columns.indexOf(taken) + 1 : from, 0, first);
      }
    }
    first ??= free[0] ?? columns[Math.min(from, columns.length - 1)];
    if (!first) columns.push((first = { isLoose: true }));

    const span = spanOf(cell.formatting);
    const own = free.includes(first) ? free.slice(free.indexOf(first)).slice(0, span.columns) : [];
    const below = rows.slice(top, top + span.rows).filter((row) => row.section === section);
    this.put(cell, { top, bottom: top + below.length - 1, first, last: own.at(-1) ?? first });
  }
}

/** `undefined` for a table that was no proper grid before its changes either. */
export function layoutOf(table: Item): Layout | undefined {
  const rows = rowsOf(table);
  const shown = shownLayout(rows);
  if (shown) return shown;
  const before = gridOf(rows, 'original');
  const after = gridOf(rows, 'final');
  return before?.isProper && after ? new Overlay(rows, before, after).layout() : undefined;
}

import type { ɵPair as Pair } from 'ngx-quire/document';
import { isSameStamp } from '../items';
import type { Item, Stamp } from '../items';
import { indexes } from './grid';
import type { Grid, Row } from './grid';

/** HTML has no element for a column, so its changes are read from its cells. */
export interface Column {
  inserted?: Stamp;
  deleted?: Stamp;
  /** Whether the column is on one side only, and no cell says why. It then lasts as long as a cell starts in it. */
  isLoose?: boolean;
}

export interface MatchedColumns {
  readonly all: Column[];
  readonly original: readonly Column[];
  readonly final: readonly Column[];
}

/** A cell that has one column on both sides says more than all else. */
const WEIGHTS = { single: 1000, spanning: 1, unmarked: 0.5 };

/** A spanning cell that loses its first row is added anew to the next, as a part of that deletion. */
export const isRowsStamp = (rows: readonly Row[], stamp: Stamp): boolean =>
  rows.some(({ inserted, deleted }) => [inserted, deleted].some((own) => isSameStamp(own, stamp)));

/** For each column, the stamp that most of the cells have that are in it alone. */
function stampsOf(
  rows: readonly Row[],
  { areas, width }: Grid,
  aspect: 'inserted' | 'deleted',
): (Stamp | undefined)[] {
  const votes = Array.from({ length: width }, () => new Map<string, Stamp[]>());
  for (const [{ [aspect]: stamp }, { left, right }] of areas) {
    if (!stamp || left < right || isRowsStamp(rows, stamp)) continue;
    const key = `${stamp.time} ${stamp.author}`;
    votes[left].set(key, [...(votes[left].get(key) ?? []), stamp]);
  }
  return votes.map((column) => [...column.values()].sort((a, b) => b.length - a.length)[0]?.[0]);
}

/** The pairs, in order, whose scores add up to the most. */
function bestPairs(scores: readonly (readonly number[])[], width: number): Pair[] {
  const best = indexes(0, scores.length).map(() => indexes(0, width).fill(0));
  for (let a = scores.length - 1; a >= 0; a--)
    for (let b = width - 1; b >= 0; b--)
      best[a][b] = Math.max(best[a + 1][b], best[a][b + 1], best[a + 1][b + 1] + scores[a][b]);
  const pairs: Pair[] = [];
  for (let a = 0, b = 0; a < scores.length && b < width;) {
    if (scores[a][b] > 0 && best[a][b] === best[a + 1][b + 1] + scores[a][b])
      pairs.push([a++, b++]);
    else if (best[a][b] === best[a + 1][b]) a++;
    else b++;
  }
  return pairs;
}

function comesFirst(rows: readonly Row[], { inserted }: Column, { deleted }: Column): boolean {
  const indexIn = (
    cells: readonly Item[],
    aspect: 'inserted' | 'deleted',
    stamp?: Stamp,
  ): number => (stamp ? cells.findIndex((cell) => isSameStamp(cell[aspect], stamp)) : -1);
  return rows.some(({ cells }) => {
    const at = indexIn(cells, 'inserted', inserted);
    return at >= 0 && at < indexIn(cells, 'deleted', deleted);
  });
}

/** Finds which of the original columns the final ones are, and lists both kinds in one order. */
export function matchColumns(rows: readonly Row[], before: Grid, after: Grid): MatchedColumns {
  const removals = stampsOf(rows, before, 'deleted');
  const additions = stampsOf(rows, after, 'inserted');
  const scores = removals.map((removal) =>
    additions.map((addition): number => (removal || addition ? 0 : WEIGHTS.unmarked)),
  );
  for (const [cell, was] of before.areas) {
    const is = after.areas.get(cell);
    if (!is) continue;
    const isSingle = was.left === was.right && is.left === is.right;
    for (const a of indexes(was.left, was.right))
      for (const b of indexes(is.left, is.right))
        if (isSingle) scores[a][b] += WEIGHTS.single;
        else if (!removals[a] && !additions[b]) scores[a][b] += WEIGHTS.spanning;
        else if (!removals[a] || !additions[b]) scores[a][b] ||= WEIGHTS.unmarked / 2;
  }

  const original = removals.map((deleted): Column => ({ deleted, isLoose: !deleted }));
  const final = additions.map((inserted): Column => ({ inserted, isLoose: !inserted }));
  const all: Column[] = [];
  let a = 0;
  let b = 0;
  for (const [x, y] of [...bestPairs(scores, final.length), [original.length, final.length]]) {
    while (a < x || b < y) {
      const isFinalNext = a === x || (b < y && comesFirst(rows, final[b], original[a]));
      all.push(isFinalNext ? final[b++] : original[a++]);
    }
    if (x < original.length) all.push((original[a++] = final[b++] = {}));
  }
  return { all, original, final };
}

import { ɵalign as align, ɵinOrder as inOrder, ɵpairsFrom as pairsFrom } from 'ngx-quire/document';
import type { ɵOffsets as Offsets, ɵPair as Pair } from 'ngx-quire/document';
import {
  ɵlooseEnd as looseEnd,
  ɵmatchUnits as matchUnits,
  ɵnameIn as nameIn,
} from 'ngx-quire/document/model';
import type { ɵUnit as Unit } from 'ngx-quire/document/model';
import type { Item } from './items';

// Which of the old items the new ones are.

const ANY_END = looseEnd([]);

/** An item for each character. */
export const explode = (items: readonly Item[]): Item[] =>
  items.flatMap((item) =>
    item.kind !== 'text' || item.object
      ? item
      : Array.from(item.text ?? '', (text) => ({ ...item, text })),
  );

function unitOf({ kind, look, text = '\n', object }: Item): Unit {
  if (kind === 'text')
    return { text, object, marks: {}, identity: object ?? text.replace('\u00a0', ' ') };
  const name = kind === 'block' ? nameIn(look.slice(look.lastIndexOf('|<') + 1)) : '';
  return { text, marks: {}, end: ANY_END, identity: `\0${kind} ${name}\0` };
}

/** For exploded items. `edited` is in their indexes. */
export function pairFlow(old: readonly Item[], fresh: readonly Item[], edited?: Offsets): Pair[] {
  const [before, after] = [old.map(unitOf), fresh.map(unitOf)];
  return matchUnits(before, after, edited).filter(
    ([a, b]) => before[a].identity === after[b].identity,
  );
}

const contentOf = (item: Item): string =>
  item.deleted
    ? ''
    : (item.object ?? item.text ?? `(${item.children?.map(contentOf).join('') ?? ''})`);

const sortOf = ({ kind, look }: Item): string =>
  kind === 'cell' && nameIn(look) !== 'caption' ? 'td' : nameIn(look);

const liveIn = ({ children = [] }: Item): Item[] => children.filter(({ deleted }) => !deleted);

function rowsIn(table: Item): Item[] {
  return liveIn(table).flatMap((part) =>
    sortOf(part) === 'tr' ? part : /^t(?:head|body|foot)$/.test(sortOf(part)) ? liveIn(part) : [],
  );
}

export interface Columns {
  readonly counts: Pair;
  readonly pairs: readonly Pair[];
}

/** So that each row loses or gains the same column, even where its cells read alike. */
export function pairColumns(old: Item, fresh: Item): Columns | undefined {
  const [before, after] = [old, fresh].map((table) => rowsIn(table).map(liveIn));
  const counts: Pair = [before[0]?.length, after[0]?.length];
  if (before.length !== after.length || counts[0] === counts[1]) return undefined;
  const columnsOf = (rows: Item[][]): string[] =>
    rows[0].map((_cell, index) =>
      rows.map((cells) => (cells[index] ? contentOf(cells[index]) : '')).join(''),
    );
  return { counts, pairs: align(columnsOf(before), columnsOf(after), inOrder) };
}

/** For the sections of a table, the rows of a section, or the cells of a row. */
export function pairParts(
  old: readonly Item[],
  fresh: readonly Item[],
  columns?: Columns,
): readonly Pair[] {
  const isAcross = old.length > 0 && old.every((part) => /^(?:td|col)$/.test(sortOf(part)));
  const signatures = (parts: readonly Item[]): string[] =>
    parts.map((part) => sortOf(part) + contentOf(part));
  const bySort = (from: Pair, to: Pair): Pair[] =>
    align(old.slice(from[0], to[0]).map(sortOf), fresh.slice(from[1], to[1]).map(sortOf));
  const pairs =
    isAcross && old.length === columns?.counts[0] && fresh.length === columns.counts[1]
      ? columns.pairs
      : columns && old.length === fresh.length
        ? pairsFrom(0, 0, old.length)
        : align(signatures(old), signatures(fresh), bySort);
  return pairs.filter(([a, b]) => sortOf(old[a]) === sortOf(fresh[b]));
}

/** Not of a script that is written without spaces. */
const isLetter = (item: Item | undefined): boolean =>
  /^[\p{N}\p{Lu}\p{Ll}\p{M}\p{sc=Arabic}\p{sc=Hebrew}]$/u.test(item?.text ?? '');

/** Leaves out the rest of each word that has changed, which reads better than "t[wo]{hree}". */
export function inWholeWords(
  pairs: readonly Pair[],
  old: readonly Item[],
  fresh: readonly Item[],
): Pair[] {
  const trim = (all: readonly Pair[], step: 1 | -1): Pair[] => {
    const kept: Pair[] = [];
    for (const [a, b] of all) {
      const [x, y] = kept.at(-1) ?? [];
      const isJoined = x === a - step && y === b - step;
      if (isJoined || !isLetter(old[a]) || !(isLetter(old[a - step]) || isLetter(fresh[b - step])))
        kept.push([a, b]);
    }
    return kept.reverse();
  };
  return trim(trim(pairs, 1), -1);
}

import type { ɵOffsets as Offsets, ɵPair as Pair } from 'ngx-quire/document';
import { isSameStamp, isTracked } from './items';
import type { Item, Stamp } from './items';
import { explode, pairFlow, pairParts } from './pairing';
import { extentOf } from './positions';
import { stampsOf } from './resolve';

const stampsIn = (item: Item): Stamp[] => stampsOf(item).map(([, stamp]) => stamp);

function strip(item: Item, stamps: readonly Stamp[]): Item {
  const own = (stamp?: Stamp): Stamp | undefined =>
    stamps.some((each) => isSameStamp(each, stamp)) ? undefined : stamp;
  const { inserted, deleted, formatted, children } = item;
  return {
    ...item,
    inserted: own(inserted),
    deleted: own(deleted),
    formatted: own(formatted?.[0].stamp) && formatted,
    children: children?.map((child) => strip(child, stamps)),
  };
}

/** For pairing, which would pass over what is deleted. An empty row that is differs from one that is not. */
const shown = (parts: readonly Item[]): Item[] =>
  parts.map(({ deleted, children, ...part }) => ({
    ...part,
    children: children && [
      ...shown(children),
      ...(deleted ? [{ kind: 'text', formatting: '', text: '\0' } as const] : []),
    ],
  }));

/**
 * Engines put new text, lines and rows into the markup of a change beside them. This takes them out of it.
 * `keepsTracking` also gives what stays the tracking that it had, which a join or clearing formats can lose.
 */
export function disown(
  old: readonly Item[],
  fresh: readonly Item[],
  edited?: Offsets,
  { areParts = false, keepsTracking = false } = {},
): Item[] {
  const before = explode(old);
  const after = explode(fresh);
  const indexAt = (position: number): number => {
    let index = 0;
    let left = position;
    while (left > 0 && index < before.length) left -= extentOf([before[index++]]);
    return index;
  };
  const pairs = areParts
    ? pairParts(shown(before), shown(after))
    : pairFlow(before, after, edited && { start: indexAt(edited.start), end: indexAt(edited.end) });
  const kept = new Set(pairs.map(([a]) => a));
  let a = 0;
  let b = 0;
  const all: Pair[] = [...pairs, [before.length, after.length]];
  return all.flatMap(([x, y]) => {
    const from = a;
    const added = after.slice(b, y);
    a = x + 1;
    b = y + 1;
    if (added.some((item) => isTracked(item) || item.children)) {
      // What was dragged here has brought its own.
      const moved = before
        .filter((_item, index) => !kept.has(index) && (index < from || index >= x))
        .flatMap(stampsIn);
      const lineEnd = before.slice(x).find(({ kind }) => kind !== 'text');
      const beside = [
        ...before.slice(Math.max(from - 1, 0), x + 1),
        ...(lineEnd ? [lineEnd] : []),
      ].flatMap(stampsIn);
      const inherited = beside.filter((stamp) => !moved.some((each) => isSameStamp(each, stamp)));
      added.forEach((item, index) => (added[index] = strip(item, inherited)));
    }
    if (y === after.length) return added;
    const was = before[x];
    const is = after[y];
    const children =
      is.children &&
      disown(was.children ?? [], is.children, undefined, {
        areParts: is.kind !== 'cell',
        keepsTracking,
      });
    const { inserted, deleted, formatted } = keepsTracking ? was : is;
    return [...added, { ...is, children, inserted, deleted, formatted }];
  });
}

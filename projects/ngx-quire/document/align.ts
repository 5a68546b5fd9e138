import { diffArrays } from 'diff';

/** The index of an item before, and of the same item after. */
export type Pair = readonly [before: number, after: number];

/** Past this many differences, the search would take longer than its result is worth. */
const MAX_DIFFERENCES = 2000;

/** How many items agree at the start, and how many at the end. The two may overlap. */
export function sharedEnds<Item>(
  before: readonly Item[] | (Item & string),
  after: readonly Item[] | (Item & string),
  isSame: (a: Item, b: Item) => boolean = Object.is,
): { head: number; tail: number } {
  const most = Math.min(before.length, after.length);
  const agree = (a: number, b: number): boolean => isSame(before[a] as Item, after[b] as Item);
  let head = 0;
  let tail = 0;
  while (head < most && agree(head, head)) head++;
  while (tail < most && agree(before.length - tail - 1, after.length - tail - 1)) tail++;
  return { head, tail };
}

/** `sharedEnds` without the overlap, so that what is between the two ends is what has changed. */
export const keptEnds: typeof sharedEnds = (before, after, isSame) => {
  const { head, tail } = sharedEnds(before, after, isSame);
  return { head, tail: Math.min(tail, before.length - head, after.length - head) };
};

export const pairsFrom = (before: number, after: number, count: number): Pair[] =>
  Array.from({ length: Math.max(count, 0) }, (_, index) => [before + index, after + index]);

/** Pairs equal items, in order. `fill` may pair those in each stretch between, counted from its start. */
export function align(
  before: readonly string[],
  after: readonly string[],
  fill: (from: Pair, to: Pair) => Pair[] = () => [],
): Pair[] {
  const { head, tail } = keptEnds(before, after);
  const [old, fresh] = [before, after].map((items) => items.slice(head, items.length - tail));
  const changes =
    old.length > 0 && fresh.length > 0
      ? diffArrays(old, fresh, { maxEditLength: MAX_DIFFERENCES })
      : [];

  const stretches = [pairsFrom(0, 0, head)];
  let from: Pair = [head, head];
  const keep = (to: Pair, count: number): void => {
    const filled = to[0] > from[0] && to[1] > from[1] ? fill(from, to) : [];
    stretches.push(
      filled.map(([a, b]) => [from[0] + a, from[1] + b]),
      pairsFrom(to[0], to[1], count),
    );
    from = [to[0] + count, to[1] + count];
  };
  let [a, b] = from;
  for (const { added, removed, count } of changes ?? []) {
    if (!added && !removed) keep([a, b], count);
    if (!added) a += count;
    if (!removed) b += count;
  }
  keep([before.length - tail, after.length - tail], tail);
  return stretches.flat();
}

/** A `fill` that takes what stands in the place of something else for a changed version of it. */
export const inOrder = (from: Pair, to: Pair): Pair[] =>
  pairsFrom(0, 0, Math.min(to[0] - from[0], to[1] - from[1]));

import { align, inOrder, keptEnds, sharedEnds } from './align';
import type { Pair } from './align';

/** A stretch that is in both texts. */
export type Kept = readonly [before: number, after: number, length: number];

const LINES = /[^\n]*\n|[^\n]+/g;
const LETTER = /[\p{L}\p{N}]/u;
const WORDS = /[\p{L}\p{N}]{1,12}|[^]/gu;

/** In a word that has changed. Several keys can arrive as one edit. */
function keptInWord(before: string, after: string): Kept[] {
  const within = (old: string, fresh: string, at: number): Kept[] =>
    old && fresh.includes(old) ? [[at, at + fresh.indexOf(old), old.length]] : [];
  if (after.includes(before)) return within(before, after, 0);
  const { head, tail } = keptEnds(before, after);
  const [old, fresh] = [before, after].map((text) => text.slice(head, text.length - tail));
  return [
    [0, 0, head],
    ...within(old, fresh, head),
    [before.length - tail, after.length - tail, tail],
  ];
}

/** Many lines in the place of as many are versions of them. Comparing all their words at once would be given up. */
const lineByLine = (from: Pair, to: Pair): Pair[] =>
  to[0] - from[0] > 20 && to[0] - from[0] === to[1] - from[1] ? inOrder(from, to) : [];

/** By lines, and then by words. */
function keptIn(before: string, after: string, [pattern, ...finer]: readonly RegExp[]): Kept[] {
  if (!before || !after) return [];
  if (!pattern) return keptInWord(before, after);
  const [old, fresh] = [before, after].map((text) => text.match(pattern) ?? ([] as string[]));
  const kept: Kept[] = [];
  let [index, other, a, b] = [0, 0, 0, 0];
  const pairs = align(old, fresh, pattern === LINES ? lineByLine : undefined);
  for (const [x, y] of [...pairs, [old.length, fresh.length]]) {
    const end = old[x] === fresh[y] ? 0 : 1;
    const [gone, added] = [
      old.slice(index, x + end).join(''),
      fresh.slice(other, y + end).join(''),
    ];
    for (const [from, to, length] of keptIn(gone, added, finer))
      kept.push([a + from, b + to, length]);
    const { length } = end ? '' : (old[x] ?? '');
    kept.push([(a += gone.length), (b += added.length), length]);
    [index, other, a, b] = [x + 1, y + 1, a + length, b + length];
  }
  return kept;
}

/** What two versions of a text have in common. */
export class TextDiff {
  /** How much agrees at the start, and how much at the end. The two may overlap. */
  readonly head: number;
  readonly tail: number;
  private middle?: Kept[];

  constructor(
    private readonly before: string,
    private readonly after: string,
  ) {
    ({ head: this.head, tail: this.tail } = sharedEnds(before, after));
  }

  /**
   * The kept stretches, in order; the first and the last may be empty. Beside its like, added or removed
   * text could be at several places: it is taken to be at the first of `places` that fits.
   */
  kept(places: () => readonly number[]): Kept[] {
    const { before, after } = this;
    const shorter = Math.min(before.length, after.length);
    let { head, tail } = this;
    if (head + tail >= shorter) {
      head = places().find((at) => at >= shorter - tail && at <= this.head) ?? head;
      tail = shorter - head;
    } else {
      while (head > 0 && LETTER.test(before[head - 1])) head--;
      while (tail > 0 && LETTER.test(before[before.length - tail])) tail--;
    }
    const middleOf = (text: string): string => text.slice(head, text.length - tail);
    this.middle ??= keptIn(middleOf(before), middleOf(after), [LINES, WORDS])
      .filter(([, , length]) => length > 0)
      .map(([from, to, length]) => [from + head, to + head, length]);
    return [[0, 0, head], ...this.middle, [before.length - tail, after.length - tail, tail]];
  }
}

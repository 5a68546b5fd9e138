import type { EditorSelection } from 'ngx-quire';
import {
  ɵalign as align,
  ɵkeptEnds as keptEnds,
  ɵsharedEnds as sharedEnds,
} from 'ngx-quire/document';

/** A stretch that is in both texts. */
type Kept = readonly [before: number, after: number, length: number];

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

/** By lines, and then by words. */
function keptIn(before: string, after: string, [pattern, ...finer]: readonly RegExp[]): Kept[] {
  if (!before || !after) return [];
  if (!pattern) return keptInWord(before, after);
  const [old, fresh] = [before, after].map((text) => text.match(pattern) ?? ([] as string[]));
  const kept: Kept[] = [];
  let [index, other, a, b] = [0, 0, 0, 0];
  for (const [x, y] of [...align(old, fresh), [old.length, fresh.length]]) {
    const [gone, added] = [old.slice(index, x).join(''), fresh.slice(other, y).join('')];
    for (const [from, to, length] of keptIn(gone, added, finer))
      kept.push([a + from, b + to, length]);
    const { length } = old[x] ?? '';
    kept.push([(a += gone.length), (b += added.length), length]);
    [index, other, a, b] = [x + 1, y + 1, a + length, b + length];
  }
  return kept;
}

/** Moves ranges from one text to the next. One whose text is all gone becomes empty. */
export class TextChange {
  private readonly head: number;
  private readonly tail: number;
  private readonly growth: number;
  private middle?: Kept[];

  /** `caret` gives the caret after the edit, if it was made here. */
  constructor(
    private readonly before: string,
    private readonly after: string,
    private readonly caret?: () => number,
  ) {
    ({ head: this.head, tail: this.tail } = sharedEnds(before, after));
    this.growth = after.length - before.length;
  }

  /** The range may reach outside the text. */
  move(range: EditorSelection): EditorSelection {
    const kept = this.keptFor(range);
    const first = kept.find(([from, , length]) => from + length > range.start) as Kept;
    const last = [...kept].reverse().find(([from]) => from < range.end) as Kept;
    const start = first[1] + Math.max(range.start - first[0], 0);
    return { start, end: Math.max(last[1] + Math.min(range.end - last[0], last[2]), start) };
  }

  private keptFor({ start, end }: EditorSelection): Kept[] {
    const { before, after, growth } = this;
    const shorter = Math.min(before.length, after.length);
    let { head, tail } = this;
    if (head + tail >= shorter) {
      // Beside its like, added or removed text could be at several places.
      const caret = this.caret ? [this.caret() - Math.max(growth, 0)] : [];
      head =
        [...caret, start + Math.min(growth, 0), end, start].find(
          (at) => at >= shorter - tail && at <= this.head,
        ) ?? head;
      tail = shorter - head;
    } else {
      while (head > 0 && LETTER.test(before[head - 1])) head--;
      while (tail > 0 && LETTER.test(before[before.length - tail])) tail--;
    }
    const middleOf = (text: string): string => text.slice(head, text.length - tail);
    this.middle ??= keptIn(middleOf(before), middleOf(after), [LINES, WORDS])
      .filter(([, , length]) => length > 0)
      .map(([from, to, length]) => [from + head, to + head, length]);
    const outside = Math.min(start, 0) - 1;
    return [
      [outside, outside, head - outside],
      ...this.middle,
      [before.length - tail, after.length - tail, Infinity],
    ];
  }
}

import { ɵsharedEnds as sharedEnds } from 'ngx-quire/document';
import type { ɵOffsets as Offsets } from 'ngx-quire/document';
import type { Block } from './blocks';
import { disown } from './disown';
import type { Item, Stamp } from './items';
import { extentOf, fromFinal, toFinal } from './positions';
import { resolve } from './resolve';
import { track } from './track';
import { writeItems } from './write';

// These work on the few blocks that an edit concerns, however long the document is.

export interface Drawing {
  readonly pieces: readonly string[];
  readonly selection: Offsets;
}

export interface Edit {
  readonly before: readonly Block[];
  readonly after: readonly Block[];
  /** Where it was made, in `before`. */
  readonly edited?: Offsets;
  /** The selection in `after`. */
  readonly selection: Offsets;
  /** Without it the edit is not tracked, and only kept out of the changes around it. */
  readonly stamp?: Stamp;
}

const itemsOf = (blocks: readonly Block[]): Item[] => blocks.flatMap(({ items }) => items);
const lengthOf = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, { extent }) => sum + extent, 0);
const htmlOf = (blocks: readonly Block[]): string[] => blocks.map(({ html }) => html);
const shift = ({ start, end }: Offsets, by: number): Offsets => ({
  start: start + by,
  end: end + by,
});
const endsDeleted = (block: Block | undefined): boolean =>
  !!block?.isTracked && !!block.items.at(-1)?.deleted;

function draw(
  blocks: readonly Block[],
  from: number,
  to: number,
  items: readonly Item[],
): string[] {
  const html = writeItems(items, blocks[from - 1]?.head);
  return [...htmlOf(blocks.slice(0, from)), ...(html ? [html] : []), ...htmlOf(blocks.slice(to))];
}

/** An edit that goes on from one's own change has that change's time, and so merges with it. */
function stampBeside(items: readonly Item[], edited: Offsets, author: string): Stamp | undefined {
  let position = 0;
  for (const item of items) {
    const [start, end] = [position, (position += extentOf([item]))];
    if (start > edited.end) break;
    if (end < edited.start) continue;
    const own = item.children
      ? stampBeside(item.children, shift(edited, -start), author)
      : [item.inserted, item.deleted].find((stamp) => stamp?.author === author);
    if (own) return own;
  }
  return undefined;
}

/** What to show after an edit, or `undefined` if that is what the edit has left. */
export function revise({ before, after, edited, selection, stamp }: Edit): Drawing | undefined {
  const ends = sharedEnds(
    before,
    after,
    (a, b) => a === b || (a.html === b.html && a.isAfterLike === b.isAfterLike),
  );
  const shorter = Math.min(before.length, after.length);
  // A block more, as Enter at the end of one leaves it as it was.
  const margin = before.length === after.length && ends.head + ends.tail === shorter - 1 ? 0 : 1;
  let head = Math.max(Math.min(ends.head, shorter - ends.tail) - margin, 0);
  let tail = Math.max(Math.min(ends.tail, shorter - ends.head) - margin, 0);
  while (endsDeleted(before[head - 1])) head--;
  while (
    tail > 0 &&
    [before, after].some((blocks) => endsDeleted(blocks[blocks.length - tail - 1]))
  )
    tail--;
  const [oldBlocks, newBlocks] = [before, after].map((blocks) =>
    blocks.slice(head, blocks.length - tail),
  );
  if (!stamp && !oldBlocks.some(({ isTracked }) => isTracked)) return undefined;

  const base = lengthOf(before.slice(0, head));
  const [old, made, place] = [
    itemsOf(oldBlocks),
    itemsOf(newBlocks),
    edited && shift(edited, -base),
  ];
  const mayInherit = newBlocks.some(({ html }) => !stamp || html.includes(' data-deleted="'));
  const own = mayInherit ? disown(old, made, place) : made;
  const used = stamp && ((place && stampBeside(old, place, stamp.author)) ?? stamp);
  const result = used ? track(old, resolve(own, 'accept'), used, place) : own;
  const pieces = draw(after, head, after.length - tail, result);
  if (pieces[head] === htmlOf(newBlocks).join('')) return undefined;

  const isForward =
    !!edited &&
    edited.start === edited.end &&
    extentOf(resolve(own, 'accept')) < extentOf(resolve(old, 'accept'));
  const move = (position: number, side: 'before' | 'after'): number =>
    position < base || !used
      ? position
      : base + fromFinal(result, toFinal(own, position - base), side);
  const end = move(selection.end, isForward ? 'after' : 'before');
  return {
    pieces,
    selection: {
      start: selection.start < selection.end ? Math.min(move(selection.start, 'after'), end) : end,
      end,
    },
  };
}

/**
 * The blocks around a selection with their changes accepted, or `undefined` if they have none. An
 * engine that edits those does just what it would do if nothing were tracked.
 */
export function showFinal(
  blocks: readonly Block[],
  selection: Offsets,
  isTyping: boolean,
): Drawing | undefined {
  const indexAt = (position: number): number => {
    let left = position;
    const index = blocks.findIndex(({ extent }) => (left -= extent) < 0);
    return index < 0 ? blocks.length - 1 : index;
  };
  let [from, to] = [indexAt(selection.start), indexAt(selection.end) + 1];
  const widen = (): void => {
    while (endsDeleted(blocks[from - 1])) from--;
    while (to < blocks.length && endsDeleted(blocks[to - 1])) to++;
  };
  widen();
  [from, to] = [Math.max(from - 1, 0), Math.min(to + 1, blocks.length)];
  widen();
  const near = blocks.slice(from, to);
  if (!near.some(({ isTracked }) => isTracked)) return undefined;

  const base = lengthOf(blocks.slice(0, from));
  const items = itemsOf(near);
  const [start, end] = [selection.start, selection.end].map((position) =>
    toFinal(items, position - base),
  );
  // Typing takes the formatting of the text before it, or at a line's start, of that after it.
  if (isTyping && selection.start === selection.end) {
    const at = selection.start - base;
    const followsDeleted = at > 0 && toFinal(items, at - 1) === start;
    if (!followsDeleted && toFinal(items, at + 1) > start) return undefined;
  }
  return {
    pieces: draw(blocks, from, to, resolve(items, 'accept')),
    selection: shift({ start, end }, base),
  };
}

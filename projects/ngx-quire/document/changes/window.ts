import {
  ɵTRACKING as TRACKING,
  ɵattributeIn as attributeIn,
  ɵsharedEnds as sharedEnds,
  ɵtokenize as tokenize,
} from 'ngx-quire/document';
import type { ɵOffsets as Offsets } from 'ngx-quire/document';
import type { Block } from './blocks';
import type { Item } from './items';
import { shift } from './positions';

/** The few blocks that an edit concerns, however long the document is. */
export interface Window {
  /** How many blocks stand before them, and how many after. */
  readonly head: number;
  readonly tail: number;
  readonly old: readonly Block[];
  readonly fresh: readonly Block[];
}

export const itemsOf = (blocks: readonly Block[]): Item[] => blocks.flatMap(({ items }) => items);
export const lengthOf = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, { extent }) => sum + extent, 0);
/** Whether it may be one with the next block, once its changes are resolved. */
const runsOn = (block: Block | undefined): boolean =>
  !!block?.isTracked &&
  (!!block.items.at(-1)?.deleted || block.html.includes(` ${TRACKING.shape}="+`));

/** Whether the deletion of a row or a cell is proposed in a block. */
const hasDeletedPart = ({ html, isTracked }: Block): boolean =>
  isTracked &&
  html.includes('<table') &&
  [...tokenize(html)].some(
    ({ name, source }) =>
      /^t[rdh]$/.test(name) && attributeIn(source, TRACKING.deleted) !== undefined,
  );

/** The first of the blocks that those from `from` to `to` may be one with. */
function reachBack(blocks: readonly Block[], from: number, to: number): number {
  let first = from;
  while (runsOn(blocks[first - 1])) first--;
  const goesOnInContainer = blocks
    .slice(first, to)
    .some(({ html, isTracked }) => isTracked && html.includes(` ${TRACKING.shape}="&lt;`));
  return goesOnInContainer && first > 0 ? reachBack(blocks, first - 1, first) : first;
}

export function windowOf(before: readonly Block[], after: readonly Block[]): Window {
  const ends = sharedEnds(
    before,
    after,
    (a, b) => a === b || (a.html === b.html && a.isAfterLike === b.isAfterLike),
  );
  const shorter = Math.min(before.length, after.length);
  // A block more, as Enter at the end of one leaves it as it was.
  const isOneBlock = before.length === after.length && ends.head + ends.tail === shorter - 1;
  // A table can be left with deleted rows alone, and its neighbours then meet.
  const margin = isOneBlock && !hasDeletedPart(after[ends.head]) ? 0 : 1;
  let tail = Math.max(Math.min(ends.tail, shorter - ends.head) - margin, 0);
  while (tail > 0 && [before, after].some((blocks) => runsOn(blocks[blocks.length - tail - 1])))
    tail--;
  const changed = Math.max(Math.min(ends.head, shorter - ends.tail) - margin, 0);
  const head = reachBack(before, changed, before.length - tail);
  const [old, fresh] = [before, after].map((blocks) => blocks.slice(head, blocks.length - tail));
  return { head, tail, old, fresh };
}

/** The indexes of the first block that an edit at the selection can concern, and of the first after those. */
export function blocksAround(blocks: readonly Block[], selection: Offsets): [number, number] {
  const indexAt = (position: number): number => {
    let left = position;
    const index = blocks.findIndex(({ extent }) => (left -= extent) < 0);
    return index < 0 ? blocks.length - 1 : index;
  };
  let from = indexAt(selection.start);
  let to = indexAt(selection.end) + 1;
  const widen = (): void => {
    while (to < blocks.length && runsOn(blocks[to - 1])) to++;
    from = reachBack(blocks, from, to);
  };
  widen();
  from = Math.max(from - 1, 0);
  to = Math.min(to + 1, blocks.length);
  widen();
  return [from, to];
}

/**
 * Takes back what an engine has tidied in tracked blocks far from an edit at the selection. Lines that
 * are half there look wrong to it, and nobody means to suggest its repairs.
 */
export function confine(
  before: readonly Block[],
  after: readonly Block[],
  edited: Offsets,
  selection: Offsets,
): { after: Block[]; selection: Offsets } {
  const [from, to] = blocksAround(before, edited);
  const lettersOf = ({ text }: Block): string => text.replace(/\s/g, '');
  let growth = 0;
  const kept = after.map((block, index) => {
    const fromEnd = before.length - after.length + index;
    const at = index < from ? index : fromEnd >= to ? fromEnd : undefined;
    if (at === undefined) return block;
    const old = before[at];
    if (old === block || !old.isTracked || old.head.tag !== block.head.tag) return block;
    const readsAs = (other?: Block): boolean => !!other && lettersOf(other) === lettersOf(block);
    // If a block has come or gone on this side, this is its neighbour in another place.
    const isSame =
      readsAs(old) ||
      (before.length === after.length && !readsAs(before[at - 1]) && !readsAs(before[at + 1]));
    if (!isSame) return block;
    if (index < from) growth += old.extent - block.extent;
    return old;
  });
  return { after: kept, selection: shift(selection, growth) };
}

import type { ɵOffsets as Offsets } from 'ngx-quire/document';
import { ɵcharacterOf as characterOf } from 'ngx-quire/document';
import { ɵBREAK as BREAK, ɵobjectExtent as objectExtent } from 'ngx-quire/document/model';
import { endOfFormatting } from './formatting';
import type { Item } from './items';

/** How many positions an item takes, apart from its children. */
export function ownExtent(item: Item): number {
  const { kind, formatting, text = '', object } = item;
  if (object) return objectExtent(object);
  if (kind === 'text') return text.length;
  if (kind === 'block') return characterOf(endOfFormatting(formatting, 'empty').name).length;
  return kind === 'end' && !item.followsLastBreak ? 1 : 0;
}

export const extentOf = (items: readonly Item[]): number =>
  items.reduce(
    (sum, item) => sum + ownExtent(item) + (item.children ? extentOf(item.children) : 0),
    0,
  );

export const shift = ({ start, end }: Offsets, by: number): Offsets => ({
  start: start + by,
  end: end + by,
});

const isDeleted = ({ deleted }: Item): boolean => !!deleted;

function* stretchesOf(
  items: readonly Item[],
  leaves = isDeleted,
): Generator<[length: number, isGone: boolean]> {
  for (const item of items) {
    if (leaves(item)) yield [extentOf([item]), true];
    else if (item.children) yield* stretchesOf(item.children, leaves);
    else yield [ownExtent(item), false];
  }
}

/** From a position to the same one in the text without its deletions, or whatever else `leaves`. */
export function toFinal(items: readonly Item[], position: number, leaves = isDeleted): number {
  let final = 0;
  let left = position;
  for (const [length, isGone] of stretchesOf(items, leaves)) {
    if (left <= 0) break;
    if (!isGone) final += Math.min(length, left);
    left -= length;
  }
  return final + Math.max(left, 0);
}

/** From a position in the text without its deletions to the same one with them. `side` says where it goes if deleted text stands there. */
export function fromFinal(items: readonly Item[], final: number, side: 'before' | 'after'): number {
  let position = 0;
  let left = final;
  for (const [length, isGone] of stretchesOf(items)) {
    if (left === 0 && side === 'before') break;
    if (!isGone && left < length) break;
    position += length;
    if (!isGone) left -= length;
  }
  return position + left;
}

/** One character for each position: a line's end is a newline. So is a rule, as stored anchors quote it so. */
export function textOf(items: readonly Item[]): string {
  const own = (item: Item): string =>
    item.kind === 'text' && item.object !== BREAK ? (item.text ?? '') : '\n';
  return items
    .map((item) => (item.children ? textOf(item.children) : ownExtent(item) ? own(item) : ''))
    .join('');
}

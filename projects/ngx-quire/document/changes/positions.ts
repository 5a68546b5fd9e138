import { ɵOBJECTS as OBJECTS } from 'ngx-quire/document';
import { ɵBREAK as BREAK, ɵnameIn as nameIn } from 'ngx-quire/document/model';
import type { Item } from './items';

/** How many of the editor's positions it takes, apart from its children. */
export function ownExtent({ kind, look, text = '', object }: Item): number {
  if (kind === 'text')
    return !object || object === BREAK || OBJECTS.has(nameIn(object)) ? text.length : 0;
  return kind === 'end' || (kind === 'block' && /\|<hr[ >]/.test(look)) ? 1 : 0;
}

export const extentOf = (items: readonly Item[]): number =>
  items.reduce(
    (sum, item) => sum + ownExtent(item) + (item.children ? extentOf(item.children) : 0),
    0,
  );

function* stretchesOf(
  items: readonly Item[],
  isGone = false,
): Generator<[length: number, isDeleted: boolean]> {
  for (const item of items) {
    const isDeleted = isGone || !!item.deleted;
    if (item.children) yield* stretchesOf(item.children, isDeleted);
    else yield [ownExtent(item), isDeleted];
  }
}

/** From a position to the same one in the text without its deletions. */
export function toFinal(items: readonly Item[], position: number): number {
  let [final, left] = [0, position];
  for (const [length, isDeleted] of stretchesOf(items)) {
    if (left <= 0) break;
    if (!isDeleted) final += Math.min(length, left);
    left -= length;
  }
  return final + Math.max(left, 0);
}

/** The reverse. `side` says where it goes if deleted text stands there. */
export function fromFinal(items: readonly Item[], final: number, side: 'before' | 'after'): number {
  let [position, left] = [0, final];
  for (const [length, isDeleted] of stretchesOf(items)) {
    if (left === 0 && side === 'before') break;
    if (!isDeleted && left < length) break;
    position += length;
    if (!isDeleted) left -= length;
  }
  return position + left;
}

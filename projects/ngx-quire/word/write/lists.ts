import { taskBullet } from '../vocabulary';
import type { List, Numbering } from './numbering';
import type { Tag } from './tags';

/** Where a line stands among lists. */
export interface ListPlace {
  /** The outermost first. */
  readonly lists: readonly List[];
  /** Whether it starts an item. */
  readonly hasMarker: boolean;
}

export const NO_LIST: ListPlace = { lists: [], hasMarker: false };

export const isList = ({ name }: Tag): boolean => name === 'ul' || name === 'ol' || name === 'menu';

/** The place of a line in these containers, after a line that was in `open`. */
export function placeOf(
  containers: readonly Tag[],
  open: readonly List[],
  numbering: Numbering,
): ListPlace {
  const lists: List[] = [];
  let goesOn = true;
  let hasMarker = false;
  containers.forEach((tag, index) => {
    if (tag.opens) goesOn = false;
    if (tag.name === 'li') hasMarker = tag.opens && lists.length > 0;
    if (!isList(tag)) return;
    const same =
      goesOn && open[lists.length]?.source === tag.source ? open[lists.length] : undefined;
    const item: Tag | undefined = containers[index + 1];
    const value = parseInt(item?.attributes['value'] ?? '');
    const box = item?.opens ? taskBullet(item.attributes['data-checked']) : same?.box;
    const first = Number.isNaN(value) ? undefined : value;
    goesOn = !!same && same.box === box && (first === undefined || first === numbering.next(same));
    lists.push(
      goesOn && same ? same : numbering.open(tag, lists, open.slice(lists.length), { first, box }),
    );
    hasMarker = false;
  });
  return { lists, hasMarker };
}

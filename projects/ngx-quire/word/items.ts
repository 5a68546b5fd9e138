import type { ɵItem as Item, ɵStamp as Stamp } from 'ngx-quire/document/changes';

export {
  ɵextentOf as extentOf,
  ɵisSameStamp as isSameStamp,
  ɵownExtent as ownExtent,
  ɵwriteItems as writeItems,
} from 'ngx-quire/document/changes';
export type { Item, Stamp };
export type Presence = Pick<Item, 'inserted' | 'deleted'>;

/** The time of a change that has none. */
export const NO_TIME = 'unknown';

/** What is in something that was added or removed shares its fate. */
export const presenceIn = (outer: Presence, own: Presence): Presence => ({
  inserted: own.inserted ?? outer.inserted,
  deleted: own.deleted ?? outer.deleted,
});

import { ɵOBJECTS as OBJECTS } from 'ngx-quire/document';
import { ɵsettle as settle } from 'ngx-quire/document/changes';
import type { ɵBlock as Block, ɵItem as Item, ɵStamp as Stamp } from 'ngx-quire/document/changes';
import { ɵBREAK as BREAK, ɵnameIn as nameIn } from 'ngx-quire/document/model';

export type { Item, Stamp };
export type Presence = Pick<Item, 'inserted' | 'deleted'>;

/** The time of a change that has none. */
export const NO_TIME = 'unknown';

export const isSameStamp = (a: Stamp | undefined, b: Stamp | undefined): boolean =>
  a === b || (a?.time === b?.time && a?.author === b?.author && a?.name === b?.name);

/** What is in something that was added or removed shares its fate. */
export const presenceIn = (outer: Presence, own: Presence): Presence => ({
  inserted: own.inserted ?? outer.inserted,
  deleted: own.deleted ?? outer.deleted,
});

/** How many of the editor's positions it takes, apart from its children. */
export function ownExtent({ kind, look, text = '', object }: Item): number {
  if (kind !== 'text') return kind === 'end' || (kind === 'block' && look.includes('|<hr')) ? 1 : 0;
  return object && object !== BREAK && !OBJECTS.has(nameIn(object)) ? 0 : text.length;
}

/** Canonical HTML. `settle` writes what is left of the items once one made-up deletion is accepted. */
export function writeItems(items: readonly Item[]): string {
  const deleted = { time: '', author: '', name: '' };
  const lead: Item = { kind: 'text', look: '', text: '', deleted };
  const block = { isTracked: true, items: [lead, ...items] } as unknown as Block;
  const drawing = settle([block], { start: 0, end: 0 }, 'accept', (item) => item === lead);
  return drawing?.pieces.join('') ?? '';
}

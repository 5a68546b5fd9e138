import {
  ɵBLANK_DOCUMENT as BLANK_DOCUMENT,
  ɵTRACKED as TRACKED,
  ɵmapTokens as mapTokens,
} from 'ngx-quire/document';
import { isTracked } from './items';
import type { Item, Stamp } from './items';
import { keptApart } from './formatting';
import { readItems } from './read';
import { isRow, spanOf } from './tables/grid';
import { writeItems } from './write';

export type Verdict = 'accept' | 'reject';
export type Aspect = 'inserted' | 'deleted' | 'formatted';
export type Choice = (item: Item, aspect: Aspect, stamp: Stamp) => boolean;

const ASPECTS: readonly Aspect[] = ['deleted', 'inserted', 'formatted'];

/** What the verdict removes. */
export const leavingOn = (verdict: Verdict): 'inserted' | 'deleted' =>
  verdict === 'accept' ? 'deleted' : 'inserted';

/** An item's stamps. Of formatting, only the latest counts. */
export const stampsOf = (item: Item): [Aspect, Stamp][] =>
  ASPECTS.flatMap((aspect): [Aspect, Stamp][] => {
    const stamp = aspect === 'formatted' ? item.formatted?.[0].stamp : item[aspect];
    return stamp ? [[aspect, stamp]] : [];
  });

/** Has the last word on a table, given as it was and with its changes resolved. */
type TableFinisher = (table: Item, resolved: Item) => Item;

/** Resolves what is tracked about the item itself, and not in it. `undefined` if it goes. */
export function resolveOwn(item: Item, verdict: Verdict, isChosen: Choice): Item | undefined {
  if (!isTracked(item)) return item;
  let { inserted, deleted, formatted = [], formatting } = item;
  if (inserted && isChosen(item, 'inserted', inserted)) {
    if (verdict === 'reject') return undefined;
    inserted = undefined;
  }
  if (deleted && isChosen(item, 'deleted', deleted)) {
    if (verdict === 'accept') return undefined;
    deleted = undefined;
  }
  while (formatted.length > 0 && isChosen(item, 'formatted', formatted[0].stamp)) {
    if (verdict === 'reject') formatting = formatted[0].was;
    // To accept how something looks now is to accept how it got there.
    formatted = verdict === 'reject' ? formatted.slice(1) : [];
  }
  return {
    ...item,
    formatting,
    inserted,
    deleted,
    formatted: formatted.length > 0 ? formatted : undefined,
  };
}

/** A table or a part goes with the last thing in it, unless it is a row that cells from above span. */
function resolveItem(
  item: Item,
  verdict: Verdict,
  isChosen: Choice,
  finish: TableFinisher | undefined,
  isSpanned: boolean,
): Item | undefined {
  const own = resolveOwn(item, verdict, isChosen);
  if (!own?.children) return own;
  const children = resolve(own.children, verdict, isChosen, finish);
  const hasContent = (parts: readonly Item[] = []): boolean =>
    parts.some((part) => item.kind !== 'table' || !part.formatting.startsWith('<colgroup'));
  const isEmptied = item.kind !== 'cell' && hasContent(item.children) && !hasContent(children);
  if (isEmptied && !isSpanned) return undefined;
  const resolved = { ...own, children };
  return finish && item.kind === 'table' ? finish(item, resolved) : resolved;
}

/** Accepts or rejects the chosen changes, or all. */
export function resolve(
  items: readonly Item[],
  verdict: Verdict,
  isChosen: Choice = () => true,
  finish?: TableFinisher,
): Item[] {
  const kept: Item[] = [];
  let lineBefore: Item | undefined;
  let emptied: Item | undefined;
  let spannedRows = 0;
  for (const item of items) {
    const result = resolveItem(item, verdict, isChosen, finish, kept.length < spannedRows);
    if (result && isRow(result))
      for (const { formatting } of result.children ?? [])
        spannedRows = Math.max(spannedRows, kept.length + spanOf(formatting).rows);
    if (!result) {
      if (item.kind === 'table' && !item[leavingOn(verdict)]) emptied = item;
    } else if (result.kind === 'text') {
      kept.push(result);
    } else {
      // A table that has lost its rows one by one stood between two lists, and they stay two.
      const formatting =
        emptied &&
        lineBefore &&
        keptApart(lineBefore.formatting, emptied.formatting, result.formatting);
      kept.push((lineBefore = formatting ? { ...result, formatting } : result));
      emptied = undefined;
    }
  }
  return kept;
}

/** Canonical HTML has few entities. The others pass through behind this noncharacter. */
const AMPERSAND = '\ufdd1';

const OTHER_ENTITY = /&(?!(?:amp|lt|gt|quot|nbsp);)(?=#?\w+;)/g;

export function resolveHtml(html: string, verdict: Verdict, isChosen?: Choice): string {
  if (typeof html !== 'string') throw new TypeError(`${verdict}All() takes a string of HTML.`);
  if (!TRACKED.test(html)) return html;
  const guarded = mapTokens(html, ({ kind, source }) =>
    kind === 'text' ? source.replace(OTHER_ENTITY, AMPERSAND) : source,
  );
  const result = writeItems(resolve(readItems(guarded), verdict, isChosen)).replaceAll(
    AMPERSAND,
    '&',
  );
  return BLANK_DOCUMENT.test(result) ? '' : result;
}

/** The HTML with every tracked change accepted. It needs no editor and no DOM, and does not sanitise. */
export const acceptAll = (html: string): string => resolveHtml(html, 'accept');

/** The HTML as it was before every tracked change. It needs no editor and no DOM, and does not sanitise. */
export const rejectAll = (html: string): string => resolveHtml(html, 'reject');

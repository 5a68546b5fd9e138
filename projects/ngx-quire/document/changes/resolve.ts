import { ɵBLANK_DOCUMENT as BLANK_DOCUMENT, ɵTRACKED as TRACKED } from 'ngx-quire/document';
import { isTracked } from './items';
import type { Item, Stamp } from './items';
import { keptApart } from './looks';
import { readItems } from './read';
import { writeItems } from './write';

export type Verdict = 'accept' | 'reject';
export type Aspect = 'inserted' | 'deleted' | 'formatted';
export type Choice = (item: Item, aspect: Aspect, stamp: Stamp) => boolean;

const ASPECTS: readonly Aspect[] = ['deleted', 'inserted', 'formatted'];

/** Of formatting, only the latest counts. */
export const stampsOf = (item: Item): [Aspect, Stamp][] =>
  ASPECTS.flatMap((aspect): [Aspect, Stamp][] => {
    const stamp = aspect === 'formatted' ? item.formatted?.[0].stamp : item[aspect];
    return stamp ? [[aspect, stamp]] : [];
  });

function resolveItem(item: Item, verdict: Verdict, isChosen: Choice): Item | [] {
  if (!isTracked(item) && !item.children) return item;
  let { inserted, deleted, formatted = [], look } = item;
  if (inserted && isChosen(item, 'inserted', inserted)) {
    if (verdict === 'reject') return [];
    inserted = undefined;
  }
  if (deleted && isChosen(item, 'deleted', deleted)) {
    if (verdict === 'accept') return [];
    deleted = undefined;
  }
  while (formatted.length > 0 && isChosen(item, 'formatted', formatted[0].stamp)) {
    if (verdict === 'reject') look = formatted[0].was;
    // To accept how something looks now is to accept how it got there.
    formatted = verdict === 'reject' ? formatted.slice(1) : [];
  }
  const children = item.children && resolve(item.children, verdict, isChosen);
  const hasContent = (parts: readonly Item[] = []): boolean =>
    parts.some((part) => item.kind !== 'table' || !part.look.startsWith('<colgroup'));
  const isEmptied = item.kind !== 'cell' && hasContent(item.children) && !hasContent(children);
  return isEmptied
    ? []
    : {
        ...item,
        look,
        children,
        inserted,
        deleted,
        formatted: formatted.length > 0 ? formatted : undefined,
      };
}

/** Accepts or rejects the chosen changes, or all. */
export function resolve(
  items: readonly Item[],
  verdict: Verdict,
  isChosen: Choice = () => true,
): Item[] {
  const kept: Item[] = [];
  let lineBefore: Item | undefined;
  let emptied: Item | undefined;
  for (const item of items) {
    const result = resolveItem(item, verdict, isChosen);
    if (!('kind' in result)) {
      if (item.kind === 'table' && !item[verdict === 'accept' ? 'deleted' : 'inserted'])
        emptied = item;
    } else if (result.kind === 'text') {
      kept.push(result);
    } else {
      // A table that has lost its rows one by one stood between two lists, and they stay two.
      const look = emptied && lineBefore && keptApart(lineBefore.look, emptied.look, result.look);
      kept.push((lineBefore = look ? { ...result, look } : result));
      emptied = undefined;
    }
  }
  return kept;
}

/** Canonical HTML has few entities. The others pass through behind this noncharacter. */
const AMPERSAND = '\ufdd1';

export function resolveHtml(html: string, verdict: Verdict, isChosen?: Choice): string {
  if (typeof html !== 'string') throw new TypeError(`${verdict}All() takes a string of HTML.`);
  if (!TRACKED.test(html)) return html;
  const guarded = html.replace(
    /(<(?:"[^"]*"|[^">])*>)|&(?!(?:amp|lt|gt|quot|nbsp);)(?=#?\w+;)/g,
    (_all, tag) => tag ?? AMPERSAND,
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

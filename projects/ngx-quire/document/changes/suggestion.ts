import { ɵtokenize as tokenize } from 'ngx-quire/document';
import type { Block } from './blocks';
import type { Item, Stamp } from './items';
import { isSafeFormatting } from './formatting';
import { resolve } from './resolve';
import { revise } from './revise';
import { itemsOf, windowOf } from './window';
import { writeItems } from './write';

/** Shows whether a last line has kept its end. */
const LAST_LINE: readonly Item[] = [
  { kind: 'text', formatting: '', text: '.' },
  { kind: 'end', formatting: '|<address>' },
];

function tagsIn(items: readonly Item[], tags = new Set<string>()): Set<string> {
  for (const { formatting, children = [] } of items) {
    for (const { kind, source } of tokenize(formatting))
      for (const tag of kind === 'text' ? source.replace(/[\s+|]/g, '') : [source]) tags.add(tag);
    tagsIn(children, tags);
  }
  return tags;
}

/**
 * `tracked`: with this author's changes rejected, the two are the same. `unsafe`: the edit puts text into
 * an element that a sanitiser may remove, with all that is in it.
 */
export function judgeSuggestion(
  before: readonly Block[],
  after: readonly Block[],
  author: string,
): 'tracked' | 'untracked' | 'unsafe' {
  const { old, fresh } = windowOf(before, after);
  const known = tagsIn(itemsOf(old));
  if ([...tagsIn(itemsOf(fresh))].some((tag) => !known.has(tag) && !isSafeFormatting(tag)))
    return 'unsafe';
  const [was, is] = [old, fresh].map((blocks) =>
    writeItems([
      ...resolve(itemsOf(blocks), 'reject', (_item, _aspect, stamp) => stamp.author === author),
      ...LAST_LINE,
    ]),
  );
  return was === is ? 'tracked' : 'untracked';
}

/** The HTML in which an edit that was not tracked, or not all of it, is. */
export const asSuggestion = (
  before: readonly Block[],
  after: readonly Block[],
  stamp: Stamp,
): string => (revise({ before, after, stamp })?.pieces ?? before.map(({ html }) => html)).join('');

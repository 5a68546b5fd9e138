import {
  ɵBLOCKS as BLOCKS,
  escapeHtml,
  isSafeLink,
  ɵisTagMark as isTagMark,
  ɵkindOf as kindOf,
  ɵmarksOf as marksOf,
  ɵmarksOfItem as marksOfItem,
  ɵunescapeHtml as unescapeHtml,
} from 'ngx-quire/document';
import {
  ɵcontinues as continues,
  ɵisGroup as isGroup,
  ɵisItem as isItem,
  ɵlayersOf as layersOf,
  ɵmarksFrom as marksFrom,
  ɵnameIn as nameIn,
} from 'ngx-quire/document/model';
import type { ɵContainer as Container, ɵLineEnd as LineEnd } from 'ngx-quire/document/model';

// Formatting is kept as start tags, from the outside in: `<a href="/a"><strong>` for text, and `<tr>` for a part.
// A line's has its containers, a bar, and its own block: `<ul>+<li>|<p>`. A plus starts a new container.

const TOKEN = /\+?<(?:"[^"]*"|[^">])*> ?|[;|]/g;
const SAFE_TAG = /^\+?<([a-z][a-z\d]*)((?: [a-z][\w:.-]*="[^"]*")*)> ?$/;
const INLINE =
  /^(?:a|abbr|acronym|b|bdi|bdo|big|cite|code|data|del|dfn|em|font|i|ins|kbd|label|mark|nobr|q|rp|rt|ruby|s|samp|small|span|strike|strong|sub|sup|time|tt|u|var)$/;

const isPlainElement = (name: string): boolean => INLINE.test(name) || BLOCKS.has(name);

export function isSafeFormatting(token: string): boolean {
  const [, name, attributes] = SAFE_TAG.exec(token) ?? [];
  if (!name || !isPlainElement(name)) return false;
  return [...attributes.matchAll(/ ([^=]+)="([^"]*)"/g)].every(
    ([, key, value]) =>
      !/^(?:on|is$|popover|data-(?:mce-|fr-|quire-|(?:inserted|deleted|formatted|was|shape)$))/i.test(
        key,
      ) &&
      (!/href|src|background|cite|action/i.test(key) ||
        (!/&(?!amp;|quot;|[lg]t;|nbsp;)/.test(value) && isSafeLink(unescapeHtml(value)))),
  );
}

/** Stored formatting is text that no sanitiser has looked into, and rejecting a change makes it markup. */
export function splitFormattings(stored: string): string[] {
  const formattings = [''];
  for (const token of stored.match(TOKEN) ?? []) {
    if (token === ';') formattings.push('');
    else if (token === '|' || isSafeFormatting(token)) formattings[formattings.length - 1] += token;
  }
  return formattings;
}

export const joinFormattings = (formattings: readonly string[]): string => formattings.join(';');

export const formattingOfLayers = (layers: readonly string[]): string =>
  layers
    .map((layer) =>
      isGroup(layer)
        ? layer
        : isTagMark(layer)
          ? `<${layer}>`
          : `<span style="${escapeHtml(layer)}">`,
    )
    .join('');

export function layersOfFormatting(formatting: string): string[] {
  return (formatting.match(TOKEN) ?? []).flatMap((tag) => {
    if (!tag.startsWith('<')) return [];
    const name = nameIn(tag);
    const style = /^<span style="([^"]*)">$/.exec(tag)?.[1];
    const marks = style
      ? marksOf(name, [['style', unescapeHtml(style)]])
      : tag === `<${name}>`
        ? marksOf(name, [])
        : undefined;
    return marks ?? tag;
  });
}

export function formattingOfEnd({ within, name, attributes }: LineEnd): string {
  const containers = within.map(
    (each) => `${each.opens ? '+' : ''}<${each.name}${each.attributes ?? ''}>`,
  );
  return `${containers.join('')}|${name && `<${name}${attributes}>`}`;
}

export function splitTag(tag: string): { name: string; attributes: string } {
  const name = nameIn(tag);
  return { name, attributes: tag.trimEnd().slice(name.length + 1, -1) };
}

export function endOfFormatting(formatting: string, kind: LineEnd['kind']): LineEnd {
  const tokens: string[] = formatting.match(TOKEN) ?? [];
  const bar = Math.max(tokens.indexOf('|'), 0);
  const within = tokens.slice(0, bar).map((token): Container => {
    const opens = token.startsWith('+');
    const { name, attributes } = splitTag(opens ? token.slice(1) : token);
    return opens ? { name, attributes, opens } : isItem(name) ? { name } : { name, attributes };
  });
  return {
    kind,
    within,
    ...splitTag(tokens.slice(bar + 1).find((each) => each.startsWith('<')) ?? ''),
  };
}

/** The formatting of a line once the one `between` it and `before` has gone, if its container must not join. */
export function keptApart(before: string, between: string, formatting: string): string | undefined {
  const [first, { within: shared }, end] = [before, between, formatting].map((each) =>
    endOfFormatting(each, 'text'),
  );
  const [open, own] = [first, end].map(({ within }) => within[shared.length]);
  if (!open || !own || !continues(own, open)) return undefined;
  const within = end.within.map((each) => (each === own ? { ...own, opens: true } : each));
  return formattingOfEnd({ ...end, within });
}

/** The marks that a line has from its list item. */
export function marksOfLine(formatting: string): readonly string[] {
  const style = /<li [^<>]*\bstyle="([^"]*)"[^<>]*>\|$/.exec(formatting)?.[1];
  return style ? marksOfItem([['style', unescapeHtml(style)]]) : [];
}

/** Its own marks win over those of the same kind. */
export function withMarks(formatting: string, marks: readonly string[]): string {
  const own = layersOfFormatting(formatting);
  const added = marks.filter((mark) => !own.some((layer) => kindOf(layer) === kindOf(mark)));
  return added.length > 0
    ? formattingOfLayers(layersOf(marksFrom([...added, ...own])))
    : formatting;
}

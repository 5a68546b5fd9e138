import {
  ɵBLOCKS as BLOCKS,
  ɵattributeIn as attributeIn,
  ɵattributesIn as attributesIn,
  escapeHtml,
  isSafeLink,
  ɵisTagMark as isTagMark,
  ɵisTrackingAttribute as isTrackingAttribute,
  ɵkindOf as kindOf,
  ɵmarksOfItem as marksOfItem,
  ɵmarksOfTag as marksOfTag,
  ɵnameIn as nameIn,
  ɵsplitTag as splitTag,
  ɵtokenize as tokenize,
} from 'ngx-quire/document';
import {
  ɵcontinues as continues,
  ɵisGroup as isGroup,
  ɵisItem as isItem,
  ɵlayersOf as layersOf,
  ɵmarksFrom as marksFrom,
} from 'ngx-quire/document/model';
import type { ɵContainer as Container, ɵLineEnd as LineEnd } from 'ngx-quire/document/model';

// Formatting is kept as start tags, from the outside in: `<a href="/a"><strong>` for text, and `<tr>` for a part.
// A line's has its containers, a bar, and its own block: `<ul>+<li>|<p>`. A plus starts a new container.

/** Stricter than the tokeniser: a tag that passes reads the same to any parser. */
const SAFE_TAG = /^\+?<([a-z][a-z\d]*)((?: [a-z][\w:.-]*="[^"]*")*)> ?$/;
const INLINE =
  /^(?:a|abbr|acronym|b|bdi|bdo|big|cite|code|data|del|dfn|em|font|i|ins|kbd|label|mark|nobr|q|rp|rt|ruby|s|samp|small|span|strike|strong|sub|sup|time|tt|u|var)$/;

const isPlainElement = (name: string): boolean => INLINE.test(name) || BLOCKS.has(name);

/** Start tags, each with its plus before and its space after, and the signs `;` and `|` between them. */
function tokensOf(formatting: string): string[] {
  const tokens: string[] = [];
  let plus = '';
  for (const { kind, source } of tokenize(formatting)) {
    if (kind !== 'text') tokens.push(plus + source);
    else if (source.startsWith(' ') && tokens.length > 0) tokens[tokens.length - 1] += ' ';
    if (kind === 'text') for (const [sign] of source.matchAll(/[;|]/g)) tokens.push(sign);
    plus = kind === 'text' && source.endsWith('+') ? '+' : '';
  }
  return tokens;
}

const isUnsafeName = (name: string): boolean =>
  /^(?:on|is$|popover|data-(?:mce-|fr-|quire-))/i.test(name) ||
  isTrackingAttribute(name.toLowerCase());

export function isSafeFormatting(token: string): boolean {
  const [, name, attributes] = SAFE_TAG.exec(token) ?? [];
  if (!name || !isPlainElement(name)) return false;
  return attributesIn(attributes).every(
    ({ name: key, value, source }) =>
      !isUnsafeName(key) &&
      (!/href|src|background|cite|action/i.test(key) ||
        (!/&(?!amp;|quot;|[lg]t;|nbsp;)/.test(source) && isSafeLink(value))),
  );
}

/** Stored formatting is text that no sanitiser has looked into, and rejecting a change makes it markup. */
export function splitFormattings(stored: string): string[] {
  const formattings = [''];
  for (const token of tokensOf(stored)) {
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
  return tokensOf(formatting).flatMap((tag) => {
    if (!tag.startsWith('<')) return [];
    // With a space after it, a tag is an element that stays apart from its like.
    return (tag.endsWith('>') && marksOfTag(tag)) || tag;
  });
}

export function formattingOfEnd({ within, name, attributes }: LineEnd): string {
  const containers = within.map(
    (each) => `${each.opens ? '+' : ''}<${each.name}${each.attributes ?? ''}>`,
  );
  return `${containers.join('')}|${name && `<${name}${attributes}>`}`;
}

export function endOfFormatting(formatting: string, kind: LineEnd['kind']): LineEnd {
  const tokens = tokensOf(formatting);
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
  if (!formatting.endsWith('">|')) return [];
  const item = tokensOf(formatting).at(-2)?.replace(/^\+/, '') ?? '';
  const style = nameIn(item) === 'li' && attributeIn(item, 'style');
  return style ? marksOfItem([['style', style]]) : [];
}

/** Adds marks to formatting, whose own marks win over those of the same kind. */
export function withMarks(formatting: string, marks: readonly string[]): string {
  const own = layersOfFormatting(formatting);
  const added = marks.filter((mark) => !own.some((layer) => kindOf(layer) === kindOf(mark)));
  return added.length > 0
    ? formattingOfLayers(layersOf(marksFrom([...added, ...own])))
    : formatting;
}

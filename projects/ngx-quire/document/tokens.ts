import { unescapeHtml } from './markup';

// The tokeniser for HTML that a serialiser wrote: tags and text, with no comments and no raw text. It needs no
// DOM. For HTML from anywhere else there is text/scan.ts.

export interface Token {
  readonly kind: 'text' | 'start' | 'end';
  /** The tag's name in lower case, or `''` for text. */
  readonly name: string;
  readonly source: string;
}

export interface TagAttribute {
  readonly name: string;
  /** The value, with its entities decoded. */
  readonly value: string;
  /** The attribute as it was written, with the space before it. */
  readonly source: string;
}

const TAG_NAME = /<(\/?)([a-z][^\s/>]*)/gi;
const ATTRIBUTE = /\s([^\s=>/]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;

/** The index after the `>` that closes a tag, or 0 if the tag is cut off. */
function tagEnd(html: string, from: number): number {
  for (let at = from; at < html.length; at++) {
    if (html[at] === '>') return at + 1;
    if (html[at] === '"' && (at = html.indexOf('"', at + 1)) < 0) break;
  }
  return 0;
}

/** The tokens' sources add up to any input, in linear time. From a tag that is cut off, the rest is text. */
export function* tokenize(html: string): Generator<Token> {
  let at = 0;
  for (;;) {
    TAG_NAME.lastIndex = at;
    const match = TAG_NAME.exec(html);
    const end = match && tagEnd(html, TAG_NAME.lastIndex);
    if (!end) break;
    const { 1: slash, 2: name, index } = match;
    if (index > at) yield { kind: 'text', name: '', source: html.slice(at, index) };
    at = end;
    yield {
      kind: slash ? 'end' : 'start',
      name: name.toLowerCase(),
      source: html.slice(index, end),
    };
  }
  if (at < html.length) yield { kind: 'text', name: '', source: html.slice(at) };
}

/** The HTML with each token replaced by what `rewrite` gives. */
export const mapTokens = (html: string, rewrite: (token: Token) => string): string =>
  Array.from(tokenize(html), rewrite).join('');

/** The HTML without its tags. Entities stay as they are. */
export const stripTags = (html: string): string =>
  mapTokens(html, ({ kind, source }) => (kind === 'text' ? source : ''));

/** The name of the tag that the HTML starts with, as it was written. */
export const nameIn = (tag: string): string => /^<([^\s/>]*)/.exec(tag)?.[1] ?? '';

/** A start tag's name, and its attributes as they were written, with the leading space. */
export function splitTag(tag: string): { name: string; attributes: string } {
  const name = nameIn(tag);
  return { name, attributes: tag.trimEnd().slice(name.length + 1, -1) };
}

/** The attributes of a start tag, or of the part that `splitTag` gives. */
export const attributesIn = (tag: string): TagAttribute[] =>
  Array.from(tag.matchAll(ATTRIBUTE), ([source, name, double, single, bare]) => ({
    name,
    value: unescapeHtml(double ?? single ?? bare ?? ''),
    source,
  }));

export const attributeIn = (tag: string, name: string): string | undefined =>
  tag.includes(name) ? attributesIn(tag).find((each) => each.name === name)?.value : undefined;

/** A start tag, or its attributes, without those that `isDropped` picks. */
export const withoutAttributes = (tag: string, isDropped: (name: string) => boolean): string =>
  tag.replace(ATTRIBUTE, (source, name: string) => (isDropped(name) ? '' : source));

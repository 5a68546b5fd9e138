import { isSafeLink } from 'ngx-quire/document';
import { ɵisSafeSource as isSafeSource } from 'ngx-quire/document/tree';
import { placeholderOf } from '../html/parts';
import { isObject } from '../html/shown';
import { attributeOf, isElement, isText } from '../html/tree';
import type { HtmlElement, HtmlNode } from '../html/tree';
import { EMPHASES, isEmphasis, marksOf } from './emphasis';
import type { Emphasis, Marks } from './emphasis';
import { destination, escapeText } from './escape';
import { hasTag, inlineHtml, startTag } from './raw-html';

/** What the two ends of an emphasis share. */
export interface Pair {
  readonly emphasis: Emphasis;
  /** Its signs would not be read as such where they stand. */
  hasFailed: boolean;
}

export type Token =
  | { readonly kind: 'text' | 'code' | 'markup' | 'break' | 'link' | 'linkEnd'; value: string }
  | { readonly kind: 'open' | 'close'; readonly pair: Pair };

interface Leaf {
  readonly kind: 'text' | 'space' | 'code' | 'markup' | 'break';
  readonly value: string;
  readonly marks: Marks;
}

interface Group {
  readonly kind: 'group';
  readonly start: Token;
  readonly end: Token;
  readonly items: readonly Item[];
  /** The emphasis on all that it holds, if that means the same around it. */
  readonly shared: Marks;
  marks: Marks;
}

type Item = Leaf | Group;

const isBlank = ({ kind }: Item): boolean => kind === 'space' || kind === 'break';

export const hasOnly = (element: HtmlElement, names: RegExp): boolean =>
  element.attrs.every(({ name }) => names.test(name));

const isPlainCode = (node: HtmlNode): boolean =>
  isText(node)
    ? !/[\n\r]/.test(node.value)
    : isElement(node) && isEmphasis(node) && node.childNodes.every(isPlainCode);

/** Emphasis can neither start nor end with a space, so those at a text's edges are items. */
function addText(value: string, marks: Marks, items: Item[]): void {
  const start = marks ? value.length - value.trimStart().length : 0;
  const end = marks ? Math.max(value.trimEnd().length, start) : value.length;
  if (start > 0) items.push({ kind: 'space', value: value.slice(0, start), marks });
  if (end > start) items.push({ kind: 'text', value: value.slice(start, end), marks });
  if (end < value.length) items.push({ kind: 'space', value: value.slice(end), marks });
}

function picture(element: HtmlElement): string | undefined {
  const address = attributeOf(element, 'src');
  if (!address || !isSafeSource(address) || !hasOnly(element, /^(?:src|alt|title)$/))
    return undefined;
  const alt = escapeText(attributeOf(element, 'alt') ?? '', {
    startsLine: false,
    endsLine: false,
    isInBrackets: true,
    isInLink: false,
    isBeforeLink: false,
    hasTildes: true,
  });
  return `![${alt}]${destination(address, attributeOf(element, 'title') || undefined)}`;
}

/** A link that shows its own address, as `<address>`. */
function autolink(link: HtmlElement, address: string): string | undefined {
  const [text, more] = link.childNodes;
  if (!text || more || !isText(text) || link.attrs.length > 1) return undefined;
  const isAddress =
    text.value === address
      ? /^[a-z][a-z\d+.-]{1,31}:[!#$&-;=?-[\]-~]+$/i.test(address) && !/&#?\w+;|xn--/.test(address)
      : address === `mailto:${text.value}` &&
        /^[\w.+-]+@[a-z\d]{1,63}(?:\.[a-z\d]{1,63})+$/i.test(text.value);
  return isAddress ? `<${text.value}>` : undefined;
}

interface Place {
  readonly marks: Marks;
  readonly isInLink: boolean;
  /** `span`: written between backticks. `tag`: written between tags. */
  readonly code?: 'span' | 'tag';
}

function collect(nodes: readonly HtmlNode[], place: Place, items: Item[]): Item[] {
  for (const node of nodes) {
    if (isElement(node)) collectElement(node, place, items);
    else if (!isText(node)) continue;
    else if (place.code === 'span')
      items.push({ kind: 'code', value: node.value, marks: place.marks });
    else addText(node.value, place.marks, items);
  }
  return items;
}

function collectElement(element: HtmlElement, place: Place, items: Item[]): unknown {
  const { tagName, attrs, childNodes } = element;
  const { marks } = place;
  if (isEmphasis(element) || !hasTag(element))
    return collect(childNodes, { ...place, marks: marks | marksOf(element) }, items);
  if (tagName === 'br') return items.push({ kind: 'break', value: '', marks });
  if (tagName === 'code' && attrs.length === 0 && childNodes.every(isPlainCode))
    return collect(childNodes, { ...place, code: 'span' }, items);
  if (isObject(element)) {
    const value = (tagName === 'img' && picture(element)) || inlineHtml(element);
    return items.push({ kind: 'markup', value, marks });
  }
  // In code, only a chip is filled.
  const placeholder = place.code ? undefined : placeholderOf(element);
  if (placeholder) return addText(placeholder, marks, items);

  const address = tagName === 'a' ? attributeOf(element, 'href') : undefined;
  const isLink =
    address !== undefined &&
    !place.isInLink &&
    isSafeLink(address) &&
    hasOnly(element, /^(?:href|title)$/);
  const short = isLink && autolink(element, address);
  if (short) return items.push({ kind: 'markup', value: short, marks });

  const code = tagName === 'code' ? 'tag' : place.code;
  const inner = collect(childNodes, { marks, code, isInLink: place.isInLink || isLink }, []);
  const shared = /^(?:a|code|sub|sup)$/.test(tagName)
    ? inner.reduce((all, item) => all & item.marks, inner[0]?.marks ?? 0)
    : 0;
  // Code with `]:` could make a definition of the link, which a title rules out.
  const mayDefine = inner.some((item) => item.kind === 'code' && item.value.includes(']:'));
  const title = attributeOf(element, 'title') || (mayDefine ? '' : undefined);
  const [start, end]: Token[] = isLink
    ? [
        { kind: 'link', value: '[' },
        { kind: 'linkEnd', value: `]${destination(address, title)}` },
      ]
    : [
        { kind: 'markup', value: startTag(element) },
        { kind: 'markup', value: `</${tagName}>` },
      ];
  return items.push({ kind: 'group', start, end, items: inner, shared, marks });
}

/** Puts the longest-running emphasis outermost, and leaves spaces and breaks at its edges outside. */
function nest(
  items: readonly Item[],
  from: number,
  to: number,
  open: Marks,
  tokens: Token[],
): void {
  for (let at = from; at < to;) {
    const item = items[at];
    let longest: Emphasis | undefined;
    let end = at;
    for (const emphasis of item.marks & ~open && !isBlank(item) ? EMPHASES : []) {
      let reach = at;
      while (reach < to && items[reach].marks & emphasis.bit & ~open) reach++;
      while (reach > at && isBlank(items[reach - 1])) reach--;
      if (reach <= end) continue;
      longest = emphasis;
      end = reach;
    }
    if (longest) {
      const pair = { emphasis: longest, hasFailed: false };
      tokens.push({ kind: 'open', pair });
      nest(items, at, end, open | longest.bit, tokens);
      tokens.push({ kind: 'close', pair });
    } else if (item.kind === 'group') {
      tokens.push(item.start);
      nestAll(item.items, open, tokens);
      tokens.push(item.end);
    } else {
      tokens.push({ kind: item.kind === 'space' ? 'text' : item.kind, value: item.value });
    }
    at = Math.max(end, at + 1);
  }
}

function nestAll(items: readonly Item[], open: Marks, tokens: Token[]): Token[] {
  // A value has emphasis inside a link, but people let it run across one.
  items.forEach((item, at) => {
    if (item.kind === 'group')
      item.marks |= item.shared & ((items[at - 1]?.marks ?? 0) | (items[at + 1]?.marks ?? 0));
  });
  nest(items, 0, items.length, open, tokens);
  return tokens;
}

/** The inline nodes between two blocks, in the order in which Markdown writes them. */
export const readLine = (nodes: readonly HtmlNode[], marks: Marks): Token[] =>
  nestAll(collect(nodes, { marks, isInLink: false }, []), 0, []);

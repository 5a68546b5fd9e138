import { declarationsOf, openTag } from './markup';
import type { Attribute } from './markup';
import { attributesIn, nameIn } from './tokens';

/**
 * Character formatting whose nesting carries no meaning: a tag name, or one CSS declaration.
 * Engines nest these differently, so they are flattened and nested again in one way.
 */
export type Mark = string;

export interface Marked {
  marks: readonly Mark[];
}

const TAG_ORDER = ['strong', 'em', 'u', 's'];
const SYNONYMS = new Map([
  ['b', 'strong'],
  ['i', 'em'],
  ['strike', 's'],
]);
// Relative sizes multiply when nested, so only absolute ones can be flattened.
const FLAT_STYLE = /^(?:color|background-color|font-family): [^!]+$|^font-size: [\d.]+p[xt];$/;

export const isTagMark = (mark: Mark): boolean => TAG_ORDER.includes(mark);

/** The marks that an element amounts to, or `undefined` if it has to stay as it is. */
export function marksOf(name: string, attributes: readonly Attribute[]): Mark[] | undefined {
  if (attributes.length === 0) {
    const tag = SYNONYMS.get(name) ?? name;
    if (isTagMark(tag)) return [tag];
    return name === 'span' ? [] : undefined;
  }
  if (name !== 'span' || attributes.length > 1 || attributes[0][0] !== 'style') return undefined;
  const declarations = declarationsOf(attributes[0][1]);
  return declarations.every((declaration) => FLAT_STYLE.test(declaration))
    ? declarations
    : undefined;
}

/** The marks that a start tag of canonical HTML amounts to, or `undefined` if it is no mere mark. */
export function marksOfTag(tag: string): Mark[] | undefined {
  const attributes = attributesIn(tag).map(({ name, value }): Attribute => [name, value]);
  return marksOf(nameIn(tag), attributes);
}

const TAG_OF_STYLE = new Map([
  ['font-weight: bold;', 'strong'],
  ['font-style: italic;', 'em'],
]);

/** Both engines style an item to style its bullet, but Froala then leaves the text unmarked. */
export function marksOfItem(attributes: readonly Attribute[]): Mark[] {
  const style = attributes.find(([name]) => name === 'style')?.[1] ?? '';
  return declarationsOf(style)
    .filter((declaration) => !declaration.startsWith('background'))
    .flatMap(
      (declaration) =>
        TAG_OF_STYLE.get(declaration) ?? (FLAT_STYLE.test(declaration) ? declaration : []),
    );
}

export const kindOf = (mark: Mark): string => mark.split(':', 1)[0];

/** An inner mark replaces an outer one of the same kind. */
export function addMarks(outer: readonly Mark[], inner: readonly Mark[]): readonly Mark[] {
  if (outer.length === 0 && inner.length === 1) return inner;
  return inner.reduce(
    (marks, mark) => [...marks.filter((other) => kindOf(other) !== kindOf(mark)), mark],
    outer,
  );
}

/** Writes the items with the longest-running mark outermost. */
export function nestMarks<T extends Marked>(
  items: readonly T[],
  write: (item: T) => string,
  open: readonly Mark[] = [],
): string {
  let html = '';
  for (let start = 0; start < items.length;) {
    const { marks } = items[start];
    const pending = open.length > 0 ? marks.filter((mark) => !open.includes(mark)) : marks;
    if (pending.length === 0) {
      html += write(items[start++]);
      continue;
    }
    const ends = pending.map((mark) => {
      let end = start + 1;
      while (items[end]?.marks.includes(mark)) end++;
      return end;
    });
    const end = Math.max(...ends);
    const longest = pending.filter((_mark, index) => ends[index] === end);
    html += wrap(nestMarks(items.slice(start, end), write, [...open, ...longest]), longest);
    start = end;
  }
  return html;
}

function wrap(html: string, marks: readonly Mark[]): string {
  const tagged = TAG_ORDER.reduceRight(
    (inner, tag) => (marks.includes(tag) ? `<${tag}>${inner}</${tag}>` : inner),
    html,
  );
  if (marks.every(isTagMark)) return tagged;
  const style = marks
    .filter((mark) => !isTagMark(mark))
    .sort()
    .join(' ');
  return `${openTag('span', [['style', style]])}${tagged}</span>`;
}

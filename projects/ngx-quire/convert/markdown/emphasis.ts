import { stylesOf } from '../html/shown';
import type { HtmlElement } from '../html/tree';

/** A set of these, as bits. */
export type Marks = number;

export interface Emphasis {
  readonly bit: Marks;
  readonly sign: string;
  readonly tag: string;
}

const STRONG = 1;
const EM = 2;
const STRIKE = 4;

/** Outermost first. */
export const EMPHASES: readonly Emphasis[] = [
  { bit: STRIKE, sign: '~~', tag: 's' },
  { bit: STRONG, sign: '**', tag: 'strong' },
  { bit: EM, sign: '*', tag: 'em' },
];

function marksOfName(name: string): Marks {
  if (name === 'strong' || name === 'b') return STRONG;
  if (name === 'em' || name === 'i') return EM;
  return name === 's' || name === 'strike' || name === 'del' ? STRIKE : 0;
}

export function marksOfStyle(name: string, value: string): Marks {
  if (name === 'font-weight') return /^(?:bold|bolder|[6-9]00)$/.test(value) ? STRONG : 0;
  if (name === 'font-style') return value === 'italic' ? EM : 0;
  return /^text-decoration(?:-line)?$/.test(name) && value === 'line-through' ? STRIKE : 0;
}

/** The emphasis that an element gives, by its name and its style. */
export function marksOf(element: HtmlElement): Marks {
  let marks = marksOfName(element.tagName);
  if (element.attrs.length === 0) return marks;
  for (const [name, value] of stylesOf(element)) {
    if (name === 'font-weight') marks &= ~STRONG;
    if (name === 'font-style') marks &= ~EM;
    marks |= marksOfStyle(name, value);
  }
  return marks;
}

/** Whether its attributes say nothing but emphasis. `ignored` is one that the caller writes. */
export const hasOnlyEmphasis = (element: HtmlElement, ignored?: string): boolean =>
  element.attrs.every(
    ({ name }) =>
      name === ignored ||
      (name === 'style' && [...stylesOf(element)].every((style) => marksOfStyle(...style))),
  );

export const isEmphasis = (element: HtmlElement): boolean =>
  (element.tagName === 'span' || marksOfName(element.tagName) > 0) && hasOnlyEmphasis(element);

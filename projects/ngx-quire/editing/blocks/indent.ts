import type { EditTarget } from '../command';
import { PARAGRAPHS, ancestorsOf, keepOpen } from '../elements';
import { liftItem } from './lift';
import { directionOf, itemOf, itemsOf, ownParagraph, paragraphFor, selectedLines } from './lines';
import type { Line } from './lines';
import { isNested, mendNesting } from './list-structure';
import {
  adjacentGroups,
  beside,
  inheritAttribute,
  isBlank,
  isItem,
  isList,
  loosenText,
  removeStyles,
} from './structure';

/** One step of a paragraph's indent. */
export interface IndentStep {
  /** Pixels, or a CSS length. 40 by default. */
  readonly size?: number | string;
  readonly property?: 'margin' | 'padding';
}

interface Length {
  readonly amount: number;
  readonly unit: string;
}

const PIXELS: Partial<Record<string, number>> = {
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 9.6 / 2.54,
};

/** `undefined` unless it is a length above zero. */
export function parseLength(size: number | string): Length | undefined {
  const [, amount, unit] =
    /^(\d*\.?\d+)([a-z]+|%)$/.exec(typeof size === 'number' ? `${size}px` : size) ?? [];
  return Number(amount) > 0 ? { amount: Number(amount), unit } : undefined;
}

/** Moves items by a level, with their sub-items, and other lines by a step. */
export function shiftLines(
  lines: readonly Line[],
  steps: 1 | -1,
  step: IndentStep,
  root: HTMLElement,
): void {
  const paragraphs = lines.filter((line) => !itemOf(line, root));
  // All are read before any is changed, so that styles are worked out once.
  const sides = paragraphs.map((line) => (directionOf(line) === 'rtl' ? 'right' : 'left'));
  paragraphs.forEach((line, index) => {
    const paragraph = steps > 0 ? paragraphFor(line) : ownParagraph(line);
    if (paragraph) shiftParagraph(paragraph, sides[index], steps, step);
  });

  const selected = itemsOf(lines, root);
  new Set(selected.flatMap((item) => ancestorsOf(item, root).filter(isList))).forEach(mendNesting);
  const items = outermost(selected, root);
  if (steps > 0) return adjacentGroups(items).forEach(sinkItems);
  const nested = items.filter((item) => isNested(item, root));
  const topLevel = items.filter((item) => !isNested(item, root));
  const holders = new Set(topLevel.map((item) => item.parentElement?.parentElement ?? null));
  // Nested ones from the last, as each takes the items after it along.
  for (const item of [...nested.reverse(), ...topLevel]) liftItem(item, root);
  holders.forEach(loosenText);
}

/** Whether the selection starts in an item that can go a level in, or out without leaving its list. */
export function canIndentItem(target: EditTarget, direction: 'indent' | 'outdent'): boolean {
  const line = selectedLines(target).next().value;
  const item = line && itemOf(line, target.root);
  if (!item) return false;
  return direction === 'indent' ? !!hostFor(item) : isNested(item, target.root);
}

function outermost(items: readonly HTMLElement[], root: Element): HTMLElement[] {
  const all = new Set(items);
  return items.filter(
    (item) => !ancestorsOf(item, root).some((each) => each !== item && all.has(each)),
  );
}

/** What stands before an item and can take it in. */
function hostFor(item: Element): HTMLElement | undefined {
  const previous = beside(item, 'previousSibling');
  return isItem(previous) || isList(previous) ? (previous as HTMLElement) : undefined;
}

function sinkItems(items: readonly HTMLElement[]): void {
  const host = hostFor(items[0]);
  if (!host) return;
  const list = host.parentElement as HTMLElement;
  let sublist = (
    isList(host) ? host : [...host.childNodes].findLast((child) => !isBlank(child))
  ) as HTMLElement | undefined;
  if (!sublist || !isList(sublist)) {
    keepOpen(host);
    sublist = host.appendChild(host.ownerDocument.createElement(list.localName));
    inheritAttribute(sublist, list, 'class');
  }
  for (const item of items) item.removeAttribute('value');
  sublist.append(...items);
}

function shiftParagraph(
  paragraph: HTMLElement,
  side: string,
  steps: 1 | -1,
  { size = 40, property = 'margin' }: IndentStep,
): void {
  const step = parseLength(size) ?? { amount: 40, unit: 'px' };
  const lengthOf = (name: string): Length | undefined =>
    parseLength(paragraph.style.getPropertyValue(name));
  // An indent that is spelt otherwise goes on in its own spelling. The padding of a box is no indent.
  const kinds =
    paragraph.matches(PARAGRAPHS) && steps < 0 ? [property, 'margin', 'padding'] : [property];
  const names = kinds.flatMap((kind) => [`${kind}-${side}`, `${kind}-inline-start`]);
  const name = names.find(lengthOf) ?? names[0];
  const present = lengthOf(name);
  if (!present && steps < 0) return;
  const next = Number(((present ? amountIn(step, present) : 0) + steps * step.amount).toFixed(3));
  if (next > 0) return paragraph.style.setProperty(name, next + step.unit);
  removeStyles(paragraph, name);
  loosenText(paragraph.parentElement);
}

/** A length in the step's unit. One that cannot be converted counts as one step. */
function amountIn(step: Length, { amount, unit }: Length): number {
  if (unit === step.unit) return amount;
  const [from, to] = [PIXELS[unit], PIXELS[step.unit]];
  return from && to ? (amount * from) / to : step.amount;
}

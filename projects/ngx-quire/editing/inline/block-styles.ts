import { ɵisBlock as isBlock, ɵisElement as isElement } from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { ancestorsOf, hasContent, isAtom } from '../elements';
import { eachLeafIn, rangeAround } from '../selected';
import { valueAt } from './read';
import { isBreak, isInLine, showsFormats } from './selected-text';
import { TEXT_FORMATS, declare, markFor } from './text-formats';
import type { TextFormat } from './text-formats';
import { adjacentRuns, wrapRun } from './wrap';

// Character formats that a block has in its style, for all the text in it.

/** These hand a style on to their items and cells. */
const CONTAINERS = 'ul, ol, dl, table, thead, tbody, tfoot, tr, colgroup';

export const isItem = ({ localName }: Element): boolean => localName === 'li';

/** The blocks around the nodes, each one before those that it holds. */
export function blocksAround(nodes: readonly Node[], root: Element): HTMLElement[] {
  const elements = nodes.flatMap((node) => ancestorsOf(node.parentNode ?? node, root).reverse());
  return [...new Set(elements)].filter(isBlock);
}

function marksOf(block: HTMLElement): [TextFormat, HTMLElement][] {
  return Object.values(TEXT_FORMATS).flatMap((format): [TextFormat, HTMLElement][] => {
    const value = format.style && format.read(block);
    return typeof value === 'string' ? [[format, markFor(block.ownerDocument, format, value)]] : [];
  });
}

/** The same look as the item's own styles give, as elements for its text, outermost first. */
export const marksOfItem = (item: HTMLElement): HTMLElement[] =>
  marksOf(item).map(([, mark]) => mark);

/** Whether anything in the node takes the format from further out. */
function inherits(node: Node, format: TextFormat): boolean {
  if (isBreak(node)) return !hasContent(node.parentNode ?? node);
  if (!isElement(node) || isAtom(node) || !node.firstChild)
    return hasContent(node) && isInLine(node);
  if (format.read(node as HTMLElement) !== undefined) return false;
  return [...node.childNodes].some((child) => inherits(child, format));
}

function handDown(block: HTMLElement, format: TextFormat, value: string): void {
  const mark = markFor(block.ownerDocument, format, value);
  for (const child of [...block.children] as HTMLElement[]) {
    if (!isBlock(child) || !inherits(child, format)) continue;
    const isStyled = format.style && format !== TEXT_FORMATS.backgroundColor;
    if (isStyled && !child.matches(CONTAINERS)) declare(child, format, value);
    else if (!isAtom(child)) handDown(child, format, value);
  }
  for (const run of adjacentRuns([...block.childNodes].filter((child) => !isBlock(child)))) {
    if (run.some((node) => !isBreak(node) && inherits(node, format))) wrapRun(run, mark);
  }
}

/** Moves a format from a block to what it holds, where a part of it can be changed. */
export function lowerFormat(block: HTMLElement, format: TextFormat): void {
  const value = format.read(block);
  if (typeof value !== 'string') return;
  handDown(block, format, value);
  format.erase(block);
}

/** Lowers each of the block's formats whose element passes the test. */
export function lowerFormats(block: HTMLElement, test: (mark: HTMLElement) => boolean): void {
  for (const [format, mark] of marksOf(block)) if (test(mark)) lowerFormat(block, format);
}

/** Gives the item's marker the format, if all its text has it. Sub-items count, as they would inherit it. */
export function raiseFormat(
  item: HTMLElement,
  format: TextFormat,
  value: string,
  target: EditTarget,
): void {
  // A relative size would count twice.
  if (!format.marksItem || (format === TEXT_FORMATS.fontSize && !/\dp[xt]$/.test(value))) return;
  for (const leaf of eachLeafIn(rangeAround(item), target)) {
    if (showsFormats(leaf) && valueAt(leaf, format, target.root) !== value) return;
  }
  if (format.read(item) !== value) declare(item, format, value);
}

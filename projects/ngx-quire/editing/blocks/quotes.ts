import { ɵisBlock as isBlock } from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { ancestorsOf } from '../elements';
import { ownParagraph, wrapText } from './lines';
import type { Line } from './lines';
import { joinBackward, joinForward, splitAround, splitBefore } from './list-structure';
import {
  beside,
  dissolve,
  inheritAttribute,
  isList,
  loosenText,
  wrap,
  wrapLooseText,
} from './structure';

const CELLS = 'td, th, caption';
const ROWS = 'table, thead, tbody, tfoot, tr';
/** A quote goes around these, and not between their parts. */
const WHOLES = 'ul, ol, li, dl, dt, dd, figure, figcaption, summary, legend';

const isQuote = (node: Node | null): boolean => node?.nodeName === 'BLOCKQUOTE';

export const isQuoted = ({ node }: Line, root: Element): boolean =>
  ancestorsOf(node, root).some(isQuote);

function groupBy<Key>(
  nodes: readonly ChildNode[],
  keyOf: (node: ChildNode) => Key,
): Map<Key, ChildNode[]> {
  const groups = new Map<Key, ChildNode[]>();
  for (const node of nodes) {
    const key = keyOf(node);
    if (!groups.get(key)?.push(node)) groups.set(key, [node]);
  }
  return groups;
}

/** A node that moves with its line. Loose text may need a paragraph for that. */
function handleOf(line: Line, needsParagraph: (holder: Element) => boolean): ChildNode {
  if (line.kind === 'sealed' || ownParagraph(line)) return line.node;
  const holder = (line.kind === 'loose' ? line.node.parentNode : line.node) as Element;
  return needsParagraph(holder) ? wrapText(line, 'p') : line.node;
}

/** What moves for a node inside `container`: a child, or a part of one that `canSplit`. */
function unitOf(node: ChildNode, container: Element, canSplit: (node: Node) => boolean): ChildNode {
  return ancestorsOf(node, container).findLast((each) => !canSplit(each)) ?? node;
}

/** Takes the lines out of every quote around them. */
export function removeQuote(lines: readonly Line[], root: Element): void {
  const nodes = lines.filter((line) => isQuoted(line, root)).map((line) => handleOf(line, isQuote));
  const quoteOf = (node: Node): HTMLElement | undefined =>
    ancestorsOf(node, root).findLast(isQuote);
  const canSplit = (node: Node): boolean => isList(node) || isQuote(node);
  while (nodes.some(quoteOf)) {
    groupBy(nodes, quoteOf).forEach((inside, quote) => {
      if (!quote) return;
      const [first, last] = [inside[0], inside[inside.length - 1]].map((node) =>
        unitOf(node, quote, canSplit),
      );
      const part = splitAround(quote, first, last);
      const { parentElement: holder, firstElementChild: start } = part;
      const end = dissolve(part);
      if (end) joinForward(end);
      if (start?.parentNode && isList(start)) joinBackward(start as HTMLElement);
      if (!isQuote(start)) loosenText(holder);
    });
  }
}

/** Quotes the lines and all between them. Within a table, each cell gets its own quote. */
export function makeQuote(lines: readonly Line[], { root }: EditTarget): void {
  const whole = holderOf(lines[0].node, lines[lines.length - 1].node, root);
  // What goes in whole stays as it is inside.
  const needsParagraph = (holder: Element): boolean =>
    holder === whole || (whole.matches(ROWS) && !holder.matches(WHOLES));
  const nodes = lines.map((line) => handleOf(line, needsParagraph));
  if (!whole.matches(ROWS)) return quoteBetween(nodes, root);
  const cellOf = (node: Node): unknown =>
    ancestorsOf(node, whole).findLast((each) => each.matches(CELLS));
  groupBy(nodes, cellOf).forEach((inside) => quoteBetween(inside, root));
}

/** The nearest element around both nodes that is no part of a list or the like. */
function holderOf(first: Node, last: Node, root: Element): Element {
  const holds = (each: Element): boolean =>
    each.contains(last) &&
    isBlock(each) &&
    !each.matches(WHOLES) &&
    (each !== first || each.matches(CELLS));
  return ancestorsOf(first, root).find(holds) ?? root;
}

function quoteBetween(nodes: readonly ChildNode[], root: Element): void {
  const [firstNode, lastNode] = [nodes[0], nodes[nodes.length - 1]];
  let holder = holderOf(firstNode, lastNode, root);
  while (holder.matches(ROWS)) holder = holderOf(holder, holder, root);
  if (ancestorsOf(holder, root).some(isQuote)) return;
  const [first, last] = [firstNode, lastNode].map((node) =>
    unitOf(node, holder, (each) => isList(each) && each.parentNode === holder),
  );
  const topOf = (node: ChildNode): ChildNode => ancestorsOf(node, holder).at(-1) ?? node;
  const next = last !== topOf(last) && beside(last, 'nextSibling');
  if (next) splitBefore(next);
  if (first !== topOf(first)) splitBefore(first);

  const units: ChildNode[] = [];
  const end = topOf(last);
  for (let at: ChildNode | null = topOf(first); at; at = at === end ? null : at.nextSibling)
    units.push(at);
  const quote = wrap(units, root.ownerDocument.createElement('blockquote'));
  for (const inner of units.filter(isQuote) as HTMLElement[]) {
    for (const name of inner.getAttributeNames()) inheritAttribute(quote, inner, name);
    if (quote.id === inner.id) inner.removeAttribute('id');
    dissolve(inner);
  }
  const previous = beside(quote, 'previousSibling');
  const joined =
    isQuote(previous) && !quote.hasAttributes() ? join(previous as HTMLElement, quote) : quote;
  const following = beside(joined, 'nextSibling') as HTMLElement | null;
  if (following && isQuote(following) && (!joined.hasAttributes() || isRestOf(joined, following)))
    join(joined, following);
}

const isRestOf = (first: Element, second: Element): boolean =>
  !second.id &&
  [...first.getAttributeNames(), ...second.getAttributeNames()].every(
    (name) => name === 'id' || first.getAttribute(name) === second.getAttribute(name),
  );

function join(first: HTMLElement, second: HTMLElement): HTMLElement {
  for (const name of second.getAttributeNames()) inheritAttribute(first, second, name);
  wrapLooseText(first);
  wrapLooseText(second);
  const seam = first.lastElementChild;
  first.append(...second.childNodes);
  second.remove();
  if (seam) joinForward(seam);
  return first;
}

import {
  ɵisBlock as isBlock,
  ɵisElement as isElement,
  ɵrangeOf as rangeOf,
} from 'ngx-quire/document';
import { PARAGRAPHS, ancestorsOf, ownAttributes } from '../elements';
import { isBlockObject, isSolid } from '../neighbours';
import { entryOf, firstShown, opposite, shownBeside } from '../units';
import type { Scope, Side } from '../units';

/** A place beside a block that no caret can reach, as no ordinary line stands there. */
export interface Gap {
  readonly block: Element;
  readonly side: Side;
}

/** Whether what is typed at this edge of the node would stay in a box. Inside other blocks, only solid ones count. */
function isClosed(node: Node, edge: Side, isTopLevel: boolean, scope: Scope): boolean {
  if (!isElement(node) || !isBlock(node)) return false;
  if (isSolid(node)) return true;
  if (!isTopLevel || (node.matches(PARAGRAPHS) && node.localName !== 'pre')) return false;
  const isPlainDiv = node.localName === 'div' && ownAttributes(node, scope.artefacts).length === 0;
  if (!isPlainDiv && !node.matches('ul, ol, li')) return true;
  const inner = firstShown(entryOf(node, opposite(edge)), opposite(edge), scope);
  return !!inner && isClosed(inner, edge, true, scope);
}

/** The gap on one side of a node, if there is one. */
export function gapBeside(node: Node, side: Side, scope: Scope): Gap | undefined {
  const parent = node.parentElement;
  const isTopLevel = parent === scope.root;
  if (!parent || !isClosed(node, side, isTopLevel, scope)) return undefined;
  const next = shownBeside(node, side, scope);
  // At the edge of any other container, the gap is beside that container.
  const isThere = next
    ? (isTopLevel || parent.matches('td, th, li, div, section, article, aside, blockquote')) &&
      isClosed(next, opposite(side), isTopLevel, scope)
    : isTopLevel || parent.matches('td, th');
  return isThere ? { block: node as Element, side } : undefined;
}

/** A block with no line for the caret. */
const isPassed = (node: Node): boolean =>
  node.nodeName === 'COLGROUP' || (isBlock(node) && isBlockObject(node));

/** What a caret meets on leaving a line: a gap, or a node with text. Up and down skip the rest of a row. */
export function stopPast(
  line: Node,
  side: Side,
  isVertical: boolean,
  scope: Scope,
): Gap | ChildNode | undefined {
  for (let node: Node | null = line; node && node !== scope.root;) {
    if (isVertical && /^T[DH]$/.test(node.nodeName))
      node = outerRowOf(node as HTMLTableCellElement, side);
    const gap = gapBeside(node, side, scope);
    if (gap) return gap;
    const next = shownBeside(node, side, scope);
    if (next && !isPassed(next)) return next;
    node = next ?? node.parentNode;
  }
  return undefined;
}

/** The gap at an end of the document, if a block with no line for the caret stands there. */
export function gapAtEnd(side: Side, scope: Scope): Gap | undefined {
  const inwards = opposite(side);
  const block = firstShown(entryOf(scope.root, inwards), inwards, scope);
  return block && isPassed(block) ? gapBeside(block, side, scope) : undefined;
}

function outerRowOf(cell: HTMLTableCellElement, side: Side): Element {
  let row = cell.parentElement as Element;
  for (let span = side === 'after' ? cell.rowSpan : 1; span > 1; span--)
    row = row.nextElementSibling ?? row;
  return row;
}

/** The gap at a height in a container, where that is above, between or below its blocks. */
export function gapAt(container: Element, y: number, scope: Scope): Gap | undefined {
  if (ancestorsOf(container, scope.root).some(isBlockObject)) return undefined;
  let above: Element | undefined;
  for (
    let node = firstShown(container.firstChild, 'after', scope);
    node;
    node = shownBeside(node, 'after', scope)
  ) {
    if (!isElement(node)) return undefined;
    const { top, bottom } = node.getBoundingClientRect();
    if (y < top) return gapBeside(node, 'before', scope);
    if (y <= bottom) return undefined;
    above = node;
  }
  return above && gapBeside(above, 'after', scope);
}

/** The first place for a caret that enters a node on its way towards `side`. */
export function caretAtEntry(node: Node, side: Side, { root, artefacts }: Scope): Range {
  if (isBlock(node)) return rangeOf(node as Element, side === 'after' ? 'start' : 'end', artefacts);
  const caret = root.ownerDocument.createRange();
  caret.selectNode(node);
  caret.collapse(side === 'after');
  return caret;
}

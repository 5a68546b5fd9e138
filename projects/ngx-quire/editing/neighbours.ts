import { ɵisBlock as isBlock, ɵisElement as isElement } from 'ngx-quire/document';
import { ancestorsOf, isAtom } from './elements';
import type { Marker } from './marker';
import { entryOf, firstShown, opposite, shownBeside } from './units';
import type { Scope, Side } from './units';

/** Text never joins across the edge of one of these. */
const COMPARTMENTS = 'td, th, caption, figure, figcaption, details, summary, nav';

/** A rule or an atom, which one key deletes. */
export const isBlockObject = (node: Node): boolean => node.nodeName === 'HR' || isAtom(node);

/** A block that no line joins, and beside which a caret may have no line to stand in. */
export const isSolid = (node: Node): boolean =>
  isElement(node) &&
  isBlock(node) &&
  (isBlockObject(node) || node.matches('table, figure, details, nav'));

export const isTablePart = ({ nodeName }: Node): boolean =>
  /^(?:THEAD|TBODY|TFOOT|TR|TD|TH|CAPTION|COLGROUP|COL)$/.test(nodeName);

export const compartmentOf = ({ ancestors, scope }: Marker): HTMLElement =>
  ancestors.find((element) => element.matches(COMPARTMENTS)) ?? scope.root;

/** Goes down into a block, to a solid block, an empty one, or the nearest node of a line. */
export function descend(start: ChildNode, side: Side, scope: Scope): ChildNode {
  let node = start;
  while (isBlock(node) && !isSolid(node)) {
    let child = firstShown(entryOf(node, side), side, scope);
    while (child?.nodeName === 'COLGROUP') child = shownBeside(child, side, scope);
    if (!child) break;
    node = child;
  }
  return node;
}

/** What comes after or before the marker's line in its compartment, as `descend` gives it. */
export function neighbourOf(marker: Marker, side: Side): ChildNode | undefined {
  const { scope } = marker;
  let next = marker.blockBeside(side);
  for (const block of ancestorsOf(marker.block, compartmentOf(marker)))
    next ??= shownBeside(block, side, scope);
  if (!next) return undefined;
  const isWalled = isElement(next) && next.matches(COMPARTMENTS);
  return isWalled ? next : descend(next, side, scope);
}

/** Whether what `neighbourOf` gave is a line that can be joined. */
export const isJoinable = (node: Node): boolean =>
  !isSolid(node) && !(isElement(node) && node.matches(COMPARTMENTS));

/** Puts the marker at the near end of the first line that one meets in a node, going towards `side`. */
export function enter(marker: Marker, start: ChildNode, side: Side): void {
  const { scope } = marker;
  let node = descend(start, side, scope);
  while (isSolid(node) && !isBlockObject(node)) {
    let child = firstShown(entryOf(node, side), side, scope);
    while (child?.nodeName === 'COLGROUP') child = shownBeside(child, side, scope);
    if (!child) break;
    node = descend(child, side, scope);
  }
  if (isBlock(node) && !isSolid(node)) node.appendChild(marker.node);
  else node[opposite(side)](marker.node);
  if (isSolid(node)) marker.wrapLine();
  stepBeforeFiller(marker);
}

/** After the break that ends a line, a caret still shows before it. */
export function stepBeforeFiller(marker: Marker): void {
  const last = marker.unit('after') ? undefined : marker.unit('before');
  if (last?.kind === 'break') marker.placeBeside(last, 'before');
}

/** The item whose first line holds the marker. */
export function itemHeadedBy(marker: Marker): HTMLElement | undefined {
  if (marker.blockBeside('before')) return undefined;
  const { block, scope } = marker;
  if (block.localName === 'li') return block;
  const holder = block === scope.root ? null : block.parentElement;
  const isFirst = holder?.localName === 'li' && !shownBeside(block, 'before', scope);
  return isFirst && holder !== scope.root && block.localName !== 'blockquote' ? holder : undefined;
}

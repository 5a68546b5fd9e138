import type { Artefacts } from './artefacts';
import { attributesOf, hasIdentity } from './markup';
import { PositionWalker, characterOf, isIndentation, withoutFillers } from './position-rule';
import type { Step } from './position-rule';
import { BLOCKS, VOIDS, isElement, isText } from './tags';
import { isWidget } from './widgets';

// Between DOM points and positions, by the rule in position-rule.ts.

export interface DomPoint {
  readonly node: Node;
  readonly offset: number;
}

/** `point` is the one that was asked for, and takes no position. */
type DomStep = Step<Node> | { readonly kind: 'point'; readonly node: Node; readonly length: 0 };

const lengthOf = (text: string): number => withoutFillers(text).length;

const nameOf = (node: Node | null): string => (node && isElement(node) ? node.localName : '');

const isBlockTag = (node: Node | null): boolean => BLOCKS.has(nameOf(node));

/** How to read a live element. With `versionOf`, blocks that have not changed are measured once. */
export interface Reading extends Artefacts {
  /** An object that stays the same for as long as the block does. */
  versionOf?(block: Node): object | undefined;
}

const extents = new WeakMap<object, number>();

/** How many positions a block takes, if that can be known for later. */
function extentOf(node: Node, reading: Reading): number | undefined {
  const version = reading.versionOf?.(node);
  if (!version) return undefined;
  // Asked for each sibling before a point, so a known block costs no call into the DOM.
  const known = extents.get(version);
  if (known !== undefined || !isBlockTag(node) || !node.firstChild || isWidget(node)) return known;
  let extent = 0;
  const count = ({ length }: DomStep): boolean => {
    extent += length;
    return false;
  };
  walk(node, reading, count);
  extents.set(version, extent);
  return extent;
}

interface WalkOptions {
  readonly point?: DomPoint;
  /** Whether a block of this extent is visited as one step. */
  readonly skips?: (extent: number) => boolean;
}

/** Visits the steps in order until `visit` returns true. */
function walk(
  root: Node,
  artefacts: Reading,
  visit: (step: DomStep) => boolean,
  { point, skips = () => true }: WalkOptions = {},
): void {
  // These are entered in any case. An edit has just changed them, so measuring them would take a walk.
  const aroundPoint = new Set<Node>();
  for (let node = point?.node ?? null; node; node = node.parentNode) aroundPoint.add(node);
  const afterPoint = point?.node.childNodes[point.offset] ?? null;
  const visitPoint = (node: Node): boolean => visit({ kind: 'point', node, length: 0 });
  const isStored = (node: Node): boolean =>
    isElement(node) &&
    artefacts.role(node) === 'keep' &&
    (VOIDS.has(node.localName) || hasIdentity(attributesOf(node, artefacts)));
  const walker = new PositionWalker(visit, isStored);

  const enterText = (node: Text): boolean => {
    const { data, previousSibling, nextSibling } = node;
    const holdsPoint = node === point?.node;
    const isIgnored = isIndentation(data, nameOf(previousSibling), nameOf(nextSibling));
    const length = isIgnored ? 0 : lengthOf(data);
    if (!length) return holdsPoint && visitPoint(node);
    if (!holdsPoint) return walker.text(node, length);
    const before = lengthOf(data.slice(0, point.offset));
    return walker.text(node, before) || visitPoint(node) || walker.text(node, length - before);
  };
  const enterElement = (node: Element): boolean => {
    const name = node.localName;
    const isDropped = artefacts.role(node) === 'drop';
    const character = characterOf(name, isWidget(node));
    if ((isDropped || character) && aroundPoint.has(node)) {
      if ((!isDropped && BLOCKS.has(name) && walker.endLine()) || visitPoint(node)) return true;
    }
    return !isDropped && walker.element(node, name, character, () => enterChildren(node));
  };
  const enter = (node: Node): boolean => {
    const extent = aroundPoint.has(node) ? undefined : extentOf(node, artefacts);
    // The end of the line before a block counts towards what `skips` decides.
    if (extent && walker.endLine()) return true;
    if (extent && skips(extent)) return walker.skip(node, extent);
    return isText(node) ? enterText(node) : isElement(node) && enterElement(node);
  };
  const enterChildren = (parent: Node): boolean => {
    for (let node = parent.firstChild; ; node = node.nextSibling) {
      if (parent === point?.node && node === afterPoint && visitPoint(parent)) return true;
      if (!node) return false;
      if (enter(node)) return true;
    }
  };
  if (!enterChildren(root)) walker.endLine();
}

/** The position of a DOM point. */
export function offsetOf(root: Element, point: DomPoint, artefacts: Reading): number {
  let position = 0;
  let previous: DomStep['kind'] | undefined;
  let found = false;
  let pastLineEnd = true;
  const visit = ({ kind, length }: DomStep): boolean => {
    if (kind === 'point') {
      found = true;
    } else if (!found) {
      position += length;
      previous = kind;
    } else if (kind !== 'close' || previous === 'break') {
      // After a block's last `br`, or after the last block, the caret still shows on that line.
      pastLineEnd = kind === 'close';
      return true;
    }
    return false;
  };
  walk(root, artefacts, visit, { point });
  // A rule or a widget that ends the document has no line, and its position must be selectable.
  return pastLineEnd && previous !== 'object' ? Math.max(position - 1, 0) : position;
}

/**
 * The DOM point of a position, clamped to the document. Where two text nodes meet, `side` picks
 * the end of the one before or the start of the one after.
 */
export function pointAt(
  root: Element,
  position: number,
  artefacts: Reading,
  side: 'before' | 'after' = 'before',
): DomPoint {
  // Saves measuring every block before it.
  if (position === Infinity && root.lastChild && extentOf(root.lastChild, artefacts))
    return pointAt(root.lastChild as Element, position, artefacts, side);
  let remaining = Math.max(position, 0);
  let last: DomStep | undefined;
  let isFound = false;
  const visit = (step: DomStep): boolean => {
    if (!step.length) return false;
    last = step;
    const reach = step.kind === 'text' && side === 'before' ? step.length : step.length - 1;
    if ((isFound = remaining <= reach)) return true;
    remaining -= step.length;
    return false;
  };
  walk(root, artefacts, visit, { skips: (extent) => remaining >= extent });
  if (!last) return { node: root, offset: 0 };

  const { kind, node } = last;
  if (kind === 'block') return pointAt(node as Element, Infinity, artefacts, side);
  if (isText(node)) {
    // Without fillers each character takes a position, which saves a look at each.
    if (kind === 'text' && last.length === node.length)
      return { node, offset: Math.min(remaining, node.length) };
    let offset = kind === 'text' ? 0 : node.length;
    while (offset < node.length && remaining > 0) remaining -= lengthOf(node.data[offset++]);
    return { node, offset };
  }
  if (kind === 'line-end' && isBlockTag(node)) return { node, offset: 0 };
  // The point before a rule or a widget is also the end of any loose text there.
  const followsText = node.previousSibling && !isBlockTag(node.previousSibling);
  if (kind === 'object' && isFound && followsText && isBlockTag(node)) return { node, offset: 0 };
  const parent = node.parentNode ?? root;
  const index = Array.prototype.indexOf.call(parent.childNodes, node);
  return {
    node: parent,
    offset: kind === 'line-end' || (kind === 'object' && !isFound) ? index + 1 : index,
  };
}

/** A text node, and the positions that it takes. */
export interface TextRun extends Offsets {
  readonly node: Text;
}

/** The text nodes that take positions, in order. One walk, where `pointAt` takes one for each position. */
export function textRuns(root: Element, artefacts: Artefacts): TextRun[] {
  const runs: TextRun[] = [];
  let end = 0;
  const visit = ({ kind, node, length }: DomStep): boolean => {
    end += length;
    if (kind === 'text') runs.push({ node: node as Text, start: end - length, end });
    return false;
  };
  walk(root, artefacts, visit, { skips: () => false });
  return runs;
}

export interface Offsets {
  readonly start: number;
  readonly end: number;
}

export function offsetsOf(root: Element, range: AbstractRange, artefacts: Reading): Offsets {
  const at = (node: Node, offset: number): number => offsetOf(root, { node, offset }, artefacts);
  const start = at(range.startContainer, range.startOffset);
  return { start, end: range.collapsed ? start : at(range.endContainer, range.endOffset) };
}

export function rangeOf(
  root: Element,
  target: Offsets | 'start' | 'end' | 'all',
  artefacts: Reading,
): Range {
  const { start, end } =
    typeof target === 'object'
      ? target
      : { start: target === 'end' ? Infinity : 0, end: target === 'start' ? 0 : Infinity };
  const range = root.ownerDocument.createRange();
  const last = pointAt(root, Math.max(start, end), artefacts);
  const first = start === end ? last : pointAt(root, Math.min(start, end), artefacts, 'after');
  range.setStart(first.node, first.offset);
  range.setEnd(last.node, last.offset);
  return range;
}

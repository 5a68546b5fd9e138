import { CARET_FILLERS } from './artefacts';
import type { Artefacts } from './artefacts';
import { BLOCKS, OBJECTS, TEXT_BLOCKS, isElement, isText } from './tags';

// The document is one flat sequence. Each UTF-16 unit of text and each object takes one position,
// and so does the end of each line, whether a `br` or the edge of a block ends it.

export interface DomPoint {
  readonly node: Node;
  readonly offset: number;
}

interface Piece {
  /** `close` (of a block) and `point` (the one asked for) take no position. */
  readonly kind: 'text' | 'object' | 'break' | 'line-end' | 'block' | 'close' | 'point';
  readonly node: Node;
  readonly length: number;
}

const lengthOf = (text: string): number => text.replace(CARET_FILLERS, '').length;

const isBlockTag = (node: Node | null): boolean =>
  node !== null && isElement(node) && BLOCKS.has(node.localName);

/** How to read a live element. With `versionOf`, blocks that have not changed are measured once. */
export interface Reading extends Artefacts {
  /** An object that stays the same for as long as the block does. */
  versionOf?(block: Node): object | undefined;
}

const extents = new WeakMap<object, number>();

/** How many positions a block takes, if that can be known for later. */
function extentOf(node: Node, reading: Reading): number | undefined {
  const version = reading.versionOf?.(node);
  if (!version || !isBlockTag(node) || !node.firstChild) return undefined;
  let extent = extents.get(version);
  if (extent === undefined) {
    let sum = 0;
    const count = ({ length }: Piece): boolean => {
      sum += length;
      return false;
    };
    walk(node, reading, count, { skips: () => true });
    extents.set(version, (extent = sum));
  }
  return extent;
}

interface Course {
  readonly point?: DomPoint;
  /** Whether a block of this extent is visited as one piece. */
  readonly skips: (block: Node, extent: number) => boolean;
}

/** Visits the pieces in order until `visit` returns true. */
function walk(
  root: Node,
  artefacts: Reading,
  visit: (piece: Piece) => boolean,
  { point, skips }: Course,
): void {
  const afterPoint = point?.node.childNodes[point.offset] ?? null;
  let passed = 0;
  const emit = (kind: Piece['kind'], node: Node, length = 0): boolean => {
    if (length || kind === 'close') passed++;
    return visit({ kind, node, length });
  };
  let lastInLine: Node | undefined;

  const endLine = (): boolean => {
    const node = lastInLine;
    lastInLine = undefined;
    return node !== undefined && emit('line-end', node, 1);
  };
  const enterText = (node: Text): boolean => {
    const holdsPoint = node === point?.node;
    const isIndentation =
      (isBlockTag(node.previousSibling) || isBlockTag(node.nextSibling)) &&
      !/[^ \t\n\r]/.test(node.data);
    const length = isIndentation ? 0 : lengthOf(node.data);
    if (!length) return holdsPoint && emit('point', node);
    lastInLine = node;
    if (!holdsPoint) return emit('text', node, length);
    const before = lengthOf(node.data.slice(0, point.offset));
    return emit('text', node, before) || emit('point', node) || emit('text', node, length - before);
  };
  const enterElement = (node: Element): boolean => {
    const extent = extentOf(node, artefacts);
    if (extent && endLine()) return true;
    if (extent && skips(node, extent)) return emit('block', node, extent);
    const name = node.localName;
    const isDropped = artefacts.role(node) === 'drop';
    const isUnit = name === 'br' || OBJECTS.has(name);
    const isBlock = !isDropped && BLOCKS.has(name);
    if (isBlock && endLine()) return true;
    if (isDropped || isUnit) {
      if (point && node.contains(point.node) && emit('point', node)) return true;
      if (isDropped) return false;
      lastInLine = isBlock || name === 'br' ? undefined : node;
      return emit(name === 'br' ? 'break' : 'object', node, 1);
    }
    const before = passed;
    if (enterChildren(node)) return true;
    if (TEXT_BLOCKS.has(name) && passed === before) lastInLine = node;
    return isBlock && (endLine() || emit('close', node));
  };
  const enterChildren = (parent: Node): boolean => {
    for (let node = parent.firstChild; ; node = node.nextSibling) {
      if (parent === point?.node && node === afterPoint && emit('point', parent)) return true;
      if (!node) return false;
      if (isText(node) ? enterText(node) : isElement(node) && enterElement(node)) return true;
    }
  };
  if (!enterChildren(root)) endLine();
}

/** The position of a DOM point. */
export function offsetOf(root: Element, point: DomPoint, artefacts: Reading): number {
  const around = new Set<Node>();
  for (let node: Node | null = point.node; node; node = node.parentNode) around.add(node);
  let position = 0;
  let previous: Piece['kind'] | undefined;
  let found = false;
  let pastLineEnd = true;
  const visit = ({ kind, length }: Piece): boolean => {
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
  walk(root, artefacts, visit, { point, skips: (block) => !around.has(block) });
  return pastLineEnd ? Math.max(position - 1, 0) : position;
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
  let last: Piece | undefined;
  const visit = (piece: Piece): boolean => {
    if (!piece.length) return false;
    last = piece;
    const reach = piece.kind === 'text' && side === 'before' ? piece.length : piece.length - 1;
    if (remaining <= reach) return true;
    remaining -= piece.length;
    return false;
  };
  walk(root, artefacts, visit, { skips: (_block, extent) => remaining >= extent });
  if (!last) return { node: root, offset: 0 };

  const { kind, node } = last;
  if (kind === 'block') return pointAt(node as Element, Infinity, artefacts, side);
  if (isText(node)) {
    let offset = kind === 'text' ? 0 : node.length;
    while (offset < node.length && remaining > 0) remaining -= lengthOf(node.data[offset++]);
    return { node, offset };
  }
  if (kind === 'line-end' && isBlockTag(node)) return { node, offset: 0 };
  const parent = node.parentNode ?? root;
  const index = Array.prototype.indexOf.call(parent.childNodes, node);
  return { node: parent, offset: kind === 'line-end' ? index + 1 : index };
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

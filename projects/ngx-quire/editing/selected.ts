import {
  ɵOBJECTS as OBJECTS,
  ɵTEXT_BLOCKS as TEXT_BLOCKS,
  ɵisBlock as isBlock,
  ɵisElement as isElement,
  ɵisText as isText,
} from 'ngx-quire/document';
import type { EditTarget } from './command';
import { ancestorsOf, blockOf, hasContent, isAtom } from './elements';
import type { Scope } from './units';

export function rangeAround(element: Element): Range {
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  return range;
}

/** One range, or one for each selected cell. */
export function selectedRanges(target: EditTarget): Range[] {
  const { cells } = target;
  return cells.length > 0 ? cells.map(rangeAround) : [target.range];
}

export const isCaret = (target: EditTarget): boolean => selectedRanges(target)[0].collapsed;

/** The atom that a node is part of, unless the node is in an editable part of it, as a caption is. */
export function atomAround(node: Node, root: Element): HTMLElement | undefined {
  let atom: HTMLElement | undefined;
  for (const element of ancestorsOf(node, root)) {
    if (isAtom(element)) atom = element;
    else if (element.hasAttribute('contenteditable')) break;
  }
  return atom;
}

/** Moves the range's ends out of inline atoms, in which no caret can stand, and a caret from the start of a block atom. */
export function aroundAtoms(range: Range, root: Element): Range {
  const [first, last] = [range.startContainer, range.endContainer].map((node) => {
    const atom = atomAround(node, root);
    const isCaretAtStart = range.collapsed && range.startOffset === 0;
    return atom && (!isBlock(atom) || isCaretAtStart) ? atom : undefined;
  });
  const { collapsed, startOffset } = range;
  if (last) range.setEndAfter(last);
  if (first) range.setStartBefore(first);
  if (first && collapsed) range.collapse(startOffset === 0);
  return range;
}

/** The texts, objects, atoms and breaks of which the range covers at least a part. */
export const leavesIn = (range: Range, target: EditTarget): ChildNode[] => [
  ...eachLeafIn(range, target),
];

/** As `leavesIn`, for a caller that may stop early. */
export function* eachLeafIn(range: Range, { root, artefacts }: Scope): Generator<ChildNode> {
  function* visit(node: Node): Generator<ChildNode> {
    if (isText(node)) {
      const from = node === range.startContainer ? range.startOffset : 0;
      const to = node === range.endContainer ? range.endOffset : node.length;
      if (/[^\u200b\ufeff]/.test(node.data.slice(from, to))) yield node;
    } else if (isElement(node) && artefacts.role(node) !== 'drop') {
      const isSealed = node !== root && isAtom(node);
      if (isSealed || node.localName === 'br' || OBJECTS.has(node.localName)) yield node;
      else for (const child of childrenIn(range, node)) yield* visit(child);
    }
  }
  const { collapsed, commonAncestorContainer: top } = range;
  if (!collapsed) yield* visit(atomAround(top, root) ?? top);
}

/** Without `intersectsNode`, which counts the siblings of each node that it is asked about. */
function* childrenIn(range: Range, parent: Element): Generator<ChildNode> {
  const childAround = (node: Node | null): ChildNode | undefined => {
    while (node && node.parentNode !== parent) node = node.parentNode;
    return (node as ChildNode | null) ?? undefined;
  };
  const { startContainer: start, startOffset, endContainer: end, endOffset } = range;
  const past = end === parent ? parent.childNodes[endOffset] : childAround(end)?.nextSibling;
  let child: ChildNode | null =
    start === parent ? parent.childNodes[startOffset] : (childAround(start) ?? parent.firstChild);
  for (; child && child !== past; child = child.nextSibling) yield child;
}

/** As `leavesIn`, with texts split so that each is covered whole. */
export function cutLeaves(range: Range, target: EditTarget): ChildNode[] {
  const { startContainer: start, startOffset, endContainer: end, endOffset } = range;
  const leaves = leavesIn(range, target);
  if (leaves.at(-1) === end && isText(end) && endOffset < end.length) end.splitText(endOffset);
  if (leaves[0] === start && isText(start) && startOffset > 0)
    leaves[0] = start.splitText(startOffset);
  return leaves;
}

/** The selected leaves, or the node at the caret: whatever of them stands in a line of text. */
export function selectedNodes(target: EditTarget): Node[] {
  const nodes = selectedRanges(target).flatMap((range): Node[] => {
    const leaves = leavesIn(range, target);
    if (leaves.length > 0) return leaves;
    const { startContainer: node, startOffset } = range;
    return [node.childNodes[startOffset] ?? node.lastChild ?? node];
  });
  const isLine = (block: Element): boolean =>
    TEXT_BLOCKS.has(block.localName) && target.artefacts.role(block) !== 'drop';
  return nodes.filter((node) => !isElement(node) || !isBlock(node) || isLine(node));
}

export function selectedBlocks(target: EditTarget): HTMLElement[] {
  return [...new Set(selectedNodes(target).flatMap((node) => blockOf(node, target.root) ?? []))];
}

/** Whether the selection holds all of the block's own text, that of nested blocks aside. */
export function coversBlock(target: EditTarget, block: HTMLElement): boolean {
  if (target.cells.length > 0) return true;
  const { range } = target;
  const [before, after] = [rangeAround(block), rangeAround(block)];
  if (block.contains(range.startContainer)) before.setEnd(range.startContainer, range.startOffset);
  else before.collapse();
  if (block.contains(range.endContainer)) after.setStart(range.endContainer, range.endOffset);
  else after.collapse();
  return [before, after]
    .flatMap((rest) => leavesIn(rest, target))
    .every(
      (leaf) =>
        !hasContent(leaf) ||
        (isText(leaf) && !leaf.data.trim()) ||
        blockOf(leaf, target.root) !== block,
    );
}

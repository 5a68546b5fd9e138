import {
  ɵOBJECTS as OBJECTS,
  ɵTEXT_BLOCKS as TEXT_BLOCKS,
  ɵisBlock as isBlock,
  ɵisElement as isElement,
  ɵisText as isText,
} from 'ngx-quire/document';
import type { EditTarget } from './command';
import { blockOf, hasContent, isAtom } from './elements';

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

/** The texts, objects and breaks of which the range covers at least a part. */
export function leavesIn(range: Range, { root, artefacts }: EditTarget): ChildNode[] {
  const leaves: ChildNode[] = [];
  const visit = (node: Node): void => {
    if (isText(node)) {
      const from = node === range.startContainer ? range.startOffset : 0;
      const to = node === range.endContainer ? range.endOffset : node.length;
      if (/[^\u200b\ufeff]/.test(node.data.slice(from, to))) leaves.push(node);
    } else if (isElement(node) && artefacts.role(node) !== 'drop') {
      const isSealed = node !== root && isAtom(node);
      if (isSealed || node.localName === 'br' || OBJECTS.has(node.localName)) leaves.push(node);
      else childrenIn(range, node).forEach(visit);
    }
  };
  if (!range.collapsed) visit(range.commonAncestorContainer);
  return leaves;
}

/** Without `intersectsNode`, which counts the siblings of each node that it is asked about. */
function childrenIn(range: Range, parent: Element): ChildNode[] {
  const children = [...parent.childNodes];
  const edge = (container: Node, offset: number, past: number): number | undefined => {
    if (container === parent) return offset;
    return parent.contains(container)
      ? children.findIndex((child) => child.contains(container)) + past
      : undefined;
  };
  return children.slice(
    edge(range.startContainer, range.startOffset, 0),
    edge(range.endContainer, range.endOffset, 1),
  );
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

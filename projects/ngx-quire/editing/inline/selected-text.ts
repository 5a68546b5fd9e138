import { ɵisBlock as isBlock, ɵisText as isText } from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { blockOf, isAtom } from '../elements';
import { atomAround, cutLeaves, eachLeafIn, leavesIn, selectedRanges } from '../selected';
import { halvesOf } from './line-text';

export const isBreak = ({ nodeName }: Node): boolean => nodeName === 'BR';

/** Whether a leaf stands in a line, unlike a rule or the white space between blocks. */
export function isInLine(leaf: Node): boolean {
  if (!isText(leaf)) return !isBlock(leaf);
  if (/[^ \t\n\r]/.test(leaf.data)) return true;
  const neighbours = [leaf.previousSibling, leaf.nextSibling];
  return !neighbours.every((each) => !each || isBlock(each)) || neighbours.every((each) => !each);
}

/** Whether a character format can be seen on a leaf. */
export const showsFormats = (leaf: Node): boolean =>
  (isText(leaf) || isAtom(leaf)) && isInLine(leaf);

/** The selected leaves that a character format is for, with texts split so that each is covered whole. */
export function cutText(target: EditTarget): ChildNode[] {
  const leaves = selectedRanges(target)
    .flatMap((range) => cutLeaves(range, target))
    .filter(isInLine);
  // Whether a break at either end is in the range depends on how that is spelt.
  const isContent = (leaf: Node): boolean => !isBreak(leaf);
  return leaves.slice(
    Math.max(leaves.findIndex(isContent), 0),
    leaves.findLastIndex(isContent) + 1,
  );
}

/** The node whose formats typed text would take: the one before the caret, or at a line's start after it. */
function nodeAtCaret(caret: Range, target: EditTarget): Node {
  const { startContainer: node, startOffset } = caret;
  const { root } = target;
  const atom = atomAround(node, root);
  if (atom || (isText(node) && startOffset > 0)) return atom ?? node;
  const block = blockOf(node, root);
  if (!block) return node;
  const [head, tail] = halvesOf(block, caret);
  const [after] = eachLeafIn(tail, target);
  const before = leavesIn(head, target).at(-1);
  const beside = [before && !isBreak(before) ? before : undefined, after];
  return beside.find((leaf) => leaf && blockOf(leaf, root) === block) ?? node;
}

/** The nodes whose formats count as the selection's, in order. There is always one. */
export function* formatBearers(target: EditTarget): Generator<Node> {
  const ranges = selectedRanges(target);
  const pictures: Node[] = [];
  let hasText = false;
  for (const range of ranges) {
    for (const leaf of eachLeafIn(range, target)) {
      if (showsFormats(leaf)) {
        hasText = true;
        yield leaf;
      } else if (!isBreak(leaf) && isInLine(leaf)) {
        pictures.push(leaf);
      }
    }
  }
  if (!hasText) yield* pictures.length > 0 ? pictures : [nodeAtCaret(ranges[0], target)];
}

/** Whether the test holds for all the selected text, or at the caret. */
export function isAllText(target: EditTarget, test: (node: Node) => boolean): boolean {
  for (const node of formatBearers(target)) if (!test(node)) return false;
  return true;
}

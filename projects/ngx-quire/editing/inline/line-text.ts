import {
  ɵCARET_FILLERS as CARET_FILLERS,
  ɵisText as isText,
  ɵoffsetOf as offsetOf,
  ɵrangeOf as rangeOf,
  ɵsegmentsOf as segmentsOf,
} from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { blockOf } from '../elements';
import { atomAround, isCaret, leavesIn, rangeAround } from '../selected';

/** The text around a caret, up to the edges of its line. A picture or an atom is one character. */
export interface LineText {
  readonly block: HTMLElement;
  readonly before: string;
  readonly after: string;
  /** False if a break or a nested block comes earlier in the block. */
  readonly isFirst: boolean;
}

const LINE_END = '\n';
const OBJECT = '\ufffc';

/** The parts of a block before and after the caret. */
export function halvesOf(block: Element, { startContainer, startOffset }: Range): [Range, Range] {
  const head = rangeAround(block);
  const tail = rangeAround(block);
  head.setEnd(startContainer, startOffset);
  tail.setStart(startContainer, startOffset);
  return [head, tail];
}

export function lineAtCaret(target: EditTarget): LineText | undefined {
  const { root, range: caret } = target;
  const block = blockOf(caret.startContainer, root);
  if (!isCaret(target) || !block) return undefined;

  const linesOf = (range: Range): string[] =>
    leavesIn(range, target)
      .map((leaf) => {
        if (leaf.nodeName === 'BR' || blockOf(leaf, root) !== block) return LINE_END;
        if (!isText(leaf)) return OBJECT;
        const from = leaf === range.startContainer ? range.startOffset : 0;
        return leaf.data.slice(from, leaf === range.endContainer ? range.endOffset : undefined);
      })
      .join('')
      .replace(CARET_FILLERS, '')
      .replaceAll('\u00a0', ' ')
      .split(LINE_END);
  const [earlier, later] = halvesOf(block, caret).map(linesOf);
  return { block, before: earlier.at(-1) ?? '', after: later[0], isFirst: earlier.length === 1 };
}

/** The word that the caret is inside of. With `atEdge`, also one that it touches. */
export function wordAtCaret(target: EditTarget, atEdge = false): Range | undefined {
  const { startContainer: node, startOffset: offset } = target.range;
  const line = lineAtCaret(target);
  if (!line || atomAround(node, target.root)) return undefined;
  const caret = line.before.length;
  const words = segmentsOf(line.before + line.after, 'word');
  const word = [words.containing(caret), atEdge ? words.containing(caret - 1) : undefined].find(
    (each) => each?.isWordLike && (atEdge || each.index < caret),
  );
  if (!word) return undefined;
  const start = offsetOf(line.block, { node, offset }, target.artefacts) - caret + word.index;
  return rangeOf(line.block, { start, end: start + word.segment.length }, target.artefacts);
}

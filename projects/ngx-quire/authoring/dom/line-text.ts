import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵCARET_FILLERS as CARET_FILLERS, ɵisText as isText } from 'ngx-quire/document';
import {
  ɵblockOf as blockOf,
  ɵleavesIn as leavesIn,
  ɵrangeAround as rangeAround,
} from 'ngx-quire/editing';
import { editTarget } from './target';

/** The text around a caret, up to the edges of its line. Each character is one position. */
export interface LineText {
  readonly block: HTMLElement;
  readonly before: string;
  readonly after: string;
  /** False if a break or a nested block comes earlier in the block. */
  readonly isFirst: boolean;
}

const LINE_END = '\n';
const OBJECT = '\ufffc';

export function lineAtCaret(editor: Editor): LineText | undefined {
  const caret = editor.getRange();
  const block = blockOf(caret.startContainer, editor.root);
  if (!caret.collapsed || !block) return undefined;
  const [head, tail] = [rangeAround(block), rangeAround(block)];
  head.setEnd(caret.startContainer, caret.startOffset);
  tail.setStart(caret.startContainer, caret.startOffset);

  const linesOf = (range: Range): string[] =>
    leavesIn(range, editTarget(editor))
      .map((leaf) => {
        if (leaf.nodeName === 'BR' || blockOf(leaf, editor.root) !== block) return LINE_END;
        if (!isText(leaf)) return OBJECT;
        const from = leaf === range.startContainer ? range.startOffset : 0;
        return leaf.data.slice(from, leaf === range.endContainer ? range.endOffset : undefined);
      })
      .join('')
      .replace(CARET_FILLERS, '')
      .replaceAll('\u00a0', ' ')
      .split(LINE_END);
  const earlier = linesOf(head);
  return {
    block,
    before: earlier.at(-1) ?? '',
    after: linesOf(tail)[0],
    isFirst: earlier.length === 1,
  };
}

/** The word that the caret is inside of. With `atEdge`, also one that it touches. */
export function wordAtCaret(editor: Editor, atEdge = false): EditorSelection | undefined {
  const line = lineAtCaret(editor);
  if (!line) return undefined;
  const caret = line.before.length;
  const words = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(
    line.before + line.after,
  );
  const word = [words.containing(caret), atEdge ? words.containing(caret - 1) : undefined].find(
    (each) => each?.isWordLike && (atEdge || each.index < caret),
  );
  if (!word) return undefined;
  const start = editor.getSelection().start - caret + word.index;
  return { start, end: start + word.segment.length };
}

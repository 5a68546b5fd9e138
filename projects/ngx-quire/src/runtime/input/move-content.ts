import { ɵoffsetsOf as offsetsOf, ɵrangeOf as rangeOf } from 'ngx-quire/document';
import { ɵisSolid as isSolid, ɵselectedObject as selectedObject } from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import type { Editor } from '../../api/editor';

export interface Drop {
  /** The selected content. */
  readonly html: string;
  readonly at: Range;
  readonly isCopy: boolean;
}

/** Moves or copies the selection as one step, as cutting and pasting would, and leaves it selected. */
export function dropSelection(editor: Editor, target: () => EditTarget, drop: Drop): void {
  const { root, artefacts, reading = () => artefacts } = target();
  const positionOf = (range: Range): number => offsetsOf(root, range, reading()).start;
  const length = (): number => positionOf(rangeOf(root, 'end', reading()));
  const source = editor.getSelection();
  const at = positionOf(drop.at);
  const isOnItself = at >= source.start && at <= source.end;
  if (isOnItself && !drop.isCopy) return;
  // What follows the source keeps its distance from the end, whatever deleting joins.
  const fromEnd = length() - at;

  editor.transact(() => {
    if (!drop.isCopy) removeSelection(editor, target());
    const start = drop.isCopy || at < source.start ? at : length() - fromEnd;
    editor.setSelection({ start, end: start });
    editor.insertHtml(drop.html);
    const { end } = editor.getSelection();
    editor.setSelection({ start: Math.max(start, end - (source.end - source.start)), end });
  });
}

/** A rule, a figure or a block atom leaves no empty line behind. */
function removeSelection(editor: Editor, target: EditTarget): void {
  const { root, range } = target;
  const isOneBlock =
    range.startContainer === root &&
    range.endContainer === root &&
    range.endOffset === range.startOffset + 1;
  const block = isOneBlock ? root.childNodes[range.startOffset] : selectedObject(range, target);
  if (block?.parentNode === root && root.childElementCount > 1 && isSolid(block)) block.remove();
  else editor.deleteSelection();
}

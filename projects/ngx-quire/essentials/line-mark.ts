import type { Editor } from 'ngx-quire';
import {
  ɵblockOf as blockOf,
  ɵeditTarget as editTarget,
  ɵinterceptKeys as interceptKeys,
  ɵisList as isList,
  ɵkeepOpen as keepOpen,
  ɵlineAtCaret as lineAtCaret,
} from 'ngx-quire/editing';
import type { ɵLineText as LineText, ɵTypedKey as TypedKey } from 'ngx-quire/editing';

/** No mark is longer, so a key further along in a text needs no look at its line. */
const MAX_LENGTH = 40;

/**
 * Calls `handle` for a key that follows a mark, which is all that stands before the caret in a paragraph
 * or an item. `true` means that it did the key's work.
 */
export function onLineMark(
  editor: Editor,
  key: TypedKey,
  mark: RegExp,
  handle: (line: LineText) => boolean,
): void {
  interceptKeys(editor, (pressed) => {
    // Whoever has just undone a pattern wants the text as it was typed.
    if (pressed !== key || editor.canRedo()) return false;
    const target = editTarget(editor);
    const { startContainer, startOffset } = target.range;
    if (startContainer.nodeType === Node.TEXT_NODE && startOffset > MAX_LENGTH) return false;
    const line = lineAtCaret(target);
    if (!line?.isFirst || !mark.test(line.before)) return false;
    return line.block.matches('p, div, li, td, th') && !editor.closest('pre, code') && handle(line);
  });
}

/** Deletes so many characters before the caret. Unlike `deleteSelection`, it keeps a block that is all there is. */
export function removeLineMark(editor: Editor, length: number): void {
  const { end } = editor.getSelection();
  const start = end - length;
  const range = editor.rangeAt({ start, end });
  const block = blockOf(range.startContainer, editor.root) as HTMLElement;
  range.deleteContents();
  block.normalize();
  // An item's list does not keep the item's own line open.
  if (isList(block.firstChild)) block.prepend(block.ownerDocument.createElement('br'));
  keepOpen(block);
  editor.setSelection({ start, end: start });
}

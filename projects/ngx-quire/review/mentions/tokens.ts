import type { Editor } from 'ngx-quire';
import {
  ɵCARET_FILLERS as CARET_FILLERS,
  ɵTRACKING as TRACKING,
  escapeHtml,
  ɵisText as isText,
} from 'ngx-quire/document';
import type { Person } from '../models';

const REACH = 80;

export const tokenOf = ({ id, name }: Person, trigger: string): string =>
  `<span class="quire-mention" contenteditable="false" data-mention="${escapeHtml(id)}">${escapeHtml(trigger + name)}</span>`;

/** The run of text before the caret. Engines cut it into nodes as they please. */
export function textBeforeCaret(editor: Editor): string {
  const range = editor.wrapper.getRange();
  if (!range?.collapsed || range.startContainer.parentElement?.closest('pre, code, a')) return '';
  const { startContainer, startOffset } = range;
  let text = isText(startContainer) ? startContainer.data.slice(0, startOffset).slice(-REACH) : '';
  let node = isText(startContainer)
    ? startContainer.previousSibling
    : startContainer.childNodes[startOffset - 1];
  for (; node && isText(node) && text.length < REACH; node = node.previousSibling)
    text = node.data.slice(-REACH) + text;
  return text.replace(CARET_FILLERS, '');
}

/** The engines differ: one selects a token first, and one leaves it. Returns whether there was one. */
export function deleteToken(editor: Editor, key: string): boolean {
  if (key !== 'Backspace' && key !== 'Delete') return false;
  const { start, end } = editor.getSelection();
  const at = key === 'Delete' ? start : start - 1;
  if (start < end || at < 0) return false;
  const range = editor.rangeAt({ start: at, end: at + 1 });
  const token = range.startContainer.childNodes[range.startOffset] as Element | undefined;
  if (!token?.matches?.('.quire-mention') || range.collapsed) return false;
  if (token.querySelector(`[${TRACKING.deleted}]`)) return false;
  editor.transact(() => {
    const { length } = token.textContent;
    const from = key === 'Delete' ? start : start - length;
    // As ordinary text, it is deleted with the engine's care for the spaces and the line around it.
    token.replaceWith(...token.childNodes);
    editor.setSelection({ start: from, end: from + length });
    editor.deleteSelection();
  });
  return true;
}

import type { Editor } from '../../api/editor';

/**
 * Typed over a selection from the very start to that of a list item, a letter gets a stray break
 * before it in Chromium, and the caret can land on its wrong side. So this types it instead.
 */
export function mendTypingOver(editor: Editor): void {
  editor.listen('beforeinput', (event) => {
    const range = editor.wrapper.getRange();
    if (event.inputType !== 'insertText' || !event.data || !range || range.collapsed) return;
    const { start, end } = editor.getSelection();
    const { endContainer } = range;
    const last =
      endContainer.nodeType === Node.ELEMENT_NODE ? endContainer : endContainer.parentNode;
    const item = (last as Element | null)?.closest('li');
    if (
      start === 0 &&
      item &&
      !item.contains(editor.rangeAt({ start: end - 1, end }).startContainer)
    ) {
      event.preventDefault();
      editor.insertText(event.data);
    }
  });
}

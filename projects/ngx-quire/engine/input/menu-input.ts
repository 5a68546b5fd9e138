import type { Editor } from 'ngx-quire';
import { ɵselectedBlocks as selectedBlocks } from 'ngx-quire/editing';

/**
 * Carries out what only the menus of a browser or a system ask for. The core takes the other input:
 * text and deletions, formats and lists, undo, and the clipboard's own events.
 */
export function takeMenuInput(editor: Editor, event: InputEvent): void {
  const action = ACTIONS[event.inputType];
  if (!action || event.defaultPrevented) return;
  event.preventDefault();
  action(editor, event);
}

const ACTIONS: Partial<Record<string, (editor: Editor, event: InputEvent) => void>> = {
  insertFromPaste: paste,
  insertFromPasteAsQuotation: paste,
  insertFromYank: paste,
  deleteByCut: (editor) => editor.deleteSelection(),
  insertHorizontalRule: (editor) => editor.insertHtml('<hr>'),
  insertLink: (editor, { data }) => editor.format('link', data),
  formatSetBlockTextDirection: setDirection,
  // Quire has no such format, and the browser's is a styled span.
  formatSetInlineTextDirection: () => undefined,
};

/** As a `paste` event, so that the content is filtered and sanitised as any other. */
function paste(editor: Editor, { data, dataTransfer }: InputEvent): void {
  if (!dataTransfer) return editor.insertText(data ?? '');
  const event = new Event('paste', { bubbles: true, cancelable: true });
  editor.root.dispatchEvent(Object.assign(event, { clipboardData: dataTransfer }));
}

function setDirection(editor: Editor, { data }: InputEvent): void {
  const { root, wrapper } = editor;
  const edit = (): void => {
    const target = {
      root,
      range: editor.getRange(),
      cells: wrapper.selectedCells(),
      artefacts: wrapper.artefacts,
    };
    for (const block of selectedBlocks(target))
      if (data && /^(?:ltr|rtl|auto)$/.test(data)) block.dir = data;
      else block.removeAttribute('dir');
  };
  editor.transact(edit, { atSelection: true });
}

import type { Editor } from 'ngx-quire';

export { ɵeditTarget as editTarget } from 'ngx-quire/editing';

/** Runs a change that leaves the text as it is, and selects the same text afterwards. */
export function keepingSelection(editor: Editor, change: () => void): void {
  const selection = editor.getSelectedCells().length > 0 ? undefined : editor.getSelection();
  change();
  if (selection) editor.setSelection(selection);
}

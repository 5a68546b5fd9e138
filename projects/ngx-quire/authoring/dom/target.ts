import type { Editor } from 'ngx-quire';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';

/** The editor's present selection, as the editing commands take it. */
export function editTarget(editor: Editor): EditTarget {
  const { root, wrapper } = editor;
  const cells = editor.getSelectedCells();
  return { root, range: editor.getRange(), cells, artefacts: wrapper.artefacts };
}

/** Runs a change that leaves the text as it is, and selects the same text afterwards. */
export function keepingSelection(editor: Editor, change: () => void): void {
  const selection = editor.getSelectedCells().length > 0 ? undefined : editor.getSelection();
  change();
  if (selection) editor.setSelection(selection);
}

import type { Editor } from 'ngx-quire';
import { ɵTRACKING as TRACKING } from 'ngx-quire/document';
import { addCaptionPlaceholder } from '../caption-placeholder';
import { changeIfAllowed } from '../restyle';

/** Not one whose deletion is a tracked change. */
export const captionOf = (table: Element | null): Element | null | undefined =>
  table?.querySelector(`:scope > caption:not([${TRACKING.deleted}])`);

function putCaretIn(editor: Editor, element: Element): void {
  const caret = element.ownerDocument.createRange();
  caret.setStart(element, 0);
  editor.setSelection(caret);
}

/** Adds an empty caption with the caret in it, or removes the caption with its text. */
function setCaption(editor: Editor, wanted?: boolean): void {
  const table = editor.closest('table');
  const present = captionOf(table);
  if (!table || wanted === !!present) return;
  if (present) {
    const cell = table.querySelector('td, th');
    if (cell && editor.closest('caption') === present) putCaretIn(editor, cell);
    return present.remove();
  }
  const caption = table.ownerDocument.createElement('caption');
  caption.append(table.ownerDocument.createElement('br'));
  const isAdded = changeIfAllowed(
    editor,
    () => table.prepend(caption),
    () => caption.remove(),
  );
  if (isAdded) putCaretIn(editor, caption);
}

export function addCaptionCommand(editor: Editor): void {
  addCaptionPlaceholder(editor, 'caption');
  editor.addCommand<boolean | undefined>({
    name: 'table.caption',
    atSelection: true,
    run: (wanted) => setCaption(editor, wanted),
  });
}

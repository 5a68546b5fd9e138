// Fetched when a field first takes focus, or something is dragged over it.
import { ɵreadClipboard as readClipboard } from 'ngx-quire/document/paste';
import type { ɵPlace as Place } from 'ngx-quire/document/paste';
import type { Editor } from '../../api/editor';
import type { ClipboardParts } from './clipboard';
import { reportLostPictures, settledPastes } from './office-paste';
import { pasteText } from './paste-text';

export { hasOnlyFiles, officeReader } from './office-paste';

export interface Paste {
  readonly parts: ClipboardParts;
  readonly data: DataTransfer;
  /** What the paste filters have returned. */
  readonly html: string;
  readonly isFiltered: boolean;
  /** Gives the paste filters other HTML. */
  filter(html: string, data: DataTransfer): string;
  /** Checks and sanitises HTML, and gives the engine's hooks their turn. */
  prepare(html: string): string;
  /** Prepares HTML, and puts it at the selection. */
  insert(html: string): void;
}

/** Inserts what the reader for the clipboard's source makes of it. */
export function readPaste(paste: Paste): void {
  const { parts, data, html, isFiltered, insert } = paste;
  const { editor } = parts;
  if (settledPastes.delete(data)) return insert(html);
  const getData = (type: string): string => data.getData(type);
  const clipboard = { html, isFiltered, getData, place: placeIn(editor) };
  if (pasteText(paste, clipboard)) return;
  // A reader that fails must not lose the paste.
  const pasted = parts.callbacks.guard(() => readClipboard(clipboard)) ?? { html };
  reportLostPictures(editor, pasted);
  insert(pasted.html);
}

function placeIn(editor: Editor): Place {
  const isEdge = (at: number): boolean =>
    at < 0 || /^\n?$/.test(editor.getText({ start: at, end: at + 1 }));
  return {
    singleLine: editor.singleLine,
    isInCell: editor.getSelectedCells().length > 0 || !!editor.closest('td, th'),
    // The positions of a long text take time, and few readers ask.
    get isLineEmpty() {
      const { start, end } = editor.getSelection();
      return isEdge(start - 1) && isEdge(end);
    },
  };
}

// Fetched when a field first takes focus, or something is dragged over it.
import { ɵreadClipboard as readClipboard } from 'ngx-quire/document/paste';
import type { ɵPlace as Place } from 'ngx-quire/document/paste';
import type { Editor } from '../../api/editor';
import { reportLostPictures, settledPastes } from './office-paste';

export { officeReader } from './office-paste';

export interface Paste {
  readonly editor: Editor;
  readonly data: DataTransfer;
  /** What the paste filters have returned. */
  readonly html: string;
  readonly isFiltered: boolean;
  /** Checks and sanitises HTML, gives the engine's hooks their turn, and puts it at the selection. */
  insert(html: string): void;
}

/** Inserts what the reader for the clipboard's source makes of it. */
export function readPaste({ editor, data, html, isFiltered, insert }: Paste): void {
  if (settledPastes.delete(data)) return insert(html);
  const getData = (type: string): string => data.getData(type);
  const pasted = readClipboard({ html, isFiltered, getData, place: placeIn(editor) });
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

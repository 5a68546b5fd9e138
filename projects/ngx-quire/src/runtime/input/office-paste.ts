// The part of a paste from Office that needs the editor. Fetched with the readers.
import {
  ɵisEmptyOfficeCopy as isEmptyOfficeCopy,
  ɵisFromOffice as isFromOffice,
  ɵreadOffice as read,
} from 'ngx-quire/document/paste';
import type { ɵOfficeReader as OfficeReader, ɵPasted as Pasted } from 'ngx-quire/document/paste';
import type { Editor } from '../../api/editor';

/** The pastes that authoring's filter has cleaned, or is told to leave. No other reader gets them. */
export const settledPastes = new WeakSet<DataTransfer>();

export const officeReader: OfficeReader<Editor> = {
  readOffice(editor, html, data, keep) {
    const getData = (type: string): string => data.getData(type);
    const place = { isInCell: editor.getSelectedCells().length > 0 || !!editor.closest('td, th') };
    const pasted = read({ html, isFiltered: false, getData, place }, keep);
    if (!pasted) return html;
    settledPastes.add(data);
    reportLostPictures(editor, pasted);
    return pasted.html;
  },
  leaveOffice(data) {
    if (isFromOffice(data.getData('text/html'))) settledPastes.add(data);
  },
};

/** Office puts a picture of any selection beside the HTML. It is the paste only if the HTML shows nothing. */
export const hasOnlyFiles = (data: DataTransfer): boolean =>
  isEmptyOfficeCopy((type) => data.getData(type));

export function reportLostPictures(editor: Editor, { lostPictures: count }: Pasted): void {
  if (!count) return;
  editor.notify('Pictures left out: {count}. They were not on the clipboard, or are over 2 MB.', {
    count,
  });
}

// The part of a paste from Office that needs the editor. Fetched with the readers.
import { ɵisFromOffice as isFromOffice, ɵreadOffice as read } from 'ngx-quire/document/paste';
import type { ɵOfficeReader as OfficeReader, ɵPasted as Pasted } from 'ngx-quire/document/paste';
import type { Editor } from '../../api/editor';

/** The pastes that authoring's filter has cleaned, or is told to leave. No other reader gets them. */
export const settledPastes = new WeakSet<DataTransfer>();

export const officeReader: OfficeReader<Editor> = {
  readOffice(editor, html, data, keep) {
    const pasted = read({ html, isFiltered: false, getData: (type) => data.getData(type) }, keep);
    if (!pasted) return html;
    settledPastes.add(data);
    reportLostPictures(editor, pasted);
    return pasted.html;
  },
  leaveOffice(data) {
    if (isFromOffice(data.getData('text/html'))) settledPastes.add(data);
  },
};

export function reportLostPictures(editor: Editor, { lostPictures: count }: Pasted): void {
  if (!count) return;
  editor.notify('Pictures left out: {count}. They were not on the clipboard, or are over 2 MB.', {
    count,
  });
}

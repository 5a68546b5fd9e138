import { inject } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';
import { escapeHtml } from 'ngx-quire/document';
import { ICONS } from '../icons';
import { Sender } from '../uploads/sender';
import { UploadTray } from '../uploads/upload-tray';
import { DriveComponent } from './drive.component';
import { DriveStoreToken } from './store';
import type { DriveEntry } from './store';

/** Resolves with the file that is chosen. */
function chooseFromDrive(editor: Editor, pictures: boolean): Promise<DriveEntry | undefined> {
  const choose = (entry: DriveEntry): void => dialog.close(entry);
  const dialog = editor.openDialog<DriveEntry>(DriveComponent, {
    title: 'Drive',
    width: 720,
    closeOnLoad: true,
    inputs: { pictures, choose },
  });
  return dialog.closed;
}

function insert(editor: Editor, { address = '', name, type }: DriveEntry): void {
  if (type?.startsWith('image/')) editor.insertHtml(`<img src="${escapeHtml(address)}" alt="">`);
  else if (editor.getRange().toString()) editor.format('link', address);
  else editor.insertHtml(`<a href="${escapeHtml(address)}">${escapeHtml(name)}</a>`);
}

export const drive: Extension = {
  name: 'drive',
  initialize(editor) {
    if (!inject(DriveStoreToken, { optional: true })) return undefined;
    const pictures = inject(Sender).options.attachments === false;
    editor.addButton({
      name: 'drive',
      label: 'Drive',
      icon: ICONS.drive,
      run: () =>
        void chooseFromDrive(editor, pictures).then((entry) => entry && insert(editor, entry)),
    });
    return inject(UploadTray).attach(editor);
  },
};

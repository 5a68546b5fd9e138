import type { Provider } from '@angular/core';
import { ExtensionToken } from 'ngx-quire';
import { ɵPictureUploader as PictureUploader } from 'ngx-quire/private';
import { drive } from './drive/drive.extension';
import { FILE_OPTIONS } from './options';
import type { FileOptions } from './options';
import { picture } from './picture/picture.extension';
import { EditorUploads, UploadTally } from './uploads/editor-uploads';
import { createPictureUploader } from './uploads/picture-uploader';
import { Sender } from './uploads/sender';
import { UploadTray } from './uploads/upload-tray';
import { uploads } from './uploads/uploads.extension';

/** Uploads, the picture dialog and, where a `DriveStoreToken` is provided, the drive. */
export function provideFiles(options: FileOptions = {}): Provider[] {
  for (const name of ['maxBytes', 'downscaleTo'] as const) {
    if (!((options[name] ?? 1) > 0))
      throw new Error(`\`${name}\` cannot be ${options[name]}. Give a number above 0.`);
  }
  return [
    { provide: FILE_OPTIONS, useValue: options },
    Sender,
    UploadTally,
    UploadTray,
    { provide: EditorUploads, useExisting: UploadTally },
    { provide: PictureUploader, useFactory: createPictureUploader },
    [uploads, picture, drive].map((useValue) => ({
      provide: ExtensionToken,
      useValue,
      multi: true,
    })),
  ];
}

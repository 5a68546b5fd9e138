import { inject } from '@angular/core';
import type { ɵPictureUploader as PictureUploader } from 'ngx-quire';
import { checkFile } from './check';
import { Sender } from './sender';

/** For the pictures in a document that another feature brings in. */
export function createPictureUploader(): PictureUploader {
  const sender = inject(Sender);
  return {
    for: (editor, signal) =>
      sender.uploadsFor(editor)
        ? async (given) => {
            const file = await checkFile(given, sender.options);
            return sender.send({ file, signal, onProgress: () => undefined }, editor);
          }
        : undefined,
  };
}

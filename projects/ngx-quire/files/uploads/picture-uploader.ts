import { inject } from '@angular/core';
import type { Editor } from 'ngx-quire';
import type { ɵPictureUploader as PictureUploader } from 'ngx-quire/private';
import { checkFile } from './check';
import { Sender } from './sender';

/** For the pictures in a document that another feature brings in. */
export function createPictureUploader(): PictureUploader {
  const sender = inject(Sender);
  return {
    for: (editor: Editor, signal) =>
      sender.uploadsFor(editor)
        ? async (given) => {
            const file = await checkFile(given, sender.options);
            return sender.send({ file, signal, onProgress: () => undefined }, editor);
          }
        : undefined,
  };
}

import { Injector, NgZone, inject, untracked } from '@angular/core';
import { NgControl } from '@angular/forms';
import { EditorTranslator } from 'ngx-quire';
import { ɵpickFiles as pickFiles } from 'ngx-quire/private';
import type { Editor, EditorSelection, Extension, PanelRef } from 'ngx-quire';
import { escapeHtml } from 'ngx-quire/document';
import { ICONS } from '../icons';
import { PICTURE_TYPES } from '../options';
import { checkFile } from './check';
import { UploadTally } from './editor-uploads';
import { FormHold } from './form-hold';
import { uploadPastedPictures } from './pasted-pictures';
import { Placeholders } from './placeholders';
import { Sender } from './sender';
import { explain } from './upload';
import type { Upload } from './upload';
import { UploadListComponent } from './upload-list.component';

const MAX_FILES = 100;

/** Shows the uploads under the text, in the form and in the tally. */
function createPlaceholders(editor: Editor): Placeholders {
  const [injector, tally, zone] = [inject(Injector), inject(UploadTally), inject(NgZone)];
  const hold = new FormHold(editor, () => injector.get(NgControl, null)?.control);
  let bar: PanelRef | undefined;
  const warnOnLeaving = (event: Event): void => event.preventDefault();

  const placeholders: Placeholders = new Placeholders(
    editor,
    inject(Sender),
    (counts, hasSettled) =>
      zone.run(() =>
        untracked(() => {
          if (hasSettled) hold.deliver();
          hold.update(counts);
          tally.report(editor, counts);
          const isShown = placeholders.shown().length > 0;
          window[isShown ? 'addEventListener' : 'removeEventListener'](
            'beforeunload',
            warnOnLeaving,
          );
          if (!isShown) {
            bar?.close();
            bar = undefined;
            return;
          }
          const inputs = {
            uploads: placeholders.shown,
            remove: (upload: Upload) => placeholders.remove(upload),
          };
          bar ??= editor.openPanel(UploadListComponent, {
            title: 'Uploads',
            position: 'footer',
            inputs,
          });
        }),
      ),
  );
  return placeholders;
}

/** Preparing a large photo takes a while. If the caret has gone elsewhere meanwhile, it goes where it was put. */
function insertAt(editor: Editor, place: EditorSelection | undefined, html: string): void {
  const { start, end } = editor.getSelection();
  if (!place || (place.start === start && place.end === end)) editor.insertHtml(html);
  else editor.replace({ start: place.end, end: place.end }, html);
}

export const uploads: Extension = {
  name: 'uploads',
  eager: true,
  initialize(editor) {
    const [sender, translator] = [inject(Sender), inject(EditorTranslator)];
    const placeholders = createPlaceholders(editor);
    const wantsAttachments = sender.options.attachments !== false;
    const takesAttachments = (): boolean => wantsAttachments && sender.uploadsFor(editor);
    let content = new AbortController();
    const endContent = (): void => {
      content.abort();
      content = new AbortController();
      placeholders.clear();
    };

    const take = async (files: readonly File[]): Promise<void> => {
      if (files.length > MAX_FILES)
        return editor.notify('Add at most {limit} files at a time.', { limit: MAX_FILES });
      const { signal } = content;
      const prepare = async (given: File): Promise<File | string> => {
        const file = await checkFile(given, { ...sender.options, attachments: takesAttachments() });
        return sender.uploadsFor(editor)
          ? file
          : sender.send({ file, signal, onProgress: () => undefined }, editor);
      };
      const place = editor.follow(editor.getSelection());
      const results = await Promise.allSettled(files.map(prepare));
      place.stop();
      const put = (html: string): void => insertAt(editor, place.range(), html);
      // They were meant for content that has gone.
      if (signal.aborted) return;
      if (editor.readonly()) return editor.notify('The upload was cancelled.');
      const ready = results.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
      const problems = results.flatMap((each) =>
        each.status === 'rejected' ? explain(each.reason, translator) : [],
      );
      const embedded = ready.filter((each) => typeof each === 'string');
      const toUpload = ready.filter((each) => typeof each !== 'string');
      if (embedded.length > 0)
        put(embedded.map((src) => `<img src="${escapeHtml(src)}" alt="">`).join(' '));
      if (toUpload.length > 0 && !placeholders.insert(toUpload, put)) {
        problems.push(translator.translate('This field does not allow such files.'));
      }
      editor.notify(problems.join(' '));
    };
    const add = (files: readonly File[]): void =>
      void (files.length > 0 && placeholders.whilePreparing(() => take(files)));

    editor.addFileHandler(add);
    editor.addCommand<readonly File[]>({ name: 'addFiles', run: add });
    editor.addButton({
      name: 'attach',
      label: takesAttachments() ? 'Attach files' : 'Add pictures',
      icon: ICONS.attach,
      run: () =>
        void pickFiles(editor.element, takesAttachments() ? '' : PICTURE_TYPES, true).then(add),
    });
    if (sender.transport) uploadPastedPictures(editor, placeholders);
    editor.on('load', endContent);
    return endContent;
  },
};

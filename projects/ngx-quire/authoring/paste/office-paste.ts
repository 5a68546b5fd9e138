import { InjectionToken, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import type { Extension } from 'ngx-quire';
import { provideAll, provideOptions } from '../feature';
import { cleanOfficeHtml, isFromOffice } from './clean-office';
import type { KeptStyle } from './look';

export interface PasteOptions {
  /** The styles of text that are kept. By default, its colour and its highlight. */
  readonly keep?: readonly KeptStyle[];
}

const OPTIONS = new InjectionToken<PasteOptions>('PasteOptions');

const officePaste: Extension = {
  name: 'officePaste',
  initialize(editor) {
    const { keep = ['color', 'backgroundColor'] } = inject(OPTIONS, { optional: true }) ?? {};
    editor.addPasteFilter((copied, data) => {
      if (!isFromOffice(copied)) return copied;
      const { html, lostPictures } = cleanOfficeHtml(copied, () => data.getData('text/rtf'), keep);
      if (lostPictures > 0) {
        editor.notify(
          'Pictures left out: {count}. They were not on the clipboard, or are over 2 MB.',
          {
            count: lostPictures,
          },
        );
      }
      return html;
    });
  },
};

/** Cleans what is pasted from Word and Google Docs. */
export function provideOfficePaste(options?: PasteOptions): Provider[] {
  return [provideOptions(OPTIONS, options), provideAll(officePaste)];
}

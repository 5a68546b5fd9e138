import { InjectionToken, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import type { Extension } from 'ngx-quire';
import type { ɵOfficeReader as OfficeReader } from 'ngx-quire/document/paste';
import { provideAll, provideOptions } from '../feature';

export type KeptStyle = 'color' | 'backgroundColor' | 'fontFamily' | 'fontSize';

export interface PasteOptions {
  /** The styles of text that are kept. By default, its colour and its highlight. */
  readonly keep?: readonly KeptStyle[];
}

const OPTIONS = new InjectionToken<PasteOptions>('PasteOptions');

/** The core fetches the reader and lends it to filters. So the filters after this one get clean HTML. */
const officePaste: Extension = {
  name: 'officePaste',
  initialize(editor) {
    const { keep } = inject(OPTIONS, { optional: true }) ?? {};
    editor.addPasteFilter(
      (html, data, reader?: OfficeReader<typeof editor>) =>
        reader?.readOffice(editor, html, data, keep) ?? html,
    );
  },
};

const noOfficePaste: Extension = {
  name: 'noOfficePaste',
  initialize(editor) {
    editor.addPasteFilter((html, data, reader?: OfficeReader<typeof editor>) => {
      reader?.leaveOffice(data);
      return html;
    });
  },
};

/** Sets what is kept of a paste from Office or Google Docs, and cleans it before later paste filters. */
export function provideOfficePaste(options?: PasteOptions): Provider[] {
  return [provideOptions(OPTIONS, options), provideAll(officePaste)];
}

/** Leaves such a paste to the sanitiser and the app's own filters. */
export const provideNoOfficePaste = (): Provider[] => provideAll(noOfficePaste);

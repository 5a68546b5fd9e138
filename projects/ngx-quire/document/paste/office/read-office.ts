import type { Clipboard, Pasted } from '../clipboard';
import { cleanOfficeHtml, isFromOffice } from './clean-office';
import type { KeptStyle } from './look';

/** What the core hands to paste filters as a third argument, which only authoring's filter takes. */
export interface OfficeReader<Editor> {
  /** Returns any other HTML as it is. */
  readOffice(editor: Editor, html: string, data: DataTransfer, keep?: readonly KeptStyle[]): string;
  /** Keeps the readers from a paste, if it is Office's. */
  leaveOffice(data: DataTransfer): void;
}

/** Reads a copy from an office suite, unless a filter of the app has taken it in hand. */
export function readOffice(
  { html, isFiltered, getData }: Omit<Clipboard, 'place'>,
  keep: readonly KeptStyle[] = ['color', 'backgroundColor'],
): Pasted | undefined {
  if (isFiltered || !isFromOffice(html)) return undefined;
  return cleanOfficeHtml(html, () => getData('text/rtf'), keep);
}

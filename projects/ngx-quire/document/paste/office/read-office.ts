import type { Clipboard, Pasted, Place } from '../clipboard';
import { cleanOfficeHtml } from './clean-office';
import type { KeptStyle } from './look';
import { isFromOffice } from './programs';

/** What the core hands to paste filters as a third argument, which only authoring's filter takes. */
export interface OfficeReader<Editor> {
  /** Returns any other HTML as it is. */
  readOffice(editor: Editor, html: string, data: DataTransfer, keep?: readonly KeptStyle[]): string;
  /** Keeps the readers from a paste, if it is Office's. */
  leaveOffice(data: DataTransfer): void;
}

/** Reads a copy from an office suite, unless a filter of the app has taken it in hand. */
export function readOffice(
  {
    html,
    isFiltered,
    getData,
    place,
  }: Omit<Clipboard, 'place'> & { readonly place: Pick<Place, 'isInCell'> },
  keep: readonly KeptStyle[] = ['color', 'backgroundColor'],
): Pasted | undefined {
  if (isFiltered || !isFromOffice(html)) return undefined;
  return cleanOfficeHtml(html, () => getData('text/rtf'), keep, place.isInCell);
}

/** Whether a copy has no text, and no picture that can be had. A file beside it then shows what was copied. */
export function isEmptyOfficeCopy(getData: Clipboard['getData']): boolean {
  const html = getData('text/html');
  if (/[^\s\ufffc]/.test(getData('text/plain')) || !isFromOffice(html)) return false;
  const cleaned = cleanOfficeHtml(html, () => getData('text/rtf'), []).html;
  return (
    !/<(?:img|table|hr)\b/.test(cleaned) && !/\S/.test(cleaned.replace(/<[^<>]*>|&nbsp;/g, ''))
  );
}

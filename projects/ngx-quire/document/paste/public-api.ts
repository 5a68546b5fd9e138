// Reads what other programs put on the clipboard. An entry point of its own, so that a field starts without it.
// This path is for Quire's own entry points alone.
export type { Clipboard as ɵClipboard, Pasted as ɵPasted, Place as ɵPlace } from './clipboard';
export { readClipboard as ɵreadClipboard } from './read-clipboard';
export { isFromOffice as ɵisFromOffice } from './office/programs';
export {
  isEmptyOfficeCopy as ɵisEmptyOfficeCopy,
  readOffice as ɵreadOffice,
} from './office/read-office';
export type { OfficeReader as ɵOfficeReader } from './office/read-office';
export type { PastedMarkdown as ɵPastedMarkdown } from './text/pasted-markdown';
export {
  markdownIn as ɵmarkdownIn,
  plainTextOf as ɵplainTextOf,
  tableIn as ɵtableIn,
} from './text/read-text';

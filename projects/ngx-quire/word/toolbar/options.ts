import type { DocxExportOptions, DocxPage } from '../api';

/** The page is what the export dialog starts with. */
export interface WordOptions extends DocxPage, Pick<DocxExportOptions, 'loadPicture'> {
  /** The name that the dialog offers. By default, the first heading. */
  readonly fileName?: () => string;
}

import type { DocxExportOptions, DocxImport, DocxImportOptions } from './api';

/** Reads a .docx file. Rejects with `DocxError` if it is none, or is past a limit. */
export async function importDocx(file: Blob, options: DocxImportOptions = {}): Promise<DocxImport> {
  const { readDocx } = await import('./read/read-docx');
  return readDocx(file, options);
}

/** Writes a value as a .docx file. */
export async function exportDocx(html: string, options: DocxExportOptions = {}): Promise<Blob> {
  const { writeDocx } = await import('./write/write-docx');
  return writeDocx(html, options);
}

import { ɵcheckedHtml as checkedHtml } from 'ngx-quire/document';
import { innerHtml, parseHtml } from '../html/tree';
import { Warnings } from '../warnings';
import { ckeditor5 } from './ckeditor5';
import type { Dialect } from './dialect';
import type { LegacyHtmlOptions } from './options';
import { quill } from './quill';

const DIALECTS: readonly Dialect[] = [quill, ckeditor5];

/**
 * Turns what Quill, CKEditor, Tiptap, Lexical, ngx-editor or Summernote stored into Quire's markup.
 * Any other HTML comes back as the same string. It does not sanitise.
 */
export function fromLegacyHtml(
  html: string | null | undefined,
  options: LegacyHtmlOptions = {},
): string {
  const source = checkedHtml('fromLegacyHtml', html);
  const suspects = DIALECTS.filter((dialect) => dialect.mayHaveWritten(source));
  if (suspects.length === 0) return source;
  const root = parseHtml(source);
  const dialects = suspects.filter((dialect) => dialect.wrote(root));
  if (dialects.length === 0) return source;
  const warnings = new Warnings();
  for (const dialect of dialects) dialect.convert(root, { options, warnings });
  for (const warning of warnings.list()) options.onWarning?.(warning);
  return innerHtml(root);
}

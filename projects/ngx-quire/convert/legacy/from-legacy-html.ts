import { ɵcheckedHtml as checkedHtml } from 'ngx-quire/document';
import { ɵcanonicalHtml as canonicalHtml } from 'ngx-quire/document/tree';
import { innerHtml, isText, parseHtml, textOf } from '../html/tree';
import type { HtmlParent } from '../html/tree';
import { Warnings } from '../warnings';
import { ckeditor4, ckeditor5 } from './ckeditor';
import type { Context, Dialect, Rule } from './dialect';
import { is, rewrite } from './elements';
import { lexical } from './lexical';
import type { LegacyHtmlOptions } from './options';
import { prosemirror } from './prosemirror';
import { quill } from './quill';
import { summernote } from './summernote';
import { frames } from './videos';

const DIALECTS: readonly Dialect[] = [
  quill,
  lexical,
  ckeditor4,
  ckeditor5,
  prosemirror,
  summernote,
];

/** The canonical form cannot write what these hold. */
const RAW_TEXT = /<(?:script|style|template|xmp|noembed|noframes|plaintext)[\s/>]/i;

/**
 * Turns what Quill, CKEditor, Tiptap, Lexical, ngx-editor or Summernote stored into Quire's markup.
 * Any other HTML comes back as the same string. It does not sanitise.
 */
export function fromLegacyHtml(
  html: string | null | undefined,
  options: LegacyHtmlOptions = {},
): string {
  const source = checkedHtml('fromLegacyHtml', html);
  if (options.source !== undefined && options.source !== 'quill')
    throw new TypeError(
      `fromLegacyHtml: the only source that can be named is 'quill', but got '${options.source}'.`,
    );
  const context = { options, warnings: new Warnings() };
  let previous: string | undefined;
  let result = source;
  // In a value that mixes editors, one's markup may hide another's until it is gone.
  for (let round = 0; round <= DIALECTS.length && result !== previous; round++) {
    previous = result;
    result = convert(result, context);
  }
  for (const warning of context.warnings.list()) options.onWarning?.(warning);
  return result;
}

function convert(html: string, context: Context): string {
  const named = context.options.source && quill;
  const suspects = DIALECTS.filter((dialect) => dialect === named || dialect.mayHaveWritten(html));
  if (suspects.length === 0) return html;
  const root = parseHtml(html);
  const dialects = suspects.filter((dialect) => dialect === named || dialect.wrote(root, html));
  if (dialects.length === 0) return html;
  for (const dialect of dialects) dialect.convert(root, context);
  if (/<iframe/i.test(html)) rewrite(root, [frames], context);
  return RAW_TEXT.test(html) ? writtenAsItIs(root, context) : canonicalHtml(root);
}

/** A parser drops the newline that follows `<pre>`. */
const firstNewlines: Rule = (element) => {
  const [first] = element.childNodes;
  if (is(element, 'pre') && first && isText(first) && textOf(element).startsWith('\n'))
    first.value = `\n${first.value}`;
};

function writtenAsItIs(root: HtmlParent, context: Context): string {
  rewrite(root, [firstNewlines], context);
  return innerHtml(root);
}

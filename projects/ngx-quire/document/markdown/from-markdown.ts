import { ɵcheckedHtml as checkedHtml, ɵcheckedText as checkedText } from 'ngx-quire/document';
import {
  ɵcanonicalHtml as canonicalHtml,
  ɵparseHtml as parseHtml,
  ɵsanitizeTree as sanitizeTree,
} from 'ngx-quire/document/tree';
import type { FromMarkdownOptions } from './options';
import { CALLER, parse } from './parse';
import { render } from './render';

/**
 * Reads CommonMark, with GitHub's tables, tasks, strike-through and bare addresses, as a field's value.
 * The result is sanitised. Throws a `RangeError` if the Markdown or the result is past a value's limits.
 */
export function fromMarkdown(
  markdown: string | null | undefined,
  options: FromMarkdownOptions = {},
): string {
  const { html = 'keep', embedHosts } = options;
  if (html !== 'keep' && html !== 'text')
    throw new TypeError(
      `${CALLER}: \`html\` is 'keep' or 'text', but got ${JSON.stringify(html)}.`,
    );
  const source = checkedText(CALLER, markdown).replace(/^\ufeff/, '');
  const root = parseHtml(render(parse(source, options), options), CALLER);
  sanitizeTree(root, { embedHosts });
  return checkedHtml(CALLER, canonicalHtml(root));
}

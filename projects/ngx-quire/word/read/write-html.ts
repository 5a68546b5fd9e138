import { ɵBLANK_DOCUMENT as BLANK_DOCUMENT, ɵnameIn as nameIn } from 'ngx-quire/document';
import { ɵMAX_LENGTH as MAX_LENGTH } from 'ngx-quire/document/text';
import { DocxError } from '../errors';
import { writeItems } from '../items';
import type { Item } from '../items';
import type { Pace } from '../pace';

const ITEMS_AT_ONCE = 100;

/** A top-level paragraph whose content is already written needs only its tags. */
function writtenOf([content, end]: readonly Item[]): string | undefined {
  const isWritten = content.kind === 'text' && end.kind === 'end' && 'isWholeLine' in content;
  if (!isWritten || end.formatted) return undefined;
  const tag = end.formatting.slice('|'.length);
  return `${tag}${content.object}</${nameIn(tag)}>`;
}

/** Writes a few top-level blocks at a time. */
export async function writeHtml(items: readonly Item[], pace: Pace): Promise<string> {
  const parts: string[] = [];
  let from = 0;
  let length = 0;
  const add = (html: string): void => {
    if ((length += html.length) > MAX_LENGTH) throw new DocxError('too-much-content');
    parts.push(html);
  };
  for (const [index, { kind, formatting, inserted, deleted }] of items.entries()) {
    // How a line is written can depend on a tracked end before it.
    if (kind === 'text' || !formatting.startsWith('|') || inserted || deleted) continue;
    const written = index > from ? writtenOf(items.slice(index - 1, index + 1)) : undefined;
    if (!written && kind !== 'table' && index - from < ITEMS_AT_ONCE) continue;
    const to = written ? index - 1 : index + 1;
    if (to > from) add(writeItems(items.slice(from, to)));
    add(written ?? '');
    from = index + 1;
    pace.advance(index / items.length);
    if (pace.isDue) await pace.rest();
  }
  if (from < items.length) add(writeItems(items.slice(from)));
  const html = parts.join('');
  return BLANK_DOCUMENT.test(html) ? '' : html;
}

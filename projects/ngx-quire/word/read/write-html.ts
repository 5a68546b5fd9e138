import { ɵBLANK_DOCUMENT as BLANK_DOCUMENT } from 'ngx-quire/document';
import { ɵMAX_LENGTH as MAX_LENGTH } from 'ngx-quire/document/text';
import { DocxError } from '../errors';
import { writeItems } from '../items';
import type { Item } from '../items';
import type { Pace } from '../pace';

const ITEMS_AT_ONCE = 100;

/** Writes a few top-level blocks at a time. */
export async function writeHtml(items: readonly Item[], pace: Pace): Promise<string> {
  const parts: string[] = [];
  let [from, length] = [0, 0];
  for (const [index, { kind, look, inserted, deleted }] of items.entries()) {
    // How a line is written can depend on a tracked end before it.
    const mayEnd = kind !== 'text' && look.startsWith('|') && !inserted && !deleted;
    const isDue = mayEnd && (kind === 'table' || index - from >= ITEMS_AT_ONCE);
    if (!isDue && index < items.length - 1) continue;
    const html = writeItems(items.slice(from, (from = index + 1)));
    if ((length += html.length) > MAX_LENGTH) throw new DocxError('too-much-content');
    parts.push(html);
    pace.advance(index / items.length);
    if (pace.isDue) await pace.rest();
  }
  const html = parts.join('');
  return BLANK_DOCUMENT.test(html) ? '' : html;
}

import { ɵparseInert as parseInert } from 'ngx-quire/document';
import { BlockReader } from './block-reader';
import type { Source } from './block-reader';
import type { KeptStyle } from './look';
import { nestLists } from './nest-lists';
import { picturesInRtf, toDataAddress } from './rtf-pictures';
import { SourceStyles } from './source-styles';

const MAX_PICTURE_BYTES = 2 * 1024 * 1024;

const FROM_OFFICE =
  /<[a-z][^<>]*?(?:urn:schemas-microsoft-com:office|class=["']?Mso|[\s;"']mso-[a-z]|id=["']?docs-internal-guid|\bdata-ccp-props\b)|<google-sheets-html-origin/i;

export const isFromOffice = (html: string): boolean => FROM_OFFICE.test(html);

export interface CleanedCopy {
  readonly html: string;
  /** How many pictures the clipboard named but did not hold, or held too large. */
  readonly lostPictures: number;
}

/** Rewrites a copy from Word or Google Docs. Nothing of the source's markup is carried over. */
export function cleanOfficeHtml(
  html: string,
  readRtf: () => string,
  kept: readonly KeptStyle[],
): CleanedCopy {
  const document = parseInert(html.replace(/^\ufeff|\0+$/g, ''));
  const links = document.querySelectorAll('a[href^="#"]');
  const isUsable = (address: string): boolean => /^(?:https?:|data:image\/)/i.test(address);
  const read = (addressOf: Source['addressOf']): string => {
    const blocks = new BlockReader({
      styles: new SourceStyles(document),
      linked: new Set(Array.from(links, (link) => link.getAttribute('href')?.slice(1) ?? '')),
      kept,
      addressOf,
    }).read(document.body);
    const isPartOfLine =
      blocks.length === 1 &&
      !document.body.querySelector('p, h1, h2, h3, h4, h5, h6, li, pre, table, hr');
    return isPartOfLine ? blocks[0].html : nestLists(blocks);
  };

  // The first reading finds which pictures are content, and not bullets or hidden.
  const shown: Element[] = [];
  const srcOf = (picture: Element): string => picture.getAttribute('src') ?? '';
  const cleaned = read(
    (picture) => (shown.push(picture), isUsable(srcOf(picture)) ? srcOf(picture) : undefined),
  );
  const missing = shown.filter((picture) => !isUsable(srcOf(picture)));
  if (missing.length === 0) return { html: cleaned, lostPictures: 0 };

  const found = addressesFromRtf(readRtf(), shown, missing);
  return {
    html: read((picture) => (isUsable(srcOf(picture)) ? srcOf(picture) : found.get(picture))),
    lostPictures: missing.filter((picture) => !found.get(picture)).length,
  };
}

/** Pairs pictures by their order, but only if the counts agree: a wrong one is worse than none. */
function addressesFromRtf(
  rtf: string,
  shown: readonly Element[],
  missing: readonly Element[],
): Map<Element, string | undefined> {
  const all = picturesInRtf(rtf);
  for (const pictures of [all, all.filter(({ type }) => type)]) {
    const elements = [shown, missing].find(({ length }) => length === pictures.length);
    if (!elements) continue;
    return new Map(
      pictures.map((picture, index) => [
        elements[index],
        picture.hex.length / 2 <= MAX_PICTURE_BYTES ? toDataAddress(picture) : undefined,
      ]),
    );
  }
  return new Map();
}

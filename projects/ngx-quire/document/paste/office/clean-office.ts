import { ɵparseInert as parseInert } from 'ngx-quire/document';
import { BlockReader } from './block-reader';
import type { Source } from './block-reader';
import type { KeptStyle } from './look';
import { nestLists } from './nest-lists';
import { programOf } from './programs';
import { fixQuirks } from './quirks';
import { picturesInRtf, toDataAddress } from './rtf-pictures';
import { SourceStyles } from './source-styles';

const MAX_PICTURE_BYTES = 2 * 1024 * 1024;

const BLOCK_TAG = /<(?:p|h[1-6]|li|pre|div|blockquote|table|tr|td|hr)[\s>/]/i;

export interface CleanedCopy {
  readonly html: string;
  /** How many pictures the clipboard named but did not hold, or held too large. */
  readonly lostPictures: number;
}

/** Some programs write the paragraph around a few words, and mark what was selected in it. */
function fragmentOf(html: string): string {
  const start = html.indexOf('<!--StartFragment');
  const end = html.lastIndexOf('<!--EndFragment');
  return start >= 0 && end > start ? html.slice(start, end) : html;
}

/** Excel's fragment starts inside its table. Without that, a parser drops the cells' tags. */
const withTable = (html: string): string =>
  /<(?:table|col|tr|td)\b/i.exec(html)?.[0].toLowerCase() === '<table'
    ? html
    : html.replace(/<(?:col|tr|td)\b/i, '<table>$&');

function isAlone(cell: Element): boolean {
  const count = (scope: Element): number => {
    const sheets = Array.from(
      scope.querySelectorAll('style, noframes, title'),
      (each) => each.textContent,
    );
    const letters = (text: string | null): number => (text ?? '').replace(/\s+/g, '').length;
    return (
      letters(scope.textContent) - letters(sheets.join('')) + scope.querySelectorAll('img').length
    );
  };
  return count(cell) === count(cell.ownerDocument.body);
}

/**
 * Rewrites a copy from an office suite. Nothing of the source's markup is carried over.
 * A spreadsheet's single cell gives its text. If it `isForCells`, that is in a plain cell, to fill those selected.
 */
export function cleanOfficeHtml(
  html: string,
  readRtf: () => string,
  kept: readonly KeptStyle[],
  isForCells = false,
): CleanedCopy {
  const program = programOf(html);
  const document = parseInert(withTable(html.replace(/^\ufeff/, '').replaceAll('\0', '')));
  fixQuirks(document, program);
  const cells = program === 'spreadsheet' ? document.querySelectorAll('td, th') : [];
  const isOneCell = cells.length === 1 && isAlone(cells[0]);
  const styles = new SourceStyles(document);
  const namesLevels = !!document.querySelector('.O1, .O2, .O3, .O4');
  const links = document.querySelectorAll('a[href^="#"]');
  const isUsable = (address: string): boolean => /^(?:https?:|data:image\/)/i.test(address);
  const read = (addressOf: Source['addressOf']): string => {
    const blocks = new BlockReader({
      program,
      styles,
      namesLevels,
      linked: new Set(Array.from(links, (link) => link.getAttribute('href')?.slice(1) ?? '')),
      kept,
      addressOf,
    }).read(isOneCell ? cells[0] : document.body);
    const isPartOfLine =
      blocks.length === 1 &&
      !/^(?:table|hr|blockquote)$/.test(blocks[0].tag) &&
      (isOneCell || !BLOCK_TAG.test(fragmentOf(html)));
    const content = isPartOfLine ? blocks[0].html : nestLists(blocks);
    return isOneCell && isForCells ? `<table><tr><td>${content}</td></tr></table>` : content;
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

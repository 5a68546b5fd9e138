import { ɵhtmlOf as htmlOf, ɵparseInert as parseInert } from 'ngx-quire/document';
import { ɵinlineSheets as inlineSheets } from 'ngx-quire/document/safe';
import type { Clipboard, Pasted, Place } from '../clipboard';
import { isFromOffice } from '../office/programs';
import { tidyCode } from './code';
import { markShownBreaks } from './firefox';
import { asBlocks } from './flow';
import type { Block } from './flow';
import { KeptMarkup } from './kept';
import { nestIndentedLists, tasksAsCheckboxes } from './lists';
import { shownText } from './look';
import { isFromNotion, tidyNotion } from './notion';
import { PageReader } from './page-reader';
import { emojiAsText, formulasOnce } from './signs';
import { hasPageStyles } from './styles';
import { forTheReport, removeUnseen } from './unseen';

/** Word processors write their defaults as a style sheet. */
const FROM_PROGRAM =
  /<meta name="generator" content="(?:Cocoa|LibreOffice|OpenOffice)|name="qrichtext"/i;

/** Wikipedia and some frameworks put sheets in the text, and Firefox copies those. */
const isAuthorsSheet = (sheet: Element): boolean =>
  !sheet.getAttributeNames().some((name) => name.startsWith('data-'));

/** Reads a copy from a browser, a web app, or any program that has no reader of its own. */
export function readWeb({ html, isFiltered, getData, place }: Clipboard): Pasted | undefined {
  const original = getData('text/html');
  if (!original) return undefined;
  // A parser drops rows and cells that have no table.
  const page = parseInert(
    /^(?:\s|<meta[^<>]*>)*<t(?:[rdh]|body|head)[\s>]/i.test(html) ? `<table>${html}` : html,
  );
  const { body } = page;
  const kept = new KeptMarkup(body, isFiltered ? original : undefined);
  const report = forTheReport(page);
  const isStyled = hasPageStyles(html);
  const isDesigned =
    [...page.head.querySelectorAll('style, noframes')].some(isAuthorsSheet) &&
    !FROM_PROGRAM.test(html) &&
    !isFromOffice(original) &&
    !isStyled;
  inlineSheets(body, [...page.querySelectorAll('style, noframes')]);

  emojiAsText(body);
  formulasOnce(body);
  tasksAsCheckboxes(body);
  if (isFromNotion(getData)) tidyNotion(body);
  const languages = isDesigned ? undefined : tidyCode(body);
  removeUnseen(body, (element) => !!kept.of(element)?.size);
  if (!languages) return { html: withItsLook(body, kept) + report };
  nestIndentedLists(body);
  if (!isStyled && navigator.userAgent.includes('Firefox'))
    markShownBreaks(body, getData('text/plain'));
  const blocks = new PageReader({ body, hasPageStyles: isStyled, kept, languages }).read();
  // A copy of a space, or of what looks hidden but was not, still has its text.
  const text = blocks.length > 0 || isFiltered || report ? '' : getData('text/plain');
  return { html: text ? shownText(text, 'lines', true) : forPlace(blocks, place) + report };
}

/** An e-mail with a style sheet was designed as it is, so it loses only the names that the sheet needed. */
function withItsLook(body: Element, kept: KeptMarkup): string {
  for (const element of body.querySelectorAll('*')) {
    const own = kept.of(element);
    for (const name of element.getAttributeNames()) {
      const value = own?.get(name);
      if (!/^(?:class$|data-)/.test(name)) continue;
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
  }
  for (const box of body.querySelectorAll('li input[type="checkbox"]'))
    box.closest('li')?.setAttribute('data-checked', String(box.hasAttribute('checked')));
  return htmlOf(body);
}

function forPlace(blocks: readonly Block[], place: Place): string {
  const html = asBlocks(blocks);
  const [only] = blocks;
  if (blocks.length === 1 && only.kind === 'line' && html === `<p>${only.html}</p>`)
    return only.html;
  if (!html.endsWith('</pre>')) return html;
  // A few words of a code block come with the `pre` around them.
  const words = blocks.length === 1 && /^<pre[^>]*>(.*)<\/pre>$/.exec(html)?.[1];
  if (words && (place.singleLine || !place.isLineEmpty)) return `<code>${words}</code>`;
  return withLineAfter(html, place);
}

/** What is typed or pasted next must not go into the code block. */
export const withLineAfter = (html: string, { singleLine }: Place): string =>
  singleLine ? html : `${html}<p><br></p>`;

import { ɵcheckedHtml as checkedHtml } from 'ngx-quire/document';
import { createElement, innerHtml } from '../html/tree';
import { toText } from '../text/to-text';
import { Warnings } from '../warnings';
import type { ConvertWarning } from '../warnings';
import { Addresses, checkedBase } from './addresses';
import { Attachments } from './attachments';
import type { EmailAttachment } from './attachments';
import { Budget } from './css/budget';
import { cascade } from './css/cascade';
import { MailWriter } from './markup/mail-writer';
import { readPage } from './read-page';
import { sheetsFor } from './sheets';

export interface EmailOptions {
  /** What relative addresses are read against, such as the page that has the field. */
  readonly baseUrl?: string | URL;
  /** The app's own CSS, written as for `<quire-view>`. */
  readonly css?: string;
  /** Gives one `div`, for a template of your own, in place of a whole page. */
  readonly fragment?: boolean;
}

export interface Email {
  readonly html: string;
  /** For the mail's plain-text part. */
  readonly text: string;
  readonly attachments: EmailAttachment[];
  readonly warnings: ConvertWarning[];
}

const CLIPPED_BYTES = 102_000;

const pageAround = (content: string): string =>
  '<!DOCTYPE html><html><head><meta charset="utf-8">' +
  `<meta name="viewport" content="width=device-width, initial-scale=1"></head><body>${content}</body></html>`;

/** Makes a value ready to send: safe, with inline styles, absolute addresses and its pictures as attachments. */
export function toEmailHtml(value: string | null | undefined, options: EmailOptions = {}): Email {
  const source = checkedHtml('toEmailHtml', value);
  const { baseUrl, css = '', fragment = false } = options;
  if (typeof css !== 'string') throw new TypeError('toEmailHtml: `css` must be a string of CSS.');
  const warnings = new Warnings();
  const attachments = new Attachments(warnings);
  const addresses = new Addresses(checkedBase(baseUrl), attachments, warnings);

  const page = readPage(source, addresses, warnings);
  const text = toText(innerHtml(page.view));
  const budget = new Budget(source.length + css.length);
  const looks = cascade(page.html, sheetsFor(css, page.sheets, warnings), {
    warnings,
    budget,
    pictureAt: (address) => addresses.ofPicture(address),
  });
  const mail = new MailWriter(looks, attachments, budget, warnings).write(page);
  const content = innerHtml(createElement('body', {}, [mail]));
  const html = fragment ? content : pageAround(content);
  if (html.length > CLIPPED_BYTES || new TextEncoder().encode(html).length > CLIPPED_BYTES)
    warnings.add('size', 'Gmail shows only the first 102 KB of HTML, with a link to the rest.');
  return { html, text, attachments: attachments.list(), warnings: warnings.list() };
}

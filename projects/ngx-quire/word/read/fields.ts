import { isSafeLink } from 'ngx-quire/document';
import type { XmlElement } from '../package/xml-element';
import { encodeAddress } from '../vocabulary';
import type { Reading } from './reading';
import { cleanLine, cleanName, isOn, startTag } from './values';

interface Field {
  code: string;
  /** Past its code. */
  isShown: boolean;
  link?: string;
  readonly form?: XmlElement;
}

const MAX_OPEN = 100;
const MAX_ADDRESS = 32_000;

/** The start tag of a link, or `''` if there cannot be one. */
export function linkTag(reading: Reading, address = '', bookmark = '', title = ''): string {
  const local = address.startsWith('#') ? address.slice(1) : address ? '' : bookmark;
  if (local) reading.targets.add(local);
  const href = local
    ? `#${reading.idOf(local)}`
    : encodeAddress(cleanLine(bookmark ? `${address}#${bookmark}` : address));
  // A relative address means a file beside the document.
  if (href.length <= MAX_ADDRESS && isSafeLink(href) && /^(?:$|[#/]|[a-z]+:)/i.test(href))
    return href && startTag('a', { href, title: cleanName(title) });
  reading.warnings.add('links');
  return '';
}

/** What a legacy form field shows, which is in no run. */
function textOfForm(form: XmlElement | undefined): string {
  const box = form?.child('checkBox');
  const list = form?.child('ddList');
  if (box) return isOn(box.child('checked') ?? box.child('default')) ? '☒' : '☐';
  return list?.all('listEntry')[Number(list.value('result') ?? 0)]?.get('val') ?? '';
}

/** The fields that are open. One may run over many paragraphs, and hold others. */
export class Fields {
  /** Set when a table of contents ends. */
  hasClosedContents = false;
  private readonly open: Field[] = [];

  constructor(private readonly reading: Reading) {}

  get isInCode(): boolean {
    return this.open.some(({ isShown }) => !isShown);
  }

  get link(): string | undefined {
    return this.open.findLast(({ link }) => link)?.link;
  }

  begin(code = '', form?: XmlElement): void {
    if (this.open.push({ code, isShown: false, form }) > MAX_OPEN) this.open.shift();
  }

  addCode(text: string): void {
    const field = this.open.findLast(({ isShown }) => !isShown);
    if (field) field.code += text;
  }

  separate(): void {
    const field = this.open.at(-1);
    if (!field || field.isShown) return;
    field.isShown = true;
    const words = Array.from(
      field.code.matchAll(/"([^"]*)"|\S+/g),
      ([all, quoted]) => quoted ?? all,
    );
    const [name = '', first = ''] = words;
    const after = (flag: string): string | undefined =>
      words.includes(flag) ? words[words.indexOf(flag) + 1] : undefined;
    if (/^hyperlink$/i.test(name)) {
      const address = /^\\\w$/.test(first) ? '' : first;
      field.link = linkTag(this.reading, address, after('\\l'), after('\\o'));
    } else if (!this.open.some(isContents)) {
      if (/^(?:note)?ref$/i.test(name) && words.includes('\\h'))
        field.link = linkTag(this.reading, '', first);
      this.reading.warnings.add('fields');
    }
  }

  /** Gives text to show in the field's place. */
  end(): string {
    this.separate();
    const field = this.open.pop();
    this.hasClosedContents ||= !!field && isContents(field);
    return textOfForm(field?.form);
  }

  /** A field that never ends must not take the rest of the document for its code. */
  endParagraph(): void {
    for (const field of this.open) field.isShown = true;
  }
}

const isContents = ({ code }: Field): boolean => /^\s*TOC\b/i.test(code);

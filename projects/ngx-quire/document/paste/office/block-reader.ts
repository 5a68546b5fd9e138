import {
  escapeHtml,
  ɵBLOCKS as BLOCKS,
  ɵisElement as isElement,
  ɵisText as isText,
} from 'ngx-quire/document';
import { lookInside, withLook } from './look';
import type { KeptStyle, Look } from './look';
import { readItemMarker, readWordMarker } from './markers';
import type { Block } from './nest-lists';
import { childrenOf, isHidden } from './source-nodes';
import { toPixels } from './source-styles';
import type { Declarations, SourceStyles } from './source-styles';
import { alignmentOf, readTable, styleAttribute } from './tables';

export interface Source {
  readonly styles: SourceStyles;
  readonly kept: readonly KeptStyle[];
  /** The names that links in the copy lead to. */
  readonly linked: ReadonlySet<string>;
  /** A picture's address, or `undefined` if the picture cannot be had. */
  addressOf(picture: Element): string | undefined;
}

/** What the lines of one source paragraph share. */
interface Paragraph extends Omit<Block, 'html'> {
  readonly numberFormat?: string;
  readonly isWordItem?: boolean;
}

const LOOSE: Paragraph = { tag: 'p', attributes: '' };
const PAGE_BREAK: Block = { tag: 'hr', attributes: ' class="quire-page-break"', html: '' };
/** Word's "List Paragraph" style has this indent unless the paragraph says otherwise. */
const LIST_INDENT = 48;

/** Reads the body or a cell of an Office copy as a flat row of clean blocks. */
export class BlockReader {
  private readonly blocks: Block[] = [];
  private paragraph = LOOSE;
  private item?: Pick<Block, 'level' | 'marker'>;
  private depth = 0;
  private line = { html: '', marker: '', hasContent: false };

  constructor(private readonly source: Source) {}

  read(container: Element, look: Look = {}): Block[] {
    this.children(container, lookInside(container, this.source.styles.of(container), look));
    this.endLine();
    return this.blocks;
  }

  private children(parent: Element, look: Look): void {
    for (const { node, isMarker } of childrenOf(parent)) {
      if (isMarker) this.marker(node);
      else if (isText(node)) this.text(node.data, look);
      else if (isElement(node)) this.element(node, look);
    }
  }

  private marker(node: Node): void {
    this.line.marker += node.textContent;
  }

  private text(text: string, look: Look): void {
    const isBlank = !/[^\s\u200b]/.test(text);
    // The line ends of the source's own layout.
    if (isBlank && !this.line.hasContent && text.includes('\n')) return;
    let html = escapeHtml(text);
    if (look.keepsSpaces) {
      html = html.replaceAll('\t', '    ').replace(/ (?= )/g, '&nbsp;');
      if (this.paragraph.tag === 'pre' || !isBlank) html = html.replace(/\r?\n/g, '<br>');
    }
    this.add(
      isBlank && text.includes('\n') ? '\n' : withLook(html, look, this.source.kept),
      !isBlank,
    );
  }

  private element(element: Element, outer: Look): void {
    const name = element.localName;
    const style = this.source.styles.of(element);
    if (isHidden(style)) return;
    if (style.get('mso-list')?.toLowerCase() === 'ignore') return this.marker(element);
    const look = lookInside(element, style, outer);
    if (style.get('page-break-before') === 'always' || style.get('break-before') === 'page') {
      this.addBlock(PAGE_BREAK);
      if (name === 'br') return;
    }

    if (name === 'br') this.lineBreak();
    else if (name === 'img') this.picture(element, look);
    else if (name === 'hr') this.addBlock({ tag: 'hr', attributes: '', html: '' });
    else if (name === 'table') this.table(element, look);
    else if (name === 'ul' || name === 'ol') this.list(element, look);
    else if (/^(?:p|h[1-6]|pre|li)$/.test(name)) this.readParagraph(element, style, look);
    else if (element.matches('.Apple-converted-space')) this.text(' ', look);
    else {
      if (BLOCKS.has(name)) this.endLine();
      if (name === 'a') this.anchor(element.getAttribute('name') ?? element.id);
      this.children(element, look);
      if (BLOCKS.has(name)) this.endLine();
    }
  }

  private lineBreak(): void {
    // Google Docs writes an empty paragraph as a break between the others.
    if (this.paragraph === LOOSE && !this.line.hasContent) this.endLine(true);
    else this.add('<br>', false);
  }

  /** A name that starts with `_` is Word's own, and matters only if a link leads to it. */
  private anchor(name: string): void {
    if (name && (this.source.linked.has(name) || !/^(?:_|OLE_LINK)/.test(name))) {
      this.add(`<a id="${escapeHtml(name)}"></a>`, false);
    }
  }

  private picture(picture: Element, { href }: Look): void {
    const address = this.source.addressOf(picture);
    if (!address) return;
    const sides = ['width', 'height']
      .map((side) => [side, toPixels(picture.getAttribute(side))])
      .map(([side, pixels]) => (pixels ? ` ${side}="${pixels}"` : ''));
    const alt = escapeHtml((picture.getAttribute('alt') ?? '').replace(/\s+/g, ' '));
    this.add(
      withLook(`<img src="${escapeHtml(address)}" alt="${alt}"${sides.join('')}>`, { href }, []),
      true,
    );
  }

  private table(table: Element, look: Look): void {
    const html = readTable(table, this.source.styles, (cell) =>
      new BlockReader(this.source).read(cell, look),
    );
    const isRightToLeft = table.getAttribute('dir')?.toLowerCase() === 'rtl';
    // Shares of the width mean nothing in a table that has none.
    const width = /style="width: [\d.]+%/.test(html) ? '100%' : undefined;
    const attributes = (isRightToLeft ? ' dir="rtl"' : '') + styleAttribute({ width });
    this.addBlock({ tag: 'table', attributes, html });
  }

  private list(list: Element, look: Look): void {
    this.endLine();
    const outer = this.item;
    let index = 0;
    this.depth++;
    for (const { node } of childrenOf(list)) {
      if (isText(node)) this.text(node.data, look);
      if (!isElement(node)) continue;
      if (node.localName === 'li') {
        const style =
          this.source.styles.of(node).get('list-style-type') ??
          this.source.styles.of(list).get('list-style-type');
        const stated = Number(
          node.getAttribute('data-aria-level') ?? node.getAttribute('aria-level'),
        );
        this.item = { level: stated || this.depth, marker: readItemMarker(list, style, index++) };
      }
      this.element(node, look);
    }
    this.depth--;
    this.item = outer;
  }

  private readParagraph(element: Element, style: Declarations, look: Look): void {
    this.endLine();
    const outer = this.paragraph;
    const count = this.blocks.length;
    this.paragraph = this.describe(element, style);
    this.children(element, look);
    this.endLine(this.blocks.length === count);
    this.paragraph = outer;
  }

  private describe(element: Element, style: Declarations): Paragraph {
    const tag = element.matches('.MsoTitle')
      ? 'h1'
      : element.matches('li')
        ? 'p'
        : element.localName;
    const isRightToLeft = element.getAttribute('dir')?.toLowerCase() === 'rtl';
    const attributes =
      (isRightToLeft ? ' dir="rtl"' : '') +
      styleAttribute({ 'text-align': alignmentOf(element, style) });
    const isListStyle = /\bMsoList(?:Paragraph|Continue)/.test(element.className);
    const margin = style.get(isRightToLeft ? 'margin-right' : 'margin-left');
    const indent = toPixels(margin) ?? (isListStyle ? LIST_INDENT : undefined);

    const [, list, level, override] =
      /^(l\d+) level(\d+) (lfo\d+)/i.exec(style.get('mso-list') ?? '') ?? [];
    if (!list || this.item)
      return { tag, attributes, indent, mayContinue: isListStyle && !this.item };
    const numberFormat = this.source.styles.numberFormat(list, +level, override);
    return { tag, attributes, indent, level: +level, numberFormat, isWordItem: true };
  }

  private add(html: string, isContent: boolean): void {
    this.line.html += html;
    this.line.hasContent ||= isContent;
  }

  private addBlock(block: Block): void {
    this.endLine();
    this.blocks.push(block === PAGE_BREAK ? block : { ...block, level: this.item?.level });
  }

  private endLine(evenIfEmpty = false): void {
    const { hasContent, marker: written } = this.line;
    if (!hasContent && !evenIfEmpty) {
      // An anchor between two blocks goes into the next.
      this.line.html = this.line.html.match(/<a id=[^>]*><\/a>/g)?.join('') ?? '';
      return;
    }
    const html = hasContent
      ? this.line.html.replace(/\n+$/, '')
      : `${this.line.html.match(/<a id=[^>]*><\/a>/g)?.join('') ?? ''}<br>`;
    this.line = { html: '', marker: '', hasContent: false };
    const { paragraph, item } = this;
    const text = written.replace(/\s+/g, ' ').trim();
    if (paragraph.isWordItem) {
      const marker = readWordMarker(text, paragraph.numberFormat);
      // A numbered heading stays a heading, with its number among its words.
      const staysText = paragraph.tag !== 'p' && marker?.style !== 'bullet';
      this.blocks.push({
        ...paragraph,
        html,
        marker: staysText ? undefined : marker,
        markerText: escapeHtml(text),
      });
    } else {
      const mayContinue = paragraph.mayContinue && hasContent;
      this.blocks.push({ ...paragraph, ...item, html, mayContinue, markerText: escapeHtml(text) });
      this.item = item && { level: item.level };
    }
  }
}

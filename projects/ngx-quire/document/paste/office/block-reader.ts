import {
  escapeHtml,
  ɵBLOCKS as BLOCKS,
  ɵisElement as isElement,
  ɵisText as isText,
} from 'ngx-quire/document';
import { isCodeFont } from './code';
import { backgroundOf } from './colors';
import { lookInside, withLook } from './look';
import type { KeptStyle, Look } from './look';
import { readItemMarker, readWordMarker, slideFormatOf } from './markers';
import { nestLists } from './nest-lists';
import type { Block } from './nest-lists';
import { describe } from './paragraphs';
import type { Paragraph } from './paragraphs';
import type { Program } from './programs';
import { childrenOf, isHidden } from './source-nodes';
import { toPixels } from './source-styles';
import type { Declarations, SourceStyles } from './source-styles';
import { isRightToLeft, readTable, styleAttribute } from './tables';

export interface Source {
  readonly program: Program;
  readonly styles: SourceStyles;
  /** Whether paragraphs have PowerPoint's classes for their levels. */
  readonly namesLevels: boolean;
  readonly kept: readonly KeptStyle[];
  /** The names that links in the copy lead to. */
  readonly linked: ReadonlySet<string>;
  /** A picture's address, or `undefined` if the picture cannot be had. */
  addressOf(picture: Element): string | undefined;
}

interface Line {
  html: string;
  hasContent: boolean;
  /** The item's marker, as the source wrote it out. */
  marker: string;
  /** PowerPoint's name for that marker. */
  slideMarker?: string;
  /** The plain text, while all of it is code. */
  code?: string;
  isAfterBreak?: boolean;
}

const newLine = (): Line => ({ html: '', hasContent: false, marker: '', code: '' });

const LOOSE: Paragraph = { tag: 'p', attributes: '' };
const PAGE_BREAK: Block = { tag: 'hr', attributes: ' class="quire-page-break"', html: '' };
/** A longer text in PowerPoint's span for a bullet is the item itself. */
const MAX_MARKER = 8;
/** Google Docs puts these private characters around a code block. */
const CODE_EDGES = /[\uec02\uec03]/g;

/** PowerPoint and Outlook write a line as a `div`. */
function isParagraph({ localName, children }: Element): boolean {
  if (localName === 'div')
    return !Array.from(children).some((child) => BLOCKS.has(child.localName));
  return /^(?:p|h[1-6]|pre|li)$/.test(localName);
}

/** Reads the body or a cell of an Office copy as a flat row of clean blocks. */
export class BlockReader {
  private readonly blocks: Block[] = [];
  private paragraph = LOOSE;
  private item?: Pick<Block, 'level' | 'marker'>;
  private depth = 0;
  private line = newLine();

  constructor(private readonly source: Source) {}

  read(container: Element, look: Look = {}): Block[] {
    this.children(container, this.lookIn(container, this.source.styles.of(container), look));
    this.endLine();
    return this.blocks;
  }

  private lookIn(element: Element, style: Declarations, outer: Look): Look {
    const { program, kept } = this.source;
    const look = lookInside(element, style, outer);
    const family = style.get('font-family') ?? element.getAttribute('face');
    if (family && family !== 'inherit' && !kept.includes('fontFamily'))
      look.hasCodeFont = isCodeFont(family, program);
    return look;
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

  private text(written: string, given: Look): void {
    const text = written.replace(CODE_EDGES, '');
    const isBlank = !/[^\s\u200b]/.test(text);
    const isPre = this.paragraph.tag === 'pre';
    const isLayout = isBlank && text.includes('\n') && !isPre && !text.includes('\u00a0');
    // The line ends of the source's own layout.
    if (!text || (isLayout && !this.line.hasContent)) return;
    const isCode = given.code || (given.hasCodeFont && !given.isHeading);
    const look = { ...given, code: isCode && !isPre };
    const keepsLines = look.keepsSpaces && !look.isSpaceRun && (isPre || !isBlank);
    const lines = text.split(keepsLines ? /\r?\n|\u2028/ : '\u2028');

    const isPlainCode =
      isPre || (isCode && !look.href && !(look.strong || look.em || look.u || look.s));
    if (!isPlainCode && !isBlank) this.line.code = undefined;
    else if (this.line.code !== undefined) {
      const isStart = !this.line.code || this.line.isAfterBreak;
      const shown = lines.map((line) =>
        look.keepsSpaces
          ? line.replace(/\r?\n/g, ' ')
          : line.replace(/[ \t\r\n]+/g, (_all, at) => (isStart && !at ? '' : ' ')),
      );
      this.line.code += shown.join('\n').replaceAll('\u00a0', ' ');
      this.line.isAfterBreak = false;
    }

    let html = lines.map(escapeHtml).join('<br>');
    if (look.keepsSpaces) html = html.replaceAll('\t', '    ').replace(/ (?= )/g, '&nbsp;');
    this.add(isLayout ? '\n' : withLook(html, look, this.source.kept), !isBlank);
  }

  private element(element: Element, outer: Look): void {
    const name = element.localName;
    const style = this.source.styles.of(element);
    if (isHidden(style)) return;
    if (style.get('mso-list')?.toLowerCase() === 'ignore') return this.marker(element);
    const slideMarker = name === 'span' && !this.line.hasContent && style.get('mso-special-format');
    if (slideMarker && (element.textContent ?? '').trim().length <= MAX_MARKER) {
      this.line.slideMarker = slideMarker;
      return this.marker(element);
    }
    const look = this.lookIn(element, style, outer);
    if (
      style.get('page-break-before') === 'always' ||
      style.get('break-before') === 'page' ||
      element.classList.contains('PageBreakBlob')
    ) {
      this.addBlock(PAGE_BREAK);
      if (name === 'br') return;
    }

    if (name === 'br') this.lineBreak();
    else if (name === 'img') this.picture(element, style, look);
    else if (name === 'hr') this.addBlock({ tag: 'hr', attributes: '', html: '' });
    else if (name === 'table') this.table(element, style, look);
    else if (name === 'ul' || name === 'ol') this.list(element, look);
    else if (name === 'blockquote') this.quote(element, look);
    else if (isParagraph(element)) this.readParagraph(element, style, look);
    else if (element.classList.contains('Apple-converted-space')) {
      this.text((element.textContent ?? '').replace(/\s/g, ' '), { ...look, keepsSpaces: true });
    } else {
      if (BLOCKS.has(name)) this.endLine();
      if (name === 'a') this.anchor(element.getAttribute('name') ?? element.id);
      this.children(element, look);
      if (BLOCKS.has(name)) this.endLine();
    }
  }

  private lineBreak(): void {
    // Google Docs writes an empty paragraph as a break between the others.
    if (this.paragraph === LOOSE && !this.line.hasContent) this.endLine(true);
    else {
      this.add('<br>', false);
      if (this.line.code !== undefined) this.line.code += '\n';
      this.line.isAfterBreak = true;
    }
  }

  /** A name that starts with `_` is Word's own, and matters only if a link leads to it. */
  private anchor(name: string): void {
    if (name && (this.source.linked.has(name) || !/^(?:_|OLE_LINK)/.test(name))) {
      this.add(`<a id="${escapeHtml(name)}"></a>`, false);
    }
  }

  private picture(picture: Element, style: Declarations, { href }: Look): void {
    const address = this.source.addressOf(picture);
    if (!address) return;
    this.line.code = undefined;
    const sides = ['width', 'height']
      .map((side) => [side, toPixels(picture.getAttribute(side) ?? style.get(side))])
      .map(([side, pixels]) => (pixels ? ` ${side}="${pixels}"` : ''));
    const alt = escapeHtml((picture.getAttribute('alt') ?? '').replace(/\s+/g, ' '));
    this.add(
      withLook(`<img src="${escapeHtml(address)}" alt="${alt}"${sides.join('')}>`, { href }, []),
      true,
    );
  }

  private quote(quote: Element, look: Look): void {
    this.endLine();
    const html = nestLists(new BlockReader(this.source).read(quote, look));
    if (html) this.addBlock({ tag: 'blockquote', attributes: '', html });
  }

  private table(table: Element, style: Declarations, look: Look): void {
    const html = readTable(table, this.source.styles, (cell, isShaded) =>
      new BlockReader(this.source).read(cell, { ...look, isShaded: isShaded || look.isShaded }),
    );
    // Shares of the width mean nothing in a table that has none.
    const width = /style="width: [\d.]+%/.test(html) ? '100%' : undefined;
    const attributes =
      (isRightToLeft(table, style) ? ' dir="rtl"' : '') + styleAttribute({ width });
    this.addBlock({ tag: 'table', attributes, html });
  }

  private list(list: Element, look: Look): void {
    this.endLine();
    const outer = this.item;
    const start = parseInt(list.getAttribute('start') ?? '');
    let number = (Number.isNaN(start) ? 1 : start) - 1;
    this.depth++;
    for (const { node } of childrenOf(list)) {
      if (isText(node)) this.text(node.data, look);
      if (!isElement(node)) continue;
      let isTicked = false;
      if (node.localName === 'li') {
        const style =
          this.source.styles.of(node).get('list-style-type') ??
          this.source.styles.of(list).get('list-style-type');
        const stated = Number(
          node.getAttribute('data-aria-level') ?? node.getAttribute('aria-level'),
        );
        number = Number(node.getAttribute('value')) || number + 1;
        const marker = readItemMarker(node, list, style, number);
        isTicked = !!marker.isTicked;
        this.item = { level: stated || this.depth, marker };
      }
      this.element(node, { ...look, isTicked });
    }
    this.depth--;
    this.item = outer;
  }

  private readParagraph(element: Element, style: Declarations, look: Look): void {
    this.endLine();
    const outer = this.paragraph;
    const count = this.blocks.length;
    const { tag } = (this.paragraph = describe(element, style, this.source, !!this.item));
    // Shading becomes a highlight, which stays with words that join another line. An item's is only its marker's.
    const shade = element.localName === 'li' ? undefined : backgroundOf(element, style);
    this.children(element, {
      ...look,
      backgroundColor: shade || look.backgroundColor,
      isHeading: tag.startsWith('h'),
      // Word on the web writes a heading style's colour on each run.
      isThemed: tag.startsWith('h') && element.classList.contains('Paragraph'),
    });
    // A `div` with nothing in it has no height.
    const isShown = element.localName !== 'div' || /<br>|&nbsp;/.test(this.line.html);
    this.endLine(isShown && this.blocks.length === count);
    this.paragraph = outer;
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
    const { hasContent, marker: written, slideMarker } = this.line;
    if (!hasContent && !evenIfEmpty) {
      // An anchor between two blocks goes into the next.
      this.line.html = this.line.html.match(/<a id=[^>]*><\/a>/g)?.join('') ?? '';
      this.line.code = '';
      if (slideMarker) Object.assign(this.line, { marker: '', slideMarker: undefined });
      return;
    }
    const html = hasContent
      ? this.line.html.replace(/(?<!\n)\n+$/, '')
      : `${this.line.html.match(/<a id=[^>]*><\/a>/g)?.join('') ?? ''}<br>`;
    const code = hasContent && !html.includes('<a id=') ? this.line.code?.trimEnd() : undefined;
    this.line = newLine();
    const { paragraph, item } = this;
    const text = written.replace(/\s+/g, ' ').trim();
    if (slideMarker && !item) {
      const marker = readWordMarker(text, slideFormatOf(slideMarker));
      const level = paragraph.slideLevel ?? 1;
      this.blocks.push({ ...paragraph, html, level, marker, markerText: escapeHtml(text) });
    } else if (paragraph.isWordItem) {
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
      const markerText = slideMarker ? '' : escapeHtml(text);
      this.blocks.push({ ...paragraph, ...item, html, code, mayContinue, markerText });
      this.item = item && { level: item.level };
    }
  }
}

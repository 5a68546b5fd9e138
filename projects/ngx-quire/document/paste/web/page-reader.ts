import {
  ɵATOM as ATOM,
  ɵBLOCKS as BLOCKS,
  ɵVOIDS as VOIDS,
  ɵescapeText as escapeText,
  ɵhtmlOf as htmlOf,
  ɵisElement as isElement,
  ɵisText as isText,
} from 'ngx-quire/document';
import { attributesOf, formatsOf, spell } from './attributes';
import { codeBlock, codeIn } from './code';
import { Palette, backgroundOf, colorOf } from './colors';
import { asDrawn, isIcon } from './drawings';
import { Flow, asBlocks, asCell, asContent, asItems } from './flow';
import type { Block } from './flow';
import type { Attributes, KeptMarkup } from './kept';
import { lookInside, shownText, withLook } from './look';
import type { Look } from './look';
import { formulaAsText } from './signs';
import { setsMonospace, spacesIn, stylesOf } from './styles';

export interface Page {
  readonly body: Element;
  readonly hasPageStyles: boolean;
  readonly kept: KeptMarkup;
  /** Each code block's class. */
  readonly languages: ReadonlyMap<Element, string>;
}

const STRUCTURE =
  /^(?:h[1-6]|blockquote|[uod]l|d[td]|li|pre|hr|figure|figcaption|table|caption|colgroup|col|t(?:head|body|foot|[rdh]))$/;
const OBJECT = /^(?:img|video|audio|iframe|svg|math)$/;
const EMPHASIS = /^(?:b|strong|i|em)$/;

/** Writes what a copied part of a page showed, in Quire's markup. Of the page's own, it takes only what it knows. */
export class PageReader {
  private readonly palette: Palette;
  /** The targets of links within the copy. */
  private readonly anchors: ReadonlySet<string | null>;
  /** Where all text has one font, that says nothing about any part. */
  private readonly mixesFonts: boolean;
  private readonly layoutTables = new Set<Element | null>();

  constructor(private readonly page: Page) {
    const { body } = page;
    this.palette = new Palette(body, page.hasPageStyles);
    this.anchors = new Set(
      Array.from(body.querySelectorAll('a[href^="#"]'), (link) => link.getAttribute('href')),
    );
    this.mixesFonts = hasOrdinaryText(body);
  }

  read(): Block[] {
    const { body } = this.page;
    return this.blocksIn(body, { spaces: spacesIn(body) ?? 'collapsed', wrappers: [] });
  }

  private blocksIn(parent: Element, look: Look): Block[] {
    const flow = new Flow();
    this.readChildren(parent, look, flow);
    return flow.end();
  }

  private readChildren(parent: Element, look: Look, flow: Flow): void {
    const style = stylesOf(parent);
    const isLaidOut = /^(?:flex|grid)$/.test(style.get('display') ?? '');
    const isColumn =
      isLaidOut && /column/.test(style.get('flex-direction') ?? style.get('flex-flow') ?? '');
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (isText(node)) this.readText(node, look, flow);
      else if (isElement(node)) this.readElement(node, look, flow);
      // Boxes stand apart without any space in the markup.
      if (isColumn) flow.endLine();
      else if (isLaidOut && node.nextSibling) flow.addSpace(' ', look.wrappers);
    }
  }

  private readText(node: Text, look: Look, flow: Flow): void {
    const text = this.isStandInForSpace(node) ? node.data.replaceAll('\u00a0', ' ') : node.data;
    const html = shownText(text, look.spaces, flow.isLineStart);
    const code = isCode(look) ? escapeText(text.replaceAll('\u00a0', ' ')) : undefined;
    const shown =
      this.mixesFonts && look.isMonospace ? { ...look, code: true, color: undefined } : look;
    if (/[^ \t\r\n]/.test(text)) flow.add(withLook(html, shown), look.wrappers, code);
    else flow.addSpace(flow.isLineStart ? html : withLook(html, shown), look.wrappers, code);
  }

  /** Browsers wrap a no-break space in a `span` where they fear for an ordinary one. */
  private isStandInForSpace({ parentElement: span, data }: Text): boolean {
    if (data !== '\u00a0' || span?.localName !== 'span') return false;
    return (
      span.matches('.Apple-converted-space') || (this.page.hasPageStyles && !span.hasAttributes())
    );
  }

  private readElement(element: Element, outer: Look, flow: Flow): void {
    const name = element.localName;
    const kept = this.keptOf(element);
    if (name === 'br') return flow.add('<br>', outer.wrappers, isCode(outer) ? '\n' : undefined);
    if (element.hasAttribute(ATOM)) {
      const html = `<${name}${spell(kept ?? new Map([[ATOM, '1']]))}>${htmlOf(element)}</${name}>`;
      return name === 'div'
        ? flow.addBlock({ kind: 'other', html })
        : flow.add(withLook(html, outer), outer.wrappers);
    }
    if (name === 'input') {
      if (element.matches('[type="checkbox" i]')) flow.addCheckbox(element.hasAttribute('checked'));
      return;
    }
    if (OBJECT.test(name)) return this.readObject(element, outer, flow, kept);

    const isStructure = STRUCTURE.test(name) && !this.isForLayout(element) && !isIndent(element);
    const isBlock = isStructure || isBox(element);
    const look = lookInside(element, outer, this.palette, !isBlock);
    if (isStructure || (isBlock && kept && BLOCKS.has(name) && name !== 'p')) {
      const block = this.readStructure(element, look, kept);
      if (block) flow.addBlock(block);
    } else if (isBlock) this.readBox(element, look, flow, kept);
    else this.readInline(element, look, flow, kept);
  }

  private keptOf(element: Element): Attributes | undefined {
    const kept = this.page.kept.of(element);
    const id = element.getAttribute('id') ?? element.getAttribute('name');
    return id && this.anchors.has(`#${id}`) && !/^(?:div|section)$/.test(element.localName)
      ? new Map([...(kept ?? []), ['id', id]])
      : kept;
  }

  private readInline(element: Element, look: Look, flow: Flow, kept?: Attributes): void {
    const name = element.localName;
    if (kept || (name === 'a' && look.isLink) || /^(?:ruby|rt|bdi|q)$/.test(name)) {
      const wrapper = {
        start: `<${name}${spell(attributesOf(element, kept))}>`,
        end: `</${name}>`,
      };
      // The element itself says what its mark would.
      const unmarked = {
        ...(/^(?:ins|u)$/.test(name) && { u: false }),
        ...(/^(?:del|s)$/.test(name) && { s: false }),
        ...(/^(?:code|mark|su[bp])$/.test(name) && { [name]: false, isMonospace: false }),
      };
      look = { ...look, ...unmarked, wrappers: [...look.wrappers, wrapper] };
      if (kept && !element.firstChild) flow.add('', look.wrappers);
    }
    if (name === 'wbr') flow.addSpace('<wbr>', look.wrappers);
    this.readChildren(element, name === 'textarea' ? { ...look, spaces: 'kept' } : look, flow);
  }

  /** A block that means nothing but the edges of its lines. */
  private readBox(element: Element, look: Look, flow: Flow, kept?: Attributes): void {
    const { frame } = flow;
    const own = attributesOf(element, kept);
    const formats = formatsOf(element, this.page.hasPageStyles);
    // An author's own aligned line stays a `div`, as content rules may allow no other alignment.
    const align = own.get('align');
    if (align && (this.page.hasPageStyles || [...element.children].some(isBox))) {
      own.delete('align');
      if (/^(?:center|right)$/.test(align)) formats.push(`text-align: ${align}`);
    }
    if (isIndent(element)) formats.push('margin-left: 40px');
    const attributes = spell(own, formats);
    flow.endLine();
    if (attributes) flow.frame = { tag: own.has('align') ? 'div' : 'p', attributes };
    this.readChildren(element, look, flow);
    flow.endLine();
    flow.frame = frame;
  }

  private readStructure(element: Element, look: Look, kept?: Attributes): Block | undefined {
    const name = element.localName;
    const own = attributesOf(element, kept);
    const formats = formatsOf(element, this.page.hasPageStyles);
    if (name === 'pre') {
      const language = this.page.languages.get(element);
      if (language && !own.get('class')?.includes('language-'))
        own.set('class', `${own.get('class') ?? ''} ${language}`.trim());
      const code = codeIn(element, (inner) => this.startTagInCode(inner));
      return code.trim() ? { kind: 'other', html: codeBlock(code, spell(own)) } : undefined;
    }
    const isCell = name === 'td' || name === 'th';
    const background = isCell && this.palette.isWritten(element) && backgroundOf(element);
    if (background && this.palette.isChosenBackground(background)) {
      const color = colorOf(element);
      formats.unshift(`background-color: ${background}`, color ? `color: ${color}` : '');
      look = { ...look, isOnColor: true, color: undefined };
    }
    const attributes = spell(own, formats);
    if (VOIDS.has(name)) return { kind: 'other', html: `<${name}${attributes}>` };

    const blocks = this.blocksIn(element, look);
    if (name === 'li') return { kind: 'item', attributes, blocks };
    const isList = name === 'ul' || name === 'ol';
    const content = isList ? asItems(blocks) : isCell ? asCell(blocks) : contentOf(element, blocks);
    if (name === 'colgroup' && !content.includes('width')) return undefined;
    if (!content && !isCell && name !== 'tr' && !kept) return undefined;
    // Pages frame tables and code with `figure`, and Quire only pictures.
    const isFrame =
      name === 'figure' && !kept && !element.querySelector('img, video, iframe, svg, figcaption');
    if (isFrame) return { kind: 'other', html: asBlocks(blocks) };
    return { kind: isList ? 'list' : 'other', html: `<${name}${attributes}>${content}</${name}>` };
  }

  /** Links, and emphasis that no highlighter made, stay in code. */
  private startTagInCode(element: Element): string | undefined {
    const kept = this.page.kept.of(element);
    const stays = kept
      ? !isBox(element)
      : element.localName === 'a' ||
        (EMPHASIS.test(element.localName) && !element.hasAttribute('class'));
    return stays ? `<${element.localName}${spell(attributesOf(element, kept))}>` : undefined;
  }

  /** Whether it is part of a table that only places things, as an e-mail's do. */
  private isForLayout(element: Element): boolean {
    if (element.localName === 'table') {
      const holdsTables = !!element.querySelector('table') && !element.querySelector('th');
      if (holdsTables || element.matches('[role="presentation"], [role="none"]'))
        this.layoutTables.add(element);
    }
    return (
      this.layoutTables.size > 0 &&
      /^(?:t|col|caption)/.test(element.localName) &&
      this.layoutTables.has(element.closest('table'))
    );
  }

  private readObject(element: Element, look: Look, flow: Flow, kept?: Attributes): void {
    const name = element.localName;
    const asText = name === 'math' && formulaAsText(element, escapeText);
    if (asText) return flow.add(withLook(asText, look), look.wrappers);
    if (name === 'svg' && !kept && isIcon(element)) return;
    if (name === 'svg' || name === 'math') return flow.add(asDrawn(element), look.wrappers);
    const start = `<${name}${spell(attributesOf(element, kept), formatsOf(element, this.page.hasPageStyles))}>`;
    const sources = Array.from(
      element.querySelectorAll('source, track'),
      (source) => `<${source.localName}${spell(attributesOf(source))}>`,
    );
    flow.add(name === 'img' ? start : `${start}${sources.join('')}</${name}>`, look.wrappers);
  }
}

const isCode = (look: Look): boolean => !!look.isMonospace && look.spaces === 'kept';

/** Gmail indents with a quote that has no bar. */
const isIndent = (element: Element): boolean =>
  element.localName === 'blockquote' &&
  /\bnone\b/.test(stylesOf(element).get('border') ?? stylesOf(element).get('border-style') ?? '') &&
  / 40px$/.test(stylesOf(element).get('margin') ?? '');

function isBox(element: Element): boolean {
  const display = stylesOf(element).get('display');
  if (display && /^(?:inline|contents)/.test(display)) return false;
  // Slack's break between paragraphs, of which Firefox copies no style
  if (BLOCKS.has(element.localName) || element.classList.contains('c-mrkdwn__br')) return true;
  return (
    !!display &&
    /^(?:block|flex|grid|flow-root|list-item|table(?:-row|-cell)?$|-webkit-box)/.test(display)
  );
}

function contentOf(element: Element, blocks: readonly Block[]): string {
  const name = element.localName;
  const lines = blocks.filter((block) => block.kind === 'line');
  if (/^h\d$/.test(name) && lines.length === blocks.length)
    return lines.map(({ html }) => html).join('<br>');
  if (name === 'figure') return blocks.map((block) => asContent([block])).join('');
  return name === 'blockquote' || element.querySelector('p') ? asBlocks(blocks) : asContent(blocks);
}

function hasOrdinaryText(parent: Element, isMonospace = false): boolean {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (
      isElement(node)
        ? hasOrdinaryText(node, setsMonospace(node) ?? isMonospace)
        : !isMonospace && isText(node) && node.data.trim()
    )
      return true;
  }
  return false;
}

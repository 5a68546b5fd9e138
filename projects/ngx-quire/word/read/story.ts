import type { Presence } from '../items';
import type { XmlElement } from '../package/xml-element';
import { PAGE_BREAK } from '../vocabulary';
import { readChunk } from './chunks';
import { Fields } from './fields';
import { LineReader, placeOf } from './line';
import type { Block, ReadItem, Reading } from './reading';
import { readParagraph } from './shapes';
import { readTable } from './tables';
import { branchOf } from './values';

const hasText = (pieces: readonly ReadItem[]): boolean => pieces.some(({ text }) => text);

const ruleOf = (tag: string, { inserted, deleted }: Presence): Block => ({
  pieces: [],
  shape: { name: 'hr', className: tag === PAGE_BREAK ? 'quire-page-break' : undefined },
  inserted,
  deleted,
});

/** An entry in the contents ends in a tab and a page number, and HTML has no pages. */
function withoutPageNumber(pieces: readonly ReadItem[]): readonly ReadItem[] {
  const tab = pieces.findLastIndex(({ text }) => text?.startsWith('\t'));
  const rest = pieces.slice(tab + 1).map(({ text = '' }) => text);
  const isNumber = tab >= 0 && /^\s*(?:\d*|[ivxlc]+)$/i.test(rest.join(''));
  return isNumber ? pieces.filter(({ text }, index) => index < tab || !text) : pieces;
}

/** Reads one flow of text: the body, a note or a text box. */
export class Story {
  private readonly fields: Fields;
  /** Bookmarks and the ends of comments that wait for a paragraph to stand in. */
  private places: ReadItem[] = [];

  constructor(
    readonly reading: Reading,
    /** The ends of sections after which a new page starts. */
    private readonly pageEnds: ReadonlySet<XmlElement> = new Set(),
  ) {
    this.fields = new Fields(reading);
  }

  async read(
    parent: XmlElement | undefined,
    presence: Presence,
    blocks: Block[] = [],
  ): Promise<Block[]> {
    const { pace, depth } = this.reading;
    let count = 0;
    for (const [element, own] of this.contentOf(parent, presence)) {
      if (element.name === 'p') {
        for (const box of this.addParagraph(element, own, blocks))
          await new Story(this.reading).read(box.content, box.presence, blocks);
      } else if (element.name === 'tbl') {
        blocks.push(...(await readTable(element, own, this)));
      } else if (element.name === 'altChunk') {
        for (const block of await readChunk(element, own, this.reading)) blocks.push(block);
      }
      if (parent?.name === 'body' && depth === 0) pace.advance(++count / parent.children.length);
      if (pace.isDue) await pace.rest();
    }
    return blocks;
  }

  /** The paragraphs, tables, rows or cells in something, without what only wraps them. */
  *contentOf(
    parent: XmlElement | undefined,
    presence: Presence,
  ): Generator<[XmlElement, Presence]> {
    for (const element of parent?.children ?? []) {
      const { name } = element;
      if (/^(?:p|tbl|tr|tc|altChunk)$/.test(name)) {
        yield [element, presence];
      } else if (!/Pr$|^tblGrid$|^tblPrEx$/.test(name)) {
        const place = placeOf(element, presence, this.reading);
        if (place) this.places.push(place);
        if (name === 'sdt' && !element.child('sdtPr')?.child('docPartObj'))
          this.reading.warnings.add('fields');
        const inner = name === 'mc:AlternateContent' ? branchOf(element) : element;
        yield* this.contentOf(inner, this.reading.within(element, presence));
      }
    }
  }

  /** Returns its text boxes. */
  private addParagraph(
    element: XmlElement,
    around: Presence,
    blocks: Block[],
  ): LineReader['boxes'] {
    const { reading, fields } = this;
    const properties = element.child('pPr');
    const change = properties?.child('pPrChange');
    const mark = reading.presenceOf(properties?.child('rPr'), around);
    const now = readParagraph(properties, reading, reading.counters.now, !mark.deleted);
    const old = change ? change.child('pPr') : properties;
    const isPlain = !change && !now.shape.mayContinue && !now.shape.marker;
    const before = isPlain
      ? now
      : readParagraph(old, reading, reading.counters.before, !mark.inserted);

    const line = new LineReader(reading, fields, now.style, before.style);
    fields.hasClosedContents = false;
    line.read(element, { presence: around });
    fields.endParagraph();
    const own = now.style.role === 'contents' ? withoutPageNumber(line.pieces) : line.pieces;
    const pieces = this.places.splice(0).concat(own);

    const section = properties?.child('sectPr');
    const isBlank = !hasText(own) && own.every(({ kind }) => kind === 'text');
    const isRule = isBlank && (now.style.role === 'rule' || !!now.format.hasRule);
    const isScaffold = section || fields.hasClosedContents || now.style.role === 'gap';
    if (now.format.isLossy && !isRule) reading.warnings.add('formatting');
    if (now.format.isVertical) reading.warnings.add('vertical-text');
    const last = blocks.at(-1)?.shape;
    if (now.format.breaksPage && last && !(last.name === 'hr' && last.className))
      blocks.push(ruleOf(PAGE_BREAK, mark));
    if (isRule) blocks.push(ruleOf('<hr>', mark));
    if (isRule || (isBlank && (isScaffold || line.boxes.length > 0))) this.places = pieces;
    else {
      const was = change && { stamp: reading.stampOf(change), shape: before.shape };
      const { inserted, deleted } = mark;
      const isHeaderText = now.style.role === 'headerCell';
      const block = { pieces, shape: now.shape, isHeaderText, inserted, deleted, was };
      if (pieces.every(({ kind }) => kind === 'text')) blocks.push(block);
      else this.addCut(block, blocks);
    }
    if (section && this.pageEnds.has(section)) blocks.push(ruleOf(PAGE_BREAK, mark));
    return line.boxes;
  }

  /** A page break or a rule cuts a paragraph in two, and what is empty on either side of it is no line. */
  private addCut(whole: Block, blocks: Block[]): void {
    const { pieces, shape } = whole;
    const lastText = pieces.findLastIndex(({ text }) => text);
    let from = 0;
    let own = shape;
    let waiting: ReadItem[] = [];
    pieces.forEach((piece, index) => {
      if (piece.kind === 'text') return;
      waiting = waiting.concat(pieces.slice(from, index));
      from = index + 1;
      if (hasText(waiting)) {
        const { inserted, deleted } = piece;
        const ending = index > lastText ? {} : { inserted, deleted, was: undefined };
        blocks.push({ ...whole, pieces: waiting, shape: own, ...ending });
        waiting = [];
        own = { ...shape, marker: undefined };
      }
      blocks.push(ruleOf(piece.formatting, piece));
    });
    waiting = waiting.concat(pieces.slice(from));
    if (hasText(waiting)) blocks.push({ ...whole, pieces: waiting, shape: own });
    else this.places = waiting;
  }
}

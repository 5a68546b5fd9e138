import { ɵOBJECT as OBJECT } from 'ngx-quire/document';
import { ɵBREAK as BREAK } from 'ngx-quire/document/model';
import type { Item, Presence } from '../items';
import type { XmlElement } from '../package/xml-element';
import { PAGE_BREAK } from '../vocabulary';
import type { NoteKind } from '../vocabulary';
import { readDrawing } from './drawings';
import { termsOf } from './equations';
import { linkTag } from './fields';
import type { Fields } from './fields';
import { spellNumber } from './numbering';
import type { ReadItem, Reading } from './reading';
import { formattingOf } from './run-format';
import type { RunFormat } from './run-format';
import type { Style } from './styles';
import { isSymbolFont, symbolOf } from './symbols';
import { branchOf, cleanText, startTag } from './values';

/** HTML would show a tab as a space. */
const KEEPS_TAB = '<span style="white-space: pre-wrap;">';
const SIGNS = new Map([
  ['tab', '\t'],
  ['ptab', '\t'],
  ['noBreakHyphen', '\u2011'],
  ['softHyphen', '\u00ad'],
]);

/** What is around a run. */
interface Context {
  readonly presence: Presence;
  readonly link?: string;
  /** Superscript or subscript, in an equation. */
  readonly vertAlign?: string;
}

interface Run extends Context {
  readonly format: RunFormat;
  readonly change?: XmlElement;
}

/** The piece for what marks a place, which may stand in a paragraph or between two. */
export function placeOf(
  element: XmlElement,
  presence: Presence,
  reading: Reading,
): ReadItem | undefined {
  const { name } = element;
  const piece = { kind: 'text', formatting: '' } as const;
  if (name === 'bookmarkStart')
    return { ...piece, ...presence, bookmark: element.get('name') ?? '' };
  if (!/^comment(?:Range(?:Start|End)|Reference)$/.test(name)) return undefined;
  const edge = name === 'commentRangeStart' ? 'start' : 'end';
  return { ...piece, comment: { id: reading.keyOf(element), edge } };
}

/** Reads what is in one paragraph. A piece of the kind `block` is a page break or a rule. */
export class LineReader {
  readonly pieces: ReadItem[] = [];
  readonly boxes: { readonly content: XmlElement; readonly presence: Presence }[] = [];
  /** The space after a note's own number is no part of its text. */
  private isAfterNumber = false;

  constructor(
    private readonly reading: Reading,
    private readonly fields: Fields,
    private readonly style: Style,
    /** The paragraph's style before a tracked change. */
    private readonly oldStyle: Style,
  ) {}

  read(parent: XmlElement | undefined, context: Context): void {
    for (const child of parent?.children ?? []) this.readElement(child, context);
  }

  private readElement(element: XmlElement, context: Context): void {
    const { reading, fields } = this;
    const { name } = element;
    if (name === 'r' || name === 'm:r') return this.readRun(element, context);
    if (name.endsWith('Pr')) return;
    if (name === 'mc:AlternateContent') return this.read(branchOf(element), context);
    if (name === 'hyperlink') {
      const address = reading.relationships.get(element.get('r:id') ?? '')?.target;
      const link = linkTag(reading, address, element.get('anchor'), element.get('tooltip'));
      return this.read(element, { ...context, link });
    }
    if (name === 'fldSimple') {
      fields.begin(element.get('instr'));
      fields.separate();
      this.read(element, context);
      return void fields.end();
    }
    if (name.startsWith('m:')) return this.readEquation(element, context);
    if (name === 'sdt') reading.warnings.add('fields');
    if (name === 'subDoc' || name === 'contentPart') reading.warnings.add('objects');
    const place = placeOf(element, context.presence, reading);
    if (place) this.pieces.push(place);
    else this.read(element, { ...context, presence: reading.within(element, context.presence) });
  }

  private readEquation(element: XmlElement, context: Context): void {
    if (element.name === 'm:oMath') this.reading.warnings.add('equations');
    const control = element.child(`${element.name}Pr`)?.child('m:ctrlPr');
    const presence = this.reading.presenceOf(control, context.presence);
    for (const term of termsOf(element)) {
      if (typeof term === 'string') this.addText(term, { ...context, presence, format: {} });
      else
        this.readElement(term.element, {
          ...context,
          vertAlign: term.vertAlign ?? context.vertAlign,
        });
    }
  }

  private readRun(element: XmlElement | undefined, context: Context, outer?: XmlElement): void {
    if (!element) return;
    const { reading, fields } = this;
    const properties = element.child('rPr') ?? outer;
    const link = context.link || fields.link;
    const format = reading.styles.runFormat(this.style, properties, !!link);
    const presence = reading.presenceOf(properties, context.presence);
    const change = properties?.child('rPrChange');
    const run = { presence, link, vertAlign: context.vertAlign, format, change };

    if (format.isLossy) reading.warnings.add('formatting');
    for (const child of element.children) {
      const { name } = child;
      if (name === 'rPr') continue;
      if (name === 'instrText' || name === 'delInstrText') fields.addCode(child.text);
      else if (name === 'fldChar') this.readFieldSign(child, run);
      else if (name === 'mc:AlternateContent') this.readRun(branchOf(child), context, properties);
      // In an equation, these stand inside the run.
      else if (name === 'ins' || name === 'del')
        this.readRun(child, { ...context, presence: reading.within(child, presence) });
      else if (fields.isInCode) fields.addCode(child.text);
      else if (format.vanish && name !== 'commentReference') reading.warnings.add('hidden-text');
      else this.readContent(child, run);
    }
  }

  private readFieldSign(sign: XmlElement, run: Run): void {
    const type = sign.get('fldCharType');
    if (type === 'begin') this.fields.begin('', sign.child('ffData'));
    else if (type === 'separate') this.fields.separate();
    else this.addText(this.fields.end(), run);
  }

  private readContent(element: XmlElement, run: Run): void {
    const { name } = element;
    switch (name) {
      case 't':
      case 'delText':
      case 'm:t':
        return this.addText(element.text, run);
      case 'br':
      case 'cr':
        if (element.get('type') !== 'page') return this.add(OBJECT, run, { object: BREAK });
        return void this.pieces.push({ kind: 'block', formatting: PAGE_BREAK, ...run.presence });
      case 'sym': {
        const font = element.get('font');
        const code = parseInt(element.get('char') ?? '', 16);
        const format = { ...run.format, font };
        return this.addText(String.fromCharCode(code | 0), { ...run, format }, true);
      }
      case 'footnoteRef':
      case 'endnoteRef':
        return void (this.isAfterNumber = true);
      case 'footnoteReference':
      case 'endnoteReference':
        return this.addReference(
          name === 'endnoteReference' ? 'endnote' : 'footnote',
          element,
          run,
        );
      case 'drawing':
      case 'pict':
      case 'object':
        return this.addDrawing(element, run);
      case 'ruby':
        this.read(element.child('rubyBase'), run);
        this.addText('(', run);
        this.read(element.child('rt'), run);
        return this.addText(')', run);
      case 'contentPart':
        return this.reading.warnings.add('objects');
    }
    const place = placeOf(element, run.presence, this.reading);
    if (place) this.pieces.push(place);
    else this.addText(SIGNS.get(name) ?? '', run);
  }

  private addReference(kind: NoteKind, element: XmlElement, { presence }: Run): void {
    const { reading } = this;
    const notes = reading.notes[kind];
    const id = reading.keyOf(element);
    const note = notes.get(id) ?? { id, number: notes.size + 1, reading, ...presence };
    notes.set(id, note);
    const link = startTag('a', { href: `#${kind}-${note.number}`, class: `quire-${kind}` });
    const text = spellNumber(note.number, kind === 'endnote' ? 'lowerRoman' : 'decimal');
    this.pieces.push({ kind: 'text', formatting: `<sup>${link}`, text, ...presence });
  }

  private addDrawing(element: XmlElement, run: Run): void {
    const { reading } = this;
    const { presence } = run;
    const { pictures, boxes, text, isRule } = readDrawing(element, reading);
    for (const picture of pictures) {
      // To show one from elsewhere would tell that host who has opened the document.
      const address = picture.isExternal ? picture.path : picture.link;
      const link = run.link || (address && linkTag(reading, address));
      if (picture.isExternal) {
        reading.warnings.add('linked-pictures');
        this.addText(picture.alt || picture.path, { presence, link, format: {} });
      } else {
        reading.pictures.push(picture);
        this.add(OBJECT, { presence, link, format: {} }, { picture });
      }
    }
    this.addText(text, run);
    for (const content of boxes) this.boxes.push({ content, presence });
    if (isRule) this.pieces.push({ kind: 'block', formatting: '<hr>', ...presence });
  }

  private addText(written: string, run: Run, isSymbol = false): void {
    let text = cleanText(written).replace(/\r\n?|\n/g, ' ');
    if (this.isAfterNumber && text) {
      text = text.replace(/^[ \t]/, '');
      this.isAfterNumber = false;
    }
    if (isSymbol || isSymbolFont(run.format.font)) this.addSymbols(text, run);
    else this.addLetters(text, run);
  }

  /** A sign that we know no character for keeps its font, and so goes back to Word as it came. */
  private addSymbols(text: string, run: Run): void {
    const plain = { ...run, format: { ...run.format, font: '' } };
    for (const written of text) {
      const sign =
        written === '\t' ? written : symbolOf(run.format.font, written.codePointAt(0) ?? 0);
      if (!sign) this.reading.warnings.add('symbols');
      this.addLetters(sign ?? written, sign ? plain : run);
    }
  }

  private addLetters(text: string, run: Run): void {
    if (!/[\t\u200b]/.test(text)) return this.add(text, run);
    for (const part of text.split(/(\t+|\u200b)/)) {
      if (part === '\u200b') this.add(OBJECT, run, { object: '<wbr>' });
      else this.add(part, run, {}, part[0] === '\t' && this.style.role !== 'code' ? KEEPS_TAB : '');
    }
  }

  private add(
    text: string,
    run: Run,
    more?: Pick<ReadItem, 'object' | 'picture'>,
    inner = '',
  ): void {
    if (!text) return;
    const { presence, link = '', vertAlign, change } = run;
    const formattingFor = (format: RunFormat): string =>
      link + formattingOf(vertAlign ? { ...format, vertAlign } : format, text) + inner;
    const formatting = formattingFor(run.format);
    let formatted: Item['formatted'];
    if (change && more?.object !== BREAK) {
      const was = formattingFor(
        this.reading.styles.runFormat(this.oldStyle, change.child('rPr'), !!link),
      );
      if (was !== formatting) formatted = [{ stamp: this.reading.stampOf(change), was }];
      else this.reading.warnings.add('format-changes');
    }
    const { inserted, deleted } = presence;
    const { object, picture } = more ?? {};
    this.pieces.push({
      kind: 'text',
      formatting,
      text,
      object,
      picture,
      inserted,
      deleted,
      formatted,
    });
  }
}

import { ɵstripTags as stripTags, ɵunescapeHtml as unescapeHtml } from 'ngx-quire/document';
import { ɵBREAK as BREAK } from 'ngx-quire/document/model';
import { presenceIn } from '../items';
import type { Presence } from '../items';
import { escapeXml, flag, group, setting, w } from '../package/xml';
import { absoluteAddress } from './addresses';
import { byDirection } from './direction';
import { drawingOf } from './drawings';
import { noteIdOf } from './notes';
import { linkIn, runProperties } from './run-properties';
import type { Tag } from './tags';
import type { Context, WriteItem, Writing } from './writing';

const SIGNS = new Map([
  ['\t', '<w:tab/>'],
  ['\n', '<w:br/>'],
  ['\u2011', '<w:noBreakHyphen/>'],
  ['\u00ad', '<w:softHyphen/>'],
]);

/** The content of a run. */
export function textXml(text: string, isDeleted = false): string {
  const name = isDeleted ? 'w:delText' : 'w:t';
  return text
    .split(/([\t\n\u2011\u00ad])/)
    .map(
      (part) =>
        SIGNS.get(part) ?? (part && `<${name} xml:space="preserve">${escapeXml(part)}</${name}>`),
    )
    .join('');
}

export const run = (content: string, properties = ''): string =>
  group('r', content && group('rPr', properties) + content);

function fragmentOf(href: string): string {
  try {
    return decodeURIComponent(href.slice(1));
  } catch {
    return href.slice(1);
  }
}

/** Writes what is in one paragraph. */
export class LineWriter {
  private done = '';
  private link?: Tag;
  /** What is in that link so far. */
  private linked = '';

  constructor(
    private readonly writing: Writing,
    /** The context's `outer` goes as far as the paragraph's own element. */
    private readonly context: Context,
    private readonly isRtl: boolean,
  ) {}

  write(pieces: readonly WriteItem[]): string {
    for (const piece of pieces) this.add(piece);
    this.enter(undefined);
    return this.done;
  }

  private add(piece: WriteItem): void {
    if (piece.xml) return void (this.linked += piece.xml);
    const { tags } = this.writing;
    const { formatted, formatting, object } = piece;
    const own = tags.of(formatting);
    const link = linkIn(own);
    const was = formatted?.at(-1)?.was;
    if (formatted && was !== undefined && linkIn(tags.of(was))?.source !== link?.source) {
      // Word cannot track that text has become a link, but can that one has replaced it.
      const [{ stamp }] = formatted;
      const plain = { ...piece, formatted: undefined };
      this.add({ ...plain, formatting: was, deleted: piece.deleted ?? stamp });
      return this.add({ ...plain, inserted: piece.inserted ?? stamp });
    }
    const presence = presenceIn(this.context.presence, piece);
    if (!object && noteIdOf(link) !== undefined) return this.addReference(piece, link, presence);
    this.enter(link);
    const content = object ? this.objectXml(piece, presence) : this.runs(piece, presence);
    this.linked += this.writing.tracked(this.writing.bookmarked(own, content), presence);
  }

  private addReference(piece: WriteItem, link: Tag | undefined, presence: Presence): void {
    const { writing } = this;
    const note = this.context.isInNote ? undefined : writing.notes.use(noteIdOf(link) ?? '');
    this.enter(undefined);
    if (note) {
      const style = setting(
        'rStyle',
        note.kind === 'footnote' ? 'FootnoteReference' : 'EndnoteReference',
      );
      this.linked += writing.tracked(
        run(w(`${note.kind}Reference`, { id: note.number }), style),
        presence,
      );
    }
    // Word writes the number. Anything after it was typed into the link.
    const text = note ? piece.text?.replace(/^(?:\d+|[ivxlcdm]+)/, '') : piece.text;
    const formatting = piece.formatting.replace(link?.source ?? '', '');
    if (text) this.add({ ...piece, text, formatting, formatted: undefined });
  }

  private objectXml(piece: WriteItem, presence: Presence): string {
    const { writing, context } = this;
    const { object = '' } = piece;
    const asText = (text: string): string => this.runs({ ...piece, text }, presence);
    if (object === BREAK) return asText('\n');
    if (object === '<wbr>') return asText('\u200b');
    const tags = writing.tags.of(object);
    const picture = tags.find(({ name }) => name === 'img');
    if (picture) {
      const drawing = drawingOf(picture, context, writing);
      const alt = picture.attributes['alt'];
      return writing.bookmarked(tags, drawing ? run(drawing) : asText(alt ? `[${alt}]` : ''));
    }
    if (!/^<(?:audio|iframe|math|svg|video)/.test(object)) return writing.bookmarked(tags);
    writing.warnings.add('media');
    const source = tags.find(({ attributes }) => attributes['src'])?.attributes['src'];
    const address = source && absoluteAddress(source);
    if (!address) return asText(unescapeHtml(stripTags(object)));
    this.enter({ ...tags[0], name: 'a', attributes: { href: address } });
    return asText(address);
  }

  private runs(piece: WriteItem, { deleted }: Presence): string {
    const { writing, context } = this;
    const propertiesOf = (formatting: string): string =>
      runProperties([...context.outer, ...writing.tags.of(formatting)]);
    const properties = propertiesOf(piece.formatting);
    let result = '';
    for (const { text, isRtl } of byDirection(piece.text ?? '', this.isRtl)) {
      const direction = flag('rtl', isRtl);
      const change = writing.formatChange(
        'rPr',
        piece,
        (formatting) => propertiesOf(formatting) + direction,
      );
      result += run(textXml(text, !!deleted), properties + direction + change);
    }
    return result;
  }

  /** Ends the link that is open, unless it is this one. */
  private enter(next: Tag | undefined): void {
    const { link, linked, writing } = this;
    if (next && next.source === link?.source) return;
    this.link = next;
    this.linked = '';
    const { href = '', title: tooltip } = link?.attributes ?? {};
    const address = href && !href.startsWith('#') ? absoluteAddress(href) : '';
    if (address === undefined) writing.warnings.add('links');
    const target = address
      ? { 'r:id': this.context.relationships.idOf('hyperlink', address, true) }
      : /^#./.test(href) && { anchor: writing.bookmarkName(fragmentOf(href)) };
    this.done += target
      ? w('hyperlink', { ...target, tooltip: tooltip?.slice(0, 255), history: 1 }, linked)
      : linked;
  }
}

import { presenceIn } from '../items';
import { group, setting, w } from '../package/xml';
import { contentsXml } from './contents';
import type { WrittenLine } from './contents';
import { directionOf } from './css';
import { startsRtl } from './direction';
import { LineWriter, run } from './line';
import { NO_LIST, isList, placeOf } from './lists';
import type { ListPlace } from './lists';
import { isContents, paragraphProperties } from './paragraph-properties';
import { GAP, tableXml } from './tables';
import { hasClass } from './tags';
import type { Tag } from './tags';
import type { Context, WriteItem, Writing } from './writing';

const paragraphXml = ({ properties, content }: Omit<WrittenLine, 'end' | 'tags'>): string =>
  w('p', {}, group('pPr', properties) + content);

/** Writes the blocks of the body, a cell or a note. */
export class FlowWriter {
  private readonly parts: string[] = [];
  private contents: WrittenLine[] = [];
  private endsInTable = false;
  /** The place in a list of the last line, as it is and as it was before the tracked changes. */
  private place = NO_LIST;
  private oldPlace = NO_LIST;

  constructor(
    private readonly writing: Writing,
    private readonly context: Context,
    /** Runs to start the first paragraph with. */
    private lead = '',
  ) {}

  async write(
    items: readonly WriteItem[],
    onProgress?: (fraction: number) => void,
  ): Promise<string> {
    const { pace } = this.writing;
    let from = 0;
    for (const [index, item] of items.entries()) {
      if (item.kind === 'text') continue;
      const pieces = items.slice(from, index);
      from = index + 1;
      await this.addLine(pieces, item);
      onProgress?.(index / items.length);
      if (pace.isDue) await pace.rest();
    }
    this.endContents();
    if (this.endsInTable) this.parts.push(GAP);
    return this.parts.join('') || '<w:p/>';
  }

  private async addLine(pieces: readonly WriteItem[], end: WriteItem): Promise<void> {
    const { writing, context } = this;
    const tags = writing.tags.of(end.formatting);
    const isInContents = end.kind === 'end' && tags.some(isContents);
    if (!isInContents) this.endContents();
    if (end.kind !== 'end' && !tags.some(isList)) this.place = this.oldPlace = NO_LIST;
    if (end.kind === 'table') {
      if (this.lead) this.parts.push(paragraphXml({ properties: '', content: this.takeLead() }));
      const table = await tableXml(end, context, writing, (items, inner) =>
        new FlowWriter(writing, inner).write(items),
      );
      if (table) this.parts.push(this.endsInTable ? GAP : '', table);
      this.endsInTable ||= !!table;
      return;
    }
    const isRule = tags.at(-1)?.name === 'hr';
    if (end.kind === 'block' && !isRule) return;
    const line = isRule
      ? this.rule(pieces, end, tags)
      : this.paragraph(pieces, end, tags, isInContents);
    if (isInContents) this.contents.push(line);
    else this.parts.push(paragraphXml(line));
    this.endsInTable = false;
  }

  private rule(pieces: readonly WriteItem[], end: WriteItem, tags: readonly Tag[]): WrittenLine {
    const { writing } = this;
    const presence = presenceIn(this.context.presence, end);
    const isBreak = hasClass(tags.at(-1), 'quire-page-break');
    const style = setting('pStyle', isBreak ? '' : 'HorizontalRule');
    const own = isBreak ? writing.tracked(run(w('br', { type: 'page' })), presence) : '';
    const content = this.takeLead() + pieces.map(({ xml }) => xml).join('') + own;

    return { properties: style + group('rPr', writing.marks(presence)), content, end, tags };
  }

  private paragraph(
    pieces: readonly WriteItem[],
    end: WriteItem,
    tags: readonly Tag[],
    isInContents: boolean,
  ): WrittenLine {
    const { writing, context } = this;
    const { numbering } = writing;
    const { outer, usualStyle, width } = context;
    const presence = presenceIn(context.presence, end);
    const isRtlIn = (own: readonly Tag[]): boolean => {
      const direction = directionOf([...outer, ...own]);
      return direction === 'auto'
        ? startsRtl(pieces.map(({ text }) => text).join(''))
        : direction === 'rtl';
    };
    const propertiesOf = (own: readonly Tag[], place: ListPlace): string =>
      paragraphProperties(
        { outer, tags: own, place, isRtl: isRtlIn(own), usualStyle },
        width,
        writing,
      );

    const place = isInContents ? NO_LIST : placeOf(tags, this.place.lists, numbering);
    let oldPlace = place;
    const change = writing.formatChange('pPr', end, (formatting) => {
      const old = writing.tags.of(formatting);
      if (!isInContents && listsIn(old) !== listsIn(tags))
        oldPlace = placeOf(old, this.oldPlace.lists, numbering);
      return propertiesOf(old, oldPlace);
    });
    this.place = place;
    this.oldPlace = oldPlace;
    if (place.hasMarker && !presence.deleted) numbering.count(place.lists[place.lists.length - 1]);

    const line = new LineWriter(writing, { ...context, outer: [...outer, ...tags] }, isRtlIn(tags));
    const content = this.takeLead() + writing.bookmarked(tags, line.write(pieces));
    const properties = propertiesOf(tags, place) + group('rPr', writing.marks(presence)) + change;
    return { properties, content, end: presence, tags };
  }

  private takeLead(): string {
    const { lead } = this;
    this.lead = '';
    return lead;
  }

  private endContents(): void {
    if (this.contents.length === 0) return;
    this.parts.push(contentsXml(this.contents, this.writing, paragraphXml));
    this.contents = [];
  }
}

const listsIn = (tags: readonly Tag[]): string =>
  tags
    .map((tag) => (isList(tag) ? tag.source : tag.name === 'li' && tag.opens ? '+' : ''))
    .join('');

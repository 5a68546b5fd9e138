import {
  ɵBLOCKS as BLOCKS,
  ɵOBJECT as OBJECT,
  ɵisWidgetTag as isWidgetTag,
  ɵmapTokens as mapTokens,
  ɵnameIn as nameIn,
  ɵunescapeHtml as unescapeHtml,
} from 'ngx-quire/document';
import type { Block } from './blocks';
import { isSameStamp, isTracked } from './items';
import type { Item, Stamp } from './items';
import { ownExtent } from './positions';
import { stampsOf } from './resolve';
import type { Aspect } from './resolve';

/** What one person did at one place. It is accepted or rejected as a whole. */
export interface FoundChange {
  readonly stamp: Stamp;
  start: number;
  end: number;
  /** The start of each text. A line's end is `¶`. */
  inserted: string;
  deleted: string;
  readonly aspects: Set<Aspect>;
  /** The aspects that a reader would name. */
  readonly kinds: Set<Aspect>;
  /** Each item, with what of it belongs to this change. */
  readonly items: Map<Item, Aspect[]>;
  /** The first table, row or cell that it adds or removes. */
  part?: 'table' | 'row' | 'column';
  /** The first formatting that it changes. */
  formatting?: { readonly was: string; readonly is: string };
}

const MAX_EXCERPT = 200;

function partOf({ kind, formatting }: Item): FoundChange['part'] {
  if (kind === 'table') return 'table';
  if (kind === 'cell') return 'column';
  return kind === 'part' && !isWidth({ kind, formatting }) ? 'row' : undefined;
}

/** Engines add and drop these as they please, to say how wide the columns are. */
const isWidth = ({ kind, formatting }: Item): boolean =>
  kind === 'part' && nameIn(formatting).startsWith('col');

function quoteOf({ kind, text = '', object }: Item): string {
  if (object && isWidgetTag(object)) {
    const words = mapTokens(object, ({ name, source }) =>
      !name ? source : BLOCKS.has(name) ? ' ' : '',
    );
    return `[${unescapeHtml(words).replace(/\s+/g, ' ').trim().slice(0, MAX_EXCERPT)}]`;
  }
  if (kind !== 'text') return '¶';
  return object === '<br>' ? '↵' : object ? OBJECT : text;
}

class Lister {
  readonly changes: FoundChange[] = [];
  private position = 0;
  private lineStart = 0;
  /** The changes of the table that is being read, which can be far apart, as a column's cells are. */
  private inTable?: FoundChange[];

  skip(extent: number): void {
    this.lineStart = this.position += extent;
  }

  visit(item: Item, around: readonly FoundChange[]): void {
    const isOutermost = item.kind === 'table' && !this.inTable;
    if (isOutermost) this.inTable = [];
    const own = isTracked(item)
      ? stampsOf(item).map(([aspect, stamp]) => this.note(item, aspect, stamp, around))
      : [];
    this.position += ownExtent(item);
    for (const child of item.children ?? [])
      this.visit(child, [...around, ...own.filter(({ part }) => part)]);
    for (const change of own) change.end = Math.max(change.end, this.position);
    if (item.kind !== 'text') this.lineStart = this.position;
    if (isOutermost) this.inTable = undefined;
  }

  private note(
    item: Item,
    aspect: Aspect,
    stamp: Stamp,
    around: readonly FoundChange[],
  ): FoundChange {
    const isOfLine = aspect === 'formatted' && item.kind === 'end';
    const start = isOfLine ? this.lineStart : this.position;
    let change = this.joined(item, aspect, stamp, start, around);
    if (!change) {
      change = {
        stamp,
        start,
        end: start,
        inserted: '',
        deleted: '',
        aspects: new Set(),
        kinds: new Set(),
        items: new Map(),
      };
      this.changes.push(change);
    }
    change.items.set(item, [...(change.items.get(item) ?? []), aspect]);
    change.aspects.add(aspect);
    if (!around.includes(change)) change.kinds.add(isWidth(item) ? 'formatted' : aspect);
    if (item.children) this.inTable?.push(change);
    if (aspect === 'formatted')
      change.formatting ??= { was: item.formatted?.[0].was ?? '', is: item.formatting };
    else if (!change.part || (partOf(item) === 'row' && !around.includes(change)))
      change.part = partOf(item);
    const isQuoted = !item.children && !isSameStamp(item.inserted, item.deleted);
    if (aspect !== 'formatted' && isQuoted && change[aspect].length < MAX_EXCERPT)
      change[aspect] += quoteOf(item);
    return change;
  }

  private joined(
    item: Item,
    aspect: Aspect,
    stamp: Stamp,
    start: number,
    around: readonly FoundChange[],
  ): FoundChange | undefined {
    const isOwn = (change: FoundChange): boolean => change.stamp.author === stamp.author;
    const isOfSameEdit = (change: FoundChange): boolean => isSameStamp(change.stamp, stamp);
    // Where a column crosses a row, the cell is the column's.
    const isOfColumn = item.kind === 'cell' && aspect !== 'formatted';
    const own = around.filter((change) => isOwn(change) && (!isOfColumn || change.part !== 'row'));
    const holder =
      own.find(isOfSameEdit) ??
      own.find(({ kinds }) => kinds.has(aspect)) ??
      own.at(0) ??
      (item.children &&
        this.inTable?.find(
          (change) => isOfSameEdit(change) && (partOf(item) !== 'row' || change.part !== 'row'),
        ));
    if (holder) return holder;
    const isFormat = (change: FoundChange): boolean =>
      !change.aspects.has('inserted') && !change.aspects.has('deleted');
    return this.changes
      .slice(-4)
      .reverse()
      .find((change) => {
        if (change.end < start || !isOwn(change)) return false;
        // A split or a join can change the line after it.
        if (aspect === 'formatted')
          return isFormat(change) || (item.kind === 'end' && isOfSameEdit(change));
        if (!item.children) return !isFormat(change) && !change.part;
        return (
          item.kind !== 'cell' &&
          !!change.part &&
          change.part === partOf(item) &&
          change.kinds.has(aspect)
        );
      });
  }
}

/** The changes, in the order of the text. Changes of one person that touch are one. */
export function listChanges(blocks: readonly Block[]): FoundChange[] {
  const lister = new Lister();
  for (const block of blocks) {
    if (block.isTracked) for (const item of block.items) lister.visit(item, []);
    else lister.skip(block.extent);
  }
  return lister.changes.sort((a, b) => a.start - b.start);
}

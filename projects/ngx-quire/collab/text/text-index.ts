import { ɵfirstIndex as firstIndex } from 'ngx-quire/document';
import { ɵlengthOf as lengthOf } from 'ngx-quire/document/model';
import type { ɵLine as Line } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import type { Unit } from './encoding';
import type { MarkedText } from './marked-text';

/** Units by their Yjs ids, which last through every edit. */
export interface Span {
  readonly client: number;
  readonly clock: number;
  readonly length: number;
}

/** Where a span stands now, or would if it were not deleted. */
export interface Place {
  readonly offset: number;
  readonly length: number;
  readonly isDeleted: boolean;
}

export interface PlacedLine extends Line {
  readonly start: number;
  /** The offset of its end. */
  readonly last: number;
}

const SEARCHES_WORTH_A_MAP = 50;

export const spanOf = ({ id, length }: Y.Item): Span => ({ ...id, length });

/** Finds units by offset and by id, in the text as it stands now. */
export class TextIndex {
  readonly lines: readonly PlacedLine[];

  private readonly doc: Y.Doc;
  private readonly items: Y.Item[] = [];
  private readonly offsets: number[] = [];
  private indexes?: Map<Y.Item, number>;
  private searches = 0;

  constructor(marked: MarkedText) {
    this.doc = marked.doc;
    let offset = 0;
    for (let item = marked.text._start; item; item = item.right) {
      this.items.push(item);
      this.offsets.push(offset);
      if (!item.deleted && item.countable) offset += item.length;
    }
    let end = 0;
    this.lines = marked.lines().map((line) => {
      const start = end;
      end += lengthOf(line);
      return { runs: line.runs, end: line.end, start, last: end - 1 };
    });
  }

  lineIndexAt(offset: number): number {
    return firstIndex(this.lines, ({ last }) => last >= offset);
  }

  spansAt(offset: number, length: number): Span[] {
    const { items, offsets } = this;
    const spans: Span[] = [];
    const end = offset + length;
    let index = Math.max(firstIndex(offsets, (start) => start > offset) - 1, 0);
    for (; offsets[index] < end; index++) {
      const item = items[index];
      const start = offsets[index];
      const from = Math.max(offset - start, 0);
      const to = Math.min(end - start, item.length);
      if (!item.deleted && item.countable && to > from)
        spans.push({ client: item.id.client, clock: item.id.clock + from, length: to - from });
    }
    return spans;
  }

  unitsAt(offset: number, length: number): { readonly offset: number; readonly unit: Unit }[] {
    const found: { offset: number; unit: Unit }[] = [];
    const end = offset + length;
    for (let index = this.lineIndexAt(offset); this.lines[index]?.start < end; index++) {
      const line = this.lines[index];
      let start = line.start;
      for (const run of line.runs) {
        const from = Math.max(offset - start, 0);
        const text = start < end && run.text.slice(from, end - start);
        if (text) found.push({ offset: start + from, unit: { ...run, text } });
        start += run.text.length;
      }
      if (line.last < end) found.push({ offset: line.last, unit: line.end });
    }
    return found;
  }

  placesOf({ client, clock, length }: Span): Place[] {
    const places: Place[] = [];
    for (let at = clock; at < clock + length;) {
      const item = Y.getItem(this.doc.store, Y.createID(client, at));
      const end = Math.min(item.id.clock + item.length, clock + length);
      const offset = this.offsets[this.indexOf(item)] + (item.deleted ? 0 : at - item.id.clock);
      places.push({ offset, length: end - at, isDeleted: item.deleted });
      at = end;
    }
    return places;
  }

  private indexOf(item: Y.Item): number {
    if (this.searches++ < SEARCHES_WORTH_A_MAP) return this.items.indexOf(item);
    this.indexes ??= new Map(this.items.map((each, index) => [each, index]));
    return this.indexes.get(item) ?? -1;
  }
}

import {
  ɵnameIn as nameIn,
  ɵsplitTag as splitTag,
  ɵwithoutAttributes as withoutAttributes,
} from 'ngx-quire/document';
import { ɵspanIn as spanIn } from 'ngx-quire/document/model';
import { sortAttributes } from '../items';
import type { Item, Tracking } from '../items';

/** A table with all its changes rejected, or with all accepted. */
export type Side = 'original' | 'final';

export interface Span {
  readonly rows: number;
  readonly columns: number;
}

/** The first and last row and column that a cell covers. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface Row extends Tracking {
  readonly item: Item;
  readonly cells: readonly Item[];
  /** No cell spans from one section into the next. */
  readonly section: Item;
}

export interface Grid {
  readonly areas: ReadonlyMap<Item, Area>;
  /** The cell in each column of each row. */
  readonly slots: readonly (readonly (Item | undefined)[])[];
  readonly width: number;
  /** Whether exactly one cell covers each slot. */
  readonly isProper: boolean;
}

/** Matching the columns of a wider table would take too long. */
const MAX_WIDTH = 200;

export const indexes = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(last - first + 1, 0) }, (_, by) => first + by);

export const isOn = (side: Side, { inserted, deleted }: Tracking): boolean =>
  !(side === 'original' ? inserted : deleted);

export const formattingOn = (side: Side, { formatting, formatted }: Item): string =>
  side === 'original' ? (formatted?.at(-1)?.was ?? formatting) : formatting;

export function spanOf(formatting: string): Span {
  return { rows: spanIn(formatting, 'rowspan'), columns: spanIn(formatting, 'colspan') };
}

export const isSameSpan = (a: Span, b: Span): boolean =>
  a.rows === b.rows && a.columns === b.columns;

export function withSpan(formatting: string, span: Span): string {
  if (isSameSpan(spanOf(formatting), span)) return formatting;
  const { name, attributes } = splitTag(formatting);
  const spans = Object.entries({ colspan: span.columns, rowspan: span.rows })
    .map(([key, count]) => (count > 1 ? ` ${key}="${count}"` : ''))
    .join('');
  return `<${name}${sortAttributes(withoutAttributes(attributes, (each) => /^(?:col|row)span$/.test(each)) + spans)}>`;
}

export const isRow = ({ kind, formatting }: Item): boolean =>
  kind === 'part' && nameIn(formatting) === 'tr';
export const isSection = ({ kind, formatting }: Item): boolean =>
  kind === 'part' && /^t(?:head|body|foot)$/.test(nameIn(formatting));

/** A row comes and goes with its section. */
export const rowOf = (item: Item, section: Item, around: Tracking): Row => ({
  item,
  section,
  cells: item.children ?? [],
  inserted: item.inserted ?? around.inserted,
  deleted: item.deleted ?? around.deleted,
});

export function rowsOf(table: Item): Row[] {
  return (table.children ?? []).flatMap((part) => {
    if (isRow(part)) return rowOf(part, table, {});
    const rows = isSection(part) ? (part.children ?? []).filter(isRow) : [];
    return rows.map((row) => rowOf(row, part, part));
  });
}

/** Places the cells as a browser does: those of one side, or else all. A row keeps its index either way. */
export function gridOf(rows: readonly Row[], side?: Side): Grid | undefined {
  const isThere = (part: Tracking): boolean => !side || isOn(side, part);
  const present = indexes(0, rows.length - 1).filter((index) => isThere(rows[index]));
  const slots = rows.map((): (Item | undefined)[] => []);
  const areas = new Map<Item, Area>();
  let width = 0;
  let isProper = true;
  for (const [at, top] of present.entries()) {
    let left = 0;
    for (const cell of rows[top].cells.filter(isThere)) {
      while (slots[top][left]) left++;
      const span = spanOf(formattingOn(side ?? 'final', cell));
      const right = left + span.columns - 1;
      if (right >= MAX_WIDTH) return undefined;
      const covered = present
        .slice(at, at + span.rows)
        .filter((index) => rows[index].section === rows[top].section);
      isProper &&= covered.length === span.rows;
      for (const row of covered) {
        for (const column of indexes(left, right)) {
          isProper &&= !slots[row][column];
          slots[row][column] ??= cell;
        }
      }
      areas.set(cell, { top, bottom: covered[covered.length - 1], left, right });
      width = Math.max(width, right + 1);
    }
  }
  isProper &&= present.every((row) => slots[row].filter(Boolean).length === width);
  return { areas, slots, width, isProper };
}

import { ɵnameIn as nameIn } from 'ngx-quire/document';
import type { FormatChange, Item, Stamp, Tracking } from '../items';
import type { Column } from './columns';
import { indexes, isOn, isSameSpan, formattingOn, spanOf, withSpan } from './grid';
import type { Area, Row, Side, Span } from './grid';
import type { Layout } from './layout';

/** One side of a table, in the rows and columns of its layout. */
interface Plan {
  readonly columns: ReadonlySet<number>;
  readonly slots: readonly (readonly (Item | undefined)[])[];
  readonly starts: ReadonlyMap<Item, number>;
  readonly spans: ReadonlyMap<Item, Span>;
}

const EMPTY: readonly Item[] = [{ kind: 'end', formatting: '|' }];

const stampOf = (part?: Tracking): Stamp | undefined => part?.deleted ?? part?.inserted;

/** The text of a deleted cell is marked too, so that it shows and counts as deleted. */
function withDeletedText(item: Item, deleted: Stamp | undefined): Item {
  if (!deleted) return item;
  if (item.kind === 'text') return item.deleted ? item : { ...item, deleted };
  return { ...item, children: item.children?.map((child) => withDeletedText(child, deleted)) };
}

/** Keeps the cell's other formatting as it is tracked. */
export function withoutSpanHistory(cell: Item): Item {
  const formatted = cell.formatted
    ?.map((each): FormatChange => ({ ...each, was: withSpan(each.was, spanOf(cell.formatting)) }))
    .filter(({ was }, at, all) => was !== (all[at - 1]?.was ?? cell.formatting));
  return { ...cell, formatted: formatted?.length ? formatted : undefined };
}

/** Gives the cell these spans, and with `cause` tracks what differs between the two. */
function withSpans(cell: Item, was: Span, is: Span, cause: () => Stamp | undefined): Item {
  if (
    isSameSpan(spanOf(formattingOn('original', cell)), was) &&
    isSameSpan(spanOf(cell.formatting), is)
  )
    return cell;
  const plain = withoutSpanHistory({ ...cell, formatting: withSpan(cell.formatting, is) });
  const stamp = isSameSpan(was, is) ? undefined : cause();
  if (!stamp) return plain;
  const earliest = { stamp, was: withSpan(formattingOn('original', plain), was) };
  return { ...plain, formatted: [...(plain.formatted ?? []), earliest] };
}

/** Writes a layout as cells, so that both its sides are proper grids. No cell is lost. */
class Drawer {
  private readonly rows: readonly Row[];
  private readonly columns: Column[];
  private readonly areas: Layout['areas'];
  private readonly plans: Readonly<Record<Side, Plan>>;

  constructor({ rows, columns, areas }: Layout) {
    this.columns = [...columns];
    this.rows = rows;
    this.areas = areas;
    this.plans = { original: this.plan('original'), final: this.plan('final') };
  }

  cells(): Item[][] {
    const isCovered = this.rows.map((): boolean[] => []);
    for (const { top, bottom, left, right } of this.areas.values())
      for (const row of indexes(top, bottom))
        for (const column of indexes(left, right)) isCovered[row][column] = true;
    const { original, final } = this.plans;
    return this.rows.map(({ cells, deleted }, row) => {
      const startOf = (cell: Item): number =>
        final.starts.get(cell) ?? original.starts.get(cell) ?? this.areaOf(cell).left;
      const drawn: Item[] = [];
      let next = 0;
      for (const column of this.columns.keys()) {
        while (next < cells.length && startOf(cells[next]) <= column)
          drawn.push(this.cell(cells[next++]));
        drawn.push(...this.filler(row, column, isCovered[row][column]));
      }
      drawn.push(...cells.slice(next));
      return drawn.map((cell) => withDeletedText(cell, cell.deleted ?? deleted));
    });
  }

  private areaOf(cell: Item): Area {
    return this.areas.get(cell) as Area;
  }

  /** Each cell gets its first slot, and then as much of its area as is still free. */
  private plan(side: Side): Plan {
    const { rows, columns } = this;
    const present = indexes(0, rows.length - 1).filter((row) => isOn(side, rows[row]));
    const slots = rows.map((): (Item | undefined)[] => []);
    const starts = new Map<Item, number>();
    const spans = new Map<Item, Span>();
    for (const row of present) {
      let start = -1;
      for (const cell of rows[row].cells.filter((each) => isOn(side, each))) {
        start = Math.max(start + 1, Math.min(this.areaOf(cell).left, columns.length));
        while (start < columns.length && !isOn(side, columns[start])) start++;
        if (start === columns.length) columns.push({ isLoose: true });
        slots[row][start] = cell;
        starts.set(cell, start);
      }
    }
    const used = new Set(starts.values());
    const own = [...columns.keys()].filter(
      (column) => isOn(side, columns[column]) && (!columns[column].isLoose || used.has(column)),
    );
    const whileFree = (lines: number[], isFree: (line: number) => boolean): number[] => {
      const taken = lines.findIndex((line, at) => at > 0 && !isFree(line));
      return taken < 0 ? lines : lines.slice(0, taken);
    };
    for (const [cell, start] of starts) {
      const { top, bottom, right } = this.areaOf(cell);
      const across = whileFree(
        own.filter((column) => column === start || (column > start && column <= right)),
        (column) => !slots[top][column],
      );
      const down = whileFree(
        indexes(top, bottom).filter((row) => isOn(side, rows[row])),
        (row) => across.every((column) => !slots[row][column]),
      );
      for (const row of down) for (const column of across) slots[row][column] = cell;
      spans.set(cell, { rows: down.length, columns: across.length });
    }
    return { columns: new Set(own), slots, starts, spans };
  }

  private cell(cell: Item): Item {
    const was = this.plans.original.spans.get(cell);
    const is = this.plans.final.spans.get(cell);
    const either = was ?? is;
    return either ? withSpans(cell, either, is ?? either, () => this.causeOf(cell)) : cell;
  }

  /** An empty cell for a slot that has none, on the sides that lack it. */
  private filler(row: number, column: number, isCovered: boolean): Item[] {
    const { inserted, deleted, isLoose } = this.columns[column];
    const [original, final] = (['original', 'final'] as const).map((side) => {
      const { columns, slots } = this.plans[side];
      const exists = isOn(side, this.rows[row]) && columns.has(column);
      return { exists, isHole: exists && !slots[row][column], cell: slots[row][column] };
    });
    const isNeeded =
      original.exists || final.exists ? original.isHole || final.isHole : !isCovered && !isLoose;
    if (!isNeeded) return [];
    const absence = (side: Side, { isHole, cell }: typeof final): Stamp | undefined =>
      isHole || !isOn(side, this.rows[row]) ? undefined : this.causeOf(cell);
    const { cells } = this.rows[row];
    const isHeader =
      cells.length > 0 && cells.every(({ formatting }) => nameIn(formatting) === 'th');
    return [
      {
        kind: 'cell',
        formatting: isHeader ? '<th>' : '<td>',
        children: EMPTY,
        inserted: inserted ?? absence('original', original),
        deleted: deleted ?? absence('final', final),
      },
    ];
  }

  /** The change that makes the two sides differ at this cell. */
  private causeOf(cell?: Item): Stamp | undefined {
    const { rows, columns, plans } = this;
    const near: (Tracking | undefined)[] = [];
    if (cell) {
      const { top, bottom, left, right } = this.areaOf(cell);
      const overlapping = Object.values(plans).flatMap(({ slots }) =>
        slots.slice(top, bottom + 1).flatMap((row) => row.slice(left, right + 1)),
      );
      const lines = [...rows.slice(top, bottom + 1), ...columns.slice(left, right + 1)];
      near.push(cell, ...lines, ...overlapping);
    }
    return stampOf(near.find(stampOf) ?? [...columns, ...rows, ...this.areas.keys()].find(stampOf));
  }
}

/** The cells of each row. */
export const drawCells = (layout: Layout): Item[][] => new Drawer(layout).cells();

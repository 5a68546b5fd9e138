import { isSameStamp } from '../items';
import type { Item, Stamp, Tracking } from '../items';
import { leavingOn, resolve, resolveOwn } from '../resolve';
import type { Choice, Verdict } from '../resolve';
import { writeItems } from '../write';
import type { Column } from './columns';
import { drawCells, withoutSpanHistory } from './draw';
import { gridOf, isOn, isRow, isSameSpan, isSection, rowOf, rowsOf, spanOf } from './grid';
import type { Area, Row } from './grid';
import { layoutOf, mayFollow } from './layout';
import type { Layout } from './layout';

// Rows and columns cross, so one cannot be resolved by its own markup alone.

const comesOrGoes = ({ inserted, deleted }: Tracking): boolean => !!(inserted ?? deleted);
const isRespanned = ({ formatting, formatted = [] }: Item): boolean =>
  formatted.some(({ was }) => !isSameSpan(spanOf(was), spanOf(formatting)));
const isReshaped = (table: Item): boolean =>
  rowsOf(table).some(
    (row) => comesOrGoes(row) || row.cells.some((cell) => comesOrGoes(cell) || isRespanned(cell)),
  );

const isWidths = ({ formatting }: Item): boolean => formatting.startsWith('<colgroup');

function hasFittingWidths(table: Item): boolean {
  return (['original', 'final'] as const).every((side) => {
    const own = (parts: readonly Item[] = []): Item[] => parts.filter((part) => isOn(side, part));
    const cols = own(table.children?.filter(isWidths)).flatMap(({ children }) => own(children));
    return cols.length === 0 || cols.length === gridOf(rowsOf(table), side)?.width;
  });
}

/** A column has the verdict of the cells that stand for it. */
function resolveColumns(
  { columns, areas }: Layout,
  verdict: Verdict,
  isChosen: Choice,
): (Column | undefined)[] {
  const cells = [...areas];
  return columns.map((column, at) => {
    const left = { ...column };
    for (const aspect of ['inserted', 'deleted'] as const) {
      const stamp = column[aspect];
      const isMeant = ([cell, area]: [Item, Area]): boolean =>
        area.left <= at && at <= area.right && isSameStamp(cell[aspect], stamp);
      if (!stamp || !cells.some((each) => isMeant(each) && isChosen(each[0], aspect, stamp)))
        continue;
      if (aspect === leavingOn(verdict)) return undefined;
      left[aspect] = undefined;
    }
    return left;
  });
}

/** For each index, and the one after the last, how many of the lines before it stay. */
function countsBefore(lines: readonly unknown[]): number[] {
  const counts = [0];
  lines.forEach((line, at) => counts.push(counts[at] + Number(!!line)));
  return counts;
}

/** The table's parts with the chosen changes resolved, on the grid that its rows and columns make. */
function resolveParts(table: Item, layout: Layout, verdict: Verdict, isChosen: Choice): Item[] {
  const own = (part: Item): Item | undefined => resolveOwn(part, verdict, isChosen);
  const columns = resolveColumns(layout, verdict, isChosen);
  const rows = layout.rows.map(({ item, section }): Row | undefined => {
    const row = own(item);
    const around = section === table ? {} : own(section);
    return row && around && { ...rowOf(row, section, around), item };
  });
  const above = countsBefore(rows);
  const before = countsBefore(columns);
  const areas = new Map<Item, Area>();
  // A span's history can be of the lines that go. Drawing tracks anew what is left of it.
  const losesLine = rows.includes(undefined) || columns.includes(undefined);
  const left = columns.flatMap((each) => each ?? []);
  const resolveCell = (cell: Item): Item[] => {
    const area = layout.areas.get(cell);
    const [result] = resolveOnGrid([cell], verdict, isChosen);
    if (!area || !result) return [];
    const row = layout.rows[area.top];
    const from = before[area.left];
    const to = before[area.right + 1];
    if (from === to && mayFollow(cell, row, leavingOn(verdict))) return [];
    // A cell is added if all its columns are, and likewise deleted.
    const stampOf = (aspect: 'inserted' | 'deleted'): Stamp | undefined => {
      const stamps = left.slice(from, to).map((column) => column[aspect]);
      const follows = stamps.every(Boolean) && mayFollow(cell, row, aspect);
      return result[aspect] ?? (follows ? stamps[0] : undefined);
    };
    const marked = { ...result, inserted: stampOf('inserted'), deleted: stampOf('deleted') };
    const kept = losesLine ? withoutSpanHistory(marked) : marked;
    const top = above[area.top];
    const bottom = above[area.bottom + 1] - 1;
    areas.set(kept, { top, bottom, left: from, right: Math.max(from, to - 1) });
    return [kept];
  };
  const kept = rows.flatMap((row) =>
    row ? { ...row, cells: row.cells.flatMap(resolveCell) } : [],
  );
  const drawn = drawCells({ rows: kept, columns: left, areas });
  const cellsOf = new Map(kept.map(({ item }, at) => [item, drawn[at]]));
  const rebuild = (part: Item): Item[] => {
    if (!isRow(part) && !isSection(part)) return resolveOnGrid([part], verdict, isChosen);
    const children = isRow(part) ? cellsOf.get(part) : part.children?.flatMap(rebuild);
    const result = own(part);
    return result && children && (isRow(part) || children.length > 0)
      ? [{ ...result, children }]
      : [];
  };
  return (table.children ?? []).flatMap(rebuild);
}

/** As `resolve`, but what is left of a table is a proper grid, however its other changes end. */
export function resolveOnGrid(items: readonly Item[], verdict: Verdict, isChosen: Choice): Item[] {
  return resolve(items, verdict, isChosen, (table, resolved) => {
    const isDone = (): boolean => !isReshaped(resolved) && !!gridOf(rowsOf(resolved))?.isProper;
    const layout = isReshaped(table) && !isDone() ? layoutOf(table) : undefined;
    if (!layout) return resolved;
    const children = resolveParts(table, layout, verdict, isChosen);
    // Widths for other columns than there are would be worse than none.
    const keepsWidths = hasFittingWidths({ ...resolved, children }) || !hasFittingWidths(table);
    return { ...resolved, children: children.filter((part) => keepsWidths || !isWidths(part)) };
  });
}

/**
 * After an edit of rows or columns, marks the cells where they cross those that are still open, and
 * adds the missing ones. A tracked edit, by `author`, must still be all that rejecting it takes back.
 */
export function withCrossings(items: readonly Item[], author?: string): readonly Item[] {
  const crossed = resolveOnGrid(items, 'accept', () => false);
  const outcomes = (all: readonly Item[]): string =>
    writeItems(resolve(all, 'accept')) +
    writeItems(resolve(all, 'reject', (_item, _aspect, stamp) => stamp.author === author));
  return author === undefined || outcomes(crossed) === outcomes(items) ? crossed : items;
}

/** Whether an edit has added or removed any rows or cells. */
export function changesGrid(before: readonly Item[], after: readonly Item[]): boolean {
  const shapeOf = (items: readonly Item[] = []): string =>
    items.map(({ children }) => (children ? `(${shapeOf(children)})` : '')).join('');
  return shapeOf(before) !== shapeOf(after);
}

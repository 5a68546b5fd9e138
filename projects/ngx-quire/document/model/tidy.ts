import { Grid } from './grid';
import { continued, looseEnd } from './lines';
import type { Container, Line, LineEnd } from './lines';
import { contentOf, tablesOf } from './tables';
import type { Part, Table } from './tables';
import { untangle } from './untangle';

/** Where text can stand on that side of a line's end. */
function placeBeside(
  end: LineEnd | undefined,
  side: 'before' | 'after',
): readonly Container[] | undefined {
  if (!end) return [];
  const { kind, within } = end;
  const innermost = within.at(-1)?.name ?? '';
  if (innermost === 'table' && kind === (side === 'before' ? 'start' : 'stop'))
    return within.slice(0, -1);
  const isTablePart =
    kind === 'column' || /^(?:table|thead|tbody|tfoot|tr|colgroup)$/.test(innermost);
  return isTablePart ? undefined : within;
}

/** The containers of a new cell, for text whose row has no cells left, or has gone. */
function newCellAt(
  { kind, within }: LineEnd,
  index: number,
  tables: Map<string, Table>,
): Container[] {
  const depth = within.map(({ name }) => name).lastIndexOf('table');
  const [section, row] = within.slice(depth + 1);
  const column = tables.get(within[depth]?.key ?? '')?.columns[0] ?? '';
  return [
    ...within.slice(0, depth + 1),
    /^t(?:head|body|foot)$/.test(section?.name) ? section : { name: 'tbody', attributes: '' },
    kind === 'stop' && row ? row : { name: 'tr', key: `+${index}` },
    { name: 'td', key: column },
  ];
}

/** Text whose line end was deleted runs on into the next, which may be one that takes no text. */
function endStrayText(lines: readonly Line[]): Line[] {
  let tables: Map<string, Table> | undefined;
  return lines.flatMap((line, index) => {
    const { runs, end } = line;
    if (end.kind === 'text' || runs.length === 0) return line;
    const within =
      placeBeside(lines[index - 1]?.end, 'after') ??
      placeBeside(end, 'before') ??
      newCellAt(end, index, (tables ??= tablesOf(lines)));
    return [
      { runs, end: looseEnd(continued(within)) },
      { runs: [], end },
    ];
  });
}

/** Gives each row a cell for each column, and drops the blank remains of what was deleted. */
function squareTables(lines: readonly Line[]): Line[] {
  const dropped = new Set<Line>();
  const before = new Map<Line, Line[]>();
  const after = new Map<Line, Line[]>();
  const dropIfBlank = (part: Part): boolean => {
    if (contentOf(part)) return false;
    part.lines.forEach((line) => dropped.add(line));
    return true;
  };
  for (const table of tablesOf(lines).values()) {
    if (dropped.has(table.lines[0]) || (!table.start && dropIfBlank(table))) continue;
    const { columns } = table;
    const grid = new Grid();
    for (const row of table.rows.values()) {
      if (!row.start && dropIfBlank(row)) continue;
      grid.startRow();
      const fillUpTo = (column: number): Line[] => {
        const blanks: Line[] = [];
        while (grid.next < column && !row.start?.isShort) {
          const cell = { name: 'td', key: columns[grid.place('')] };
          blanks.push({ runs: [], end: looseEnd([...continued(row.within), cell]) });
        }
        return blanks;
      };
      const putBefore = (line: Line, blanks: Line[]): unknown =>
        before.set(line, [...(before.get(line) ?? []), ...blanks]);
      for (const [key, cell] of row.cells) {
        putBefore(cell.lines[0], fillUpTo(columns.indexOf(key)));
        grid.place(cell.start?.attributes ?? '');
      }
      const last = row.lines[row.lines.length - 1];
      const isOwnStop = last.end.kind === 'stop' && last.end.within.length === row.within.length;
      if (isOwnStop) putBefore(last, fillUpTo(columns.length));
      else after.set(last, [...fillUpTo(columns.length), ...(after.get(last) ?? [])]);
    }
  }
  return lines.flatMap((line) => [
    ...(before.get(line) ?? []),
    ...(dropped.has(line) ? [] : [line]),
    ...(after.get(line) ?? []),
  ]);
}

/** Makes any merged sequence one that HTML can say. It adds and drops line ends, and never moves text. */
export const tidy = (lines: readonly Line[]): Line[] => squareTables(untangle(endStrayText(lines)));

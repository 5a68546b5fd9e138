import { textOf } from './lines';
import type { Container, Line, LineEnd } from './lines';

export interface Part {
  /** Missing if someone deleted the part while another added to it. */
  start?: LineEnd;
  /** The containers down to this part. */
  readonly within: readonly Container[];
  readonly lines: Line[];
}

export interface Row extends Part {
  readonly cells: Map<string, Part>;
}

export interface Table extends Part {
  readonly columns: string[];
  readonly rows: Map<string, Row>;
}

export const contentOf = (part: Part | undefined): string =>
  part?.lines.map((line) => textOf(line) + (line.end.fallback ?? '')).join('') ?? '';

function obtain<Value>(map: Map<string, Value>, key: string, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}

/** The tables among the lines, nested ones too, by key. */
export function tablesOf(lines: readonly Line[]): Map<string, Table> {
  const tables = new Map<string, Table>();
  for (const line of lines) {
    const { kind, within } = line.end;
    let table: Table | undefined;
    let row: Row | undefined;
    within.forEach(({ name, key }, depth) => {
      if (key === undefined) return;
      const isInnermost = depth === within.length - 1;
      const fresh = (): Part => ({ within: within.slice(0, depth + 1), lines: [] });
      let part: Part | undefined;
      if (name === 'table') {
        part = table = obtain(tables, key, () => ({ ...fresh(), columns: [], rows: new Map() }));
        row = undefined;
      } else if (name === 'tr') {
        part = row = table && obtain(table.rows, key, () => ({ ...fresh(), cells: new Map() }));
      } else if (kind === 'column' && isInnermost) {
        if (!table?.columns.includes(key)) table?.columns.push(key);
      } else {
        part = row && obtain(row.cells, key, fresh);
      }
      part?.lines.push(line);
      if (part && isInnermost && kind === 'start') part.start ??= line.end;
    });
  }
  for (const table of tables.values()) restoreColumns(table);
  return tables;
}

/** A deleted column comes back if someone has meanwhile written in a new cell of it. */
function restoreColumns({ columns, rows, start }: Table): void {
  // The fullest rows know the order best.
  for (const { cells } of [...rows.values()].sort((a, b) => b.cells.size - a.cells.size)) {
    let place = 0;
    for (const [key, cell] of cells) {
      if (columns.includes(key)) place = columns.indexOf(key) + 1;
      else if (!start || contentOf(cell)) columns.splice(place++, 0, key);
    }
  }
}

import { ɵalign as align, ɵinOrder as inOrder, ɵpairsFrom as pairsFrom } from 'ngx-quire/document';
import type { Line } from './lines';
import { contentOf, tablesOf } from './tables';
import type { Table } from './tables';
import { tidy } from './tidy';

/** For each of the new keys, the old one that has the same content or place, or else a fresh one. */
function inherit(
  before: Map<string, string>,
  after: Map<string, string>,
  newKey: () => string,
): Map<string, string> {
  // With as many as before, like content in another place is chance: a column that goes changes every row.
  const pairs =
    before.size === after.size
      ? pairsFrom(0, 0, after.size)
      : align([...before.values()], [...after.values()], inOrder);
  const old = [...before.keys()];
  const inherited = new Map(pairs.map(([from, to]) => [to, old[from]]));
  return new Map([...after.keys()].map((key, index) => [key, inherited.get(index) ?? newKey()]));
}

const rowsOf = (table: Table | undefined): Map<string, string> =>
  new Map([...(table?.rows ?? [])].map(([key, row]) => [key, contentOf(row)]));

const columnsOf = (table: Table | undefined): Map<string, string> =>
  new Map(
    table?.columns.map((key) => [
      key,
      [...table.rows.values()].map(({ cells }) => contentOf(cells.get(key))).join(''),
    ]),
  );

/** The lines that were read, with the keys that their tables, rows and columns had before. */
export function carryKeys(
  before: readonly Line[],
  read: readonly Line[],
  newKey: () => string,
): readonly Line[] {
  const tables = tablesOf(read);
  if (tables.size === 0) return read;
  const old = tablesOf(tidy(before));
  const contents = (all: Map<string, Table>): Map<string, string> =>
    new Map([...all].map(([key, table]) => [key, contentOf(table)]));
  const lasting = new Map(
    [...inherit(contents(old), contents(tables), newKey)].map(([provisional, key]) => {
      const was = old.get(key);
      const is = tables.get(provisional);
      const [tr, td] = [rowsOf, columnsOf].map((parts) => inherit(parts(was), parts(is), newKey));
      return [provisional, { key, tr, td }];
    }),
  );

  return read.map((line) => {
    let table: ReturnType<typeof lasting.get>;
    const within = line.end.within.map((container) => {
      const { name, key } = container;
      if (key === undefined) return container;
      if (name === 'table') table = lasting.get(key);
      return { name, key: name === 'table' ? table?.key : table?.[name as 'tr' | 'td'].get(key) };
    });
    return table ? { runs: line.runs, end: { ...line.end, within } } : line;
  });
}

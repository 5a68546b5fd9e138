import { keyedIn, looseEnd } from './lines';
import type { Line } from './lines';
import { tablesOf } from './tables';

// Undo, and edits that two people read differently, can put one part of a table inside another.
// A level counts the keyed containers of a line: table, row, cell, then a nested table, and so on.

interface Fragment {
  readonly key: string | undefined;
  readonly lines: Line[];
  isBlank: boolean;
}

function fragmentsOf(lines: readonly Line[], level: number): Fragment[] {
  const fragments: Fragment[] = [];
  for (const line of lines) {
    const key = keyedIn(line)[level]?.key;
    let last = fragments.at(-1);
    if (!last || last.key !== key) fragments.push((last = { key, lines: [], isBlank: true }));
    last.lines.push(line);
    last.isBlank &&= line.runs.length === 0;
  }
  return fragments;
}

/** Of a table or row in pieces, those with content each become one. */
function separate(fragments: readonly Fragment[]): Fragment[] {
  const filled = new Set(fragments.flatMap(({ key, isBlank }) => (isBlank ? [] : key)));
  const seen = new Set<string>();
  return fragments.flatMap((fragment, index) => {
    const { key, isBlank } = fragment;
    if (key === undefined) return fragment;
    const isAgain = seen.has(key);
    if (isBlank && (isAgain || filled.has(key))) return [];
    seen.add(key);
    return isAgain ? { ...fragment, key: `${key}+${index}` } : fragment;
  });
}

/** Content that stands after a later column joins that cell. */
function inColumnOrder(fragments: readonly Fragment[], columns: readonly string[]): Fragment[] {
  const places = new Map<string | undefined, number>(columns.map((key, index) => [key, index]));
  let last = 0;
  return fragments.flatMap((fragment, index) => {
    const { key, isBlank } = fragment;
    // The row's own start and stop.
    if (key === undefined) return index === 0 || index === fragments.length - 1 ? fragment : [];
    const place = places.get(key) ?? -1;
    const isInTheWay = (later: Fragment): boolean =>
      !later.isBlank && (places.get(later.key) ?? 0) < place;
    if (isBlank && (place < last || fragments.slice(index).some(isInTheWay))) return [];
    last = Math.max(place, last);
    return { ...fragment, key: columns[last] };
  });
}

function withKey(line: Line, level: number, key: string): Line {
  const own = keyedIn(line)[level];
  if (own.key === key) return line;
  const within = line.end.within.map((each) => (each === own ? { ...own, key } : each));
  return { runs: line.runs, end: { ...line.end, within } };
}

const descend = (
  fragments: readonly Fragment[],
  level: number,
  inner: (lines: Line[]) => Line[],
): Line[] =>
  fragments.flatMap(({ key, lines }) =>
    key === undefined ? lines : inner(lines.map((line) => withKey(line, level, key))),
  );

function untangleTable(lines: readonly Line[], level: number): Line[] {
  const table = tablesOf(lines).get(keyedIn(lines[0])[level].key ?? '');
  if (!table) return [...lines];
  const { columns, within } = table;
  // Listed anew, with those that have come back.
  const listed = columns.map((key): Line => ({
    runs: [],
    end: { ...looseEnd([...within, { name: 'td', key }]), kind: 'column' },
  }));
  const others = lines.filter(
    (line) => line.end.kind !== 'column' || keyedIn(line).length > level + 2,
  );
  const rows = descend(separate(fragmentsOf(others, level + 1)), level + 1, (row) =>
    descend(inColumnOrder(fragmentsOf(row, level + 2), columns), level + 2, (cell) =>
      untangle(cell, level + 3),
    ),
  );
  return listed.concat(rows);
}

/** Leaves each table, row and cell in one piece, and the cells in the order of the columns. */
export function untangle(lines: readonly Line[], level = 0): Line[] {
  return descend(separate(fragmentsOf(lines, level)), level, (table) =>
    untangleTable(table, level),
  );
}

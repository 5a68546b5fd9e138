import type { ɵLineEnd as LineEnd } from 'ngx-quire/document/model';

/** Names the tables, rows and columns that a line is in, from the outside in. */
export function partsOf({ within }: LineEnd): string[] {
  let table = '';
  return within.flatMap(({ name, key }) => {
    if (key === undefined) return [];
    return name === 'table' ? (table = key) : `${table} ${name} ${key}`;
  });
}

/** The table, row or column that this line end brings into being. */
export function partStartedBy(end: LineEnd): string | undefined {
  const isCell = end.within.at(-1)?.name === 'td';
  return end.kind === (isCell ? 'column' : 'start') ? partsOf(end).at(-1) : undefined;
}

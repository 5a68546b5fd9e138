import { Refusal } from '../refusal';

/** A page ends at a row's sort keys, and not at a count, so that changes skip or repeat nothing. */
export function pageOf<Row>(
  rows: readonly Row[],
  limit: number,
  keysOf: (row: Row) => string[],
): { rows: Row[]; next?: string } {
  const next =
    rows.length > limit
      ? Buffer.from(keysOf(rows[limit - 1]).join('\0')).toString('base64url')
      : undefined;
  return { rows: rows.slice(0, limit), next };
}

export function readCursor(cursor: string, count: number): string[] {
  const keys = Buffer.from(cursor, 'base64url').toString().split('\0');
  if (keys.length !== count)
    throw new Refusal(400, 'bad_request', 'The cursor is not one that this route gave.');
  return keys;
}

export const MAX_COLUMNS = 1000;
/** Rows times columns. A span makes many of them from little markup. */
export const MAX_SLOTS = 100_000;

/** Thrown by a table command before it has changed anything. */
export class TableRefusal extends Error {
  constructor(readonly reason: 'too-large' | 'across-sections') {
    super(`The table cannot be edited: ${reason}.`);
  }
}

export function checkSize(rows: number, columns: number): void {
  if (columns > MAX_COLUMNS || rows * columns > MAX_SLOTS) throw new TableRefusal('too-large');
}

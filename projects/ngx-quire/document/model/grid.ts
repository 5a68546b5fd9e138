const MAX_SPAN = 1000;

const spanIn = (attributes: string, name: string): number =>
  Math.min(Number(new RegExp(` ${name}="(\\d+)"`).exec(attributes)?.[1]) || 1, MAX_SPAN);

/** Places a table's cells in columns, row by row, around those that span. */
export class Grid {
  /** For each column, the first row in which it is free. */
  private readonly freeFrom: number[] = [];
  private row = -1;

  get width(): number {
    return this.freeFrom.length;
  }

  startRow(): void {
    this.row++;
  }

  /** The first free column of this row. */
  get next(): number {
    const column = this.freeFrom.findIndex((row) => row <= this.row);
    return column < 0 ? this.width : column;
  }

  /** Returns the cell's first column. */
  place(attributes: string): number {
    const first = this.next;
    const end = first + spanIn(attributes, 'colspan');
    const freeFrom = this.row + spanIn(attributes, 'rowspan');
    for (let column = first; column < end; column++)
      this.freeFrom[column] = Math.max(freeFrom, this.freeFrom[column] ?? 0);
    return first;
  }
}

import { ɵattributeIn as attributeIn } from 'ngx-quire/document';

const MAX_SPAN = 1000;

type SpanName = 'colspan' | 'rowspan';

/** How many columns or rows a cell spans, from its start tag or its attributes. */
export function spanIn(tag: string, name: SpanName): number {
  const value = attributeIn(tag, name) ?? '';
  return (/^\d+$/.test(value) && Number(value)) || 1;
}

const limitedSpan = (attributes: string, name: SpanName): number =>
  Math.min(spanIn(attributes, name), MAX_SPAN);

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
    const end = first + limitedSpan(attributes, 'colspan');
    const freeFrom = this.row + limitedSpan(attributes, 'rowspan');
    for (let column = first; column < end; column++)
      this.freeFrom[column] = Math.max(freeFrom, this.freeFrom[column] ?? 0);
    return first;
  }
}

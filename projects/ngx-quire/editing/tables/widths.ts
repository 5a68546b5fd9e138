import { indexes, spanOf } from './grid';
import type { TableGrid } from './grid';

interface Width {
  readonly size: number;
  readonly unit: string;
}

function widthOf(element: HTMLElement): Width | undefined {
  const match = /^([\d.]+)([a-z%]*)$/.exec(
    element.style.width || (element.getAttribute('width') ?? ''),
  );
  return match ? { size: Number(match[1]), unit: match[2] || 'px' } : undefined;
}

function setWidth(element: HTMLElement, width: Width | undefined): void {
  const present = widthOf(element);
  const size = Number(width?.size.toFixed(4));
  if (!present || (present.size === size && present.unit === width?.unit)) return;
  if (!element.style.width && width) {
    element.setAttribute('width', `${size}${width.unit === 'px' ? '' : width.unit}`);
    return;
  }
  element.removeAttribute('width');
  element.style.width = width ? `${size}${width.unit}` : '';
  if (!element.getAttribute('style')) element.removeAttribute('style');
}

function sumOf(widths: readonly (Width | undefined)[]): Width | undefined {
  const unit = widths[0]?.unit;
  if (!unit || widths.some((width) => width?.unit !== unit)) return undefined;
  return { size: widths.reduce((sum, width) => sum + (width?.size ?? 0), 0), unit };
}

/** The element that describes each column. With `span`, one stands for several. */
function colsOf({ table, width }: TableGrid): HTMLElement[] {
  const cols: HTMLElement[] = [];
  for (const group of [...table.children].filter(({ localName }) => localName === 'colgroup'))
    for (const col of group.firstElementChild ? group.children : [group])
      for (let left = spanOf(col, 'span'); left > 0 && cols.length < width; left--)
        cols.push(col as HTMLElement);
  return cols;
}

/** A table's `col` elements and widths. Read them before the grid changes, and `write` them after it. */
export class ColumnWidths {
  private readonly cols: HTMLElement[];
  private readonly widths: (Width | undefined)[];
  private readonly total: Width | undefined;
  private readonly spans: Map<HTMLElement, number>;
  private hasOtherColumns = false;

  constructor(private readonly grid: TableGrid) {
    this.cols = colsOf(grid);
    this.widths = indexes(0, grid.width).map((at) => this.cols[at] && widthOf(this.cols[at]));
    for (const { element, left, right } of grid.cells)
      if (right - left === 1) this.widths[left] ??= widthOf(element);
    // What a spanning cell has beyond its columns of known width is shared among the others.
    for (const { element, left, right } of grid.cells) {
      const width = right - left > 1 ? widthOf(element) : undefined;
      if (!width) continue;
      const open = indexes(left, right).filter((at) => !this.widths[at]);
      const known = this.widths.slice(left, right).filter(Boolean);
      const rest = sumOf([{ ...width, size: -width.size }, ...known]);
      if (!rest || rest.size >= 0) continue;
      for (const at of open) this.widths[at] = { ...width, size: -rest.size / open.length };
    }
    this.total = sumOf(this.widths);
    this.spans = new Map(grid.cells.map(({ element, left, right }) => [element, right - left]));
  }

  /** Adds columns that are like the one at `model`. */
  insert(at: number, count: number, model: number): void {
    this.separateCols();
    this.widths.splice(at, 0, ...indexes(0, count).map(() => this.widths[model]));
    const col = this.cols.at(model);
    if (!col) return;
    const added = indexes(0, count).map(() => this.grid.create('col', col));
    col[at > model ? 'after' : 'before'](...added);
    this.cols.splice(at, 0, ...added);
  }

  /** Makes two columns of half the width from one. */
  halve(at: number): void {
    this.spans.clear();
    const width = this.widths[at];
    this.widths[at] = width && { ...width, size: width.size / 2 };
    this.insert(at + 1, 1, at);
  }

  remove(left: number, right: number): void {
    this.separateCols();
    this.widths.splice(left, right - left);
    for (const col of this.cols.splice(left, right - left))
      (col.parentElement?.childElementCount === 1 ? col.parentElement : col).remove();
  }

  /** A `col` of its own for each column, if the table has any or `isNeeded`. */
  colForEach(isNeeded: boolean): readonly HTMLElement[] {
    const { grid, cols } = this;
    if (cols.length === 0 && !isNeeded) return cols;
    this.separateCols();
    const group = cols.at(-1)?.parentElement ?? grid.create('colgroup');
    if (!group.parentNode) grid.table.querySelector(':scope > :not(caption)')?.before(group);
    while (cols.length < grid.width) cols.push(group.appendChild(grid.create('col')));
    return cols;
  }

  /** Gives each width that is stated its new value. Percentages keep their sum. */
  write(): void {
    const now = sumOf(this.widths);
    const scale = this.total?.unit === '%' && now?.size ? this.total.size / now.size : 1;
    const widths = this.widths.map((width) => width && { ...width, size: width.size * scale });
    if (this.hasOtherColumns) this.cols.forEach((col, at) => setWidth(col, widths[at]));
    for (const { element, left, right } of this.grid.cells) {
      if (scale !== 1 || this.spans.get(element) !== right - left)
        setWidth(element, sumOf(widths.slice(left, right)));
    }
  }

  /** Gives each column a `col` of its own. */
  private separateCols(): void {
    if (this.hasOtherColumns) return;
    this.hasOtherColumns = true;
    const described = [...this.cols];
    described.forEach((col, at) => {
      col.removeAttribute('span');
      if (col.localName === 'colgroup') {
        col.append((this.cols[at] = this.grid.create('col', col)));
      } else if (col === described[at - 1]) {
        this.cols[at - 1].after((this.cols[at] = this.grid.create('col', col)));
      }
    });
  }
}

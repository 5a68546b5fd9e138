import { ɵisElement as isElement, ɵrangeOf as rangeOf } from 'ngx-quire/document';
import { ɵancestorsOf as ancestorsOf } from 'ngx-quire/editing';
import type { ɵEditResult as EditResult, ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { TableGrid } from './grid';
import type { Area, Cell } from './grid';

export interface TableSelection {
  readonly grid: TableGrid;
  /** The smallest rectangle around the selection that cuts no cell. */
  readonly area: Area;
  readonly cells: readonly Cell[];
}

export const tableOf = (cell: Element): HTMLTableElement =>
  cell.closest('table') as HTMLTableElement;

/** The cells around one end of a range, innermost first. An end between cells counts for the one on its inner side. */
function cellsAround(root: Element, node: Node, offset: number, isEnd: boolean): HTMLElement[] {
  let inner: Node = node;
  if (isElement(node) && node.matches('table, thead, tbody, tfoot, tr')) {
    const children = [...node.childNodes];
    const [before, after] = [children.slice(0, offset).reverse(), children.slice(offset)];
    const findCell = (nodes: Node[], isLast: boolean): Element | undefined => {
      for (const each of nodes.filter(isElement)) {
        if (each.matches('td, th')) return each;
        if (!each.matches('thead, tbody, tfoot, tr')) continue;
        const cell = findCell(isLast ? [...each.children].reverse() : [...each.children], isLast);
        if (cell) return cell;
      }
      return undefined;
    };
    const [previous, next] = [findCell(before, true), findCell(after, false)];
    inner = (isEnd ? (previous ?? next) : (next ?? previous)) ?? node;
  }
  return ancestorsOf(inner, root).filter((element) => element.matches('td, th'));
}

/** The selected cells, or those in which the range starts and ends, in the innermost table that has both. */
export function cornerCells({ root, range, cells }: EditTarget): readonly HTMLElement[] {
  if (cells.length > 0) return cells.filter((cell) => tableOf(cell) === tableOf(cells[0]));
  const starts = cellsAround(root, range.startContainer, range.startOffset, false);
  if (range.collapsed) return starts.slice(0, 1);
  const ends = cellsAround(root, range.endContainer, range.endOffset, true);
  for (const start of starts) {
    const end = ends.find((cell) => tableOf(cell) === tableOf(start));
    if (end) return start === end ? [start] : [start, end];
  }
  return [];
}

/** The table that holds all of the selection, in its cells or its caption. */
export function selectedTable(target: EditTarget): HTMLTableElement | undefined {
  const around = ancestorsOf(target.cells[0] ?? target.range.commonAncestorContainer, target.root);
  return around.find(({ localName }) => localName === 'table') as HTMLTableElement | undefined;
}

const around = (areas: readonly Area[]): Area =>
  areas.reduce((a, b) => ({
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  }));

export function tableSelection(target: EditTarget): TableSelection | undefined {
  const corners = new Set(cornerCells(target));
  const [first] = corners;
  if (!first || tableOf(first) !== selectedTable(target)) return undefined;
  const grid = new TableGrid(tableOf(first), target.artefacts);
  let cells = grid.cells.filter(({ element }) => corners.has(element));
  for (;;) {
    const area = { ...around(cells) };
    const reached = grid.cellsIn(area);
    if (reached.length === cells.length) return { grid, area, cells: reached };
    cells = reached;
  }
}

/** The selection as it is, for a command that has moved none of it. */
export const sameSelection = ({ cells, range }: EditTarget): EditResult =>
  cells.length > 0 ? cells : range;

export const rangeIn = (cell: Element, part: 'start' | 'end' | 'all', target: EditTarget): Range =>
  rangeOf(cell, part, target.artefacts);

/** The caret in the cell at a place of the grid, or in the nearest one. */
export function caretNear(grid: TableGrid, { top, left }: Area, target: EditTarget): Range {
  const row = grid.slots()[Math.min(top, grid.rows.length - 1)];
  const cell = row.filter((each, column) => each && column <= left).at(-1) ?? grid.cells[0];
  return rangeIn(cell.element, 'start', target);
}

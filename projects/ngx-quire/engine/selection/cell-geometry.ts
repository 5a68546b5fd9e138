import { ɵancestorsOf as ancestorsOf } from 'ngx-quire/editing';
import type { ɵArrow as Arrow } from 'ngx-quire/editing';
import {
  ɵTableGrid as TableGrid,
  ɵTableRefusal as TableRefusal,
  ɵreachedCells as reachedCells,
} from 'ngx-quire/editing/tables';
import { ARTEFACTS } from './artefacts';

/** Opposite corners of selected cells. The `head` is the one that moves. */
export interface Corners {
  readonly anchor: HTMLElement;
  readonly head: HTMLElement;
}

export const tableOf = (cell: Element): HTMLTableElement =>
  cell.closest('table') as HTMLTableElement;

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';

/** The editable cells around a node, innermost first. */
export const cellsAround = (node: Node, root: Element): HTMLElement[] =>
  ancestorsOf(node, root).filter(
    (each) => each.matches('td, th') && !each.closest('[contenteditable=false]'),
  );

/** The cells around two nodes, in the innermost table that has both. They may be one cell. */
export function cornersAt(from: Node, to: Node, root: Element): Corners | undefined {
  const heads = cellsAround(to, root);
  for (const anchor of cellsAround(from, root)) {
    const head = heads.find((each) => tableOf(each) === tableOf(anchor));
    if (head) return { anchor, head };
  }
  return undefined;
}

/** The smallest rectangle with both corners that cuts no merged cell. It is empty in a table past the limits. */
export function cellsBetween({ anchor, head }: Corners, root: HTMLElement): HTMLElement[] {
  const range = root.ownerDocument.createRange();
  return reachedCells({ root, range, artefacts: ARTEFACTS, cells: [anchor, head] });
}

/** A table's grid, unless it is past the limits. */
export function gridAround(cell: Element): TableGrid | undefined {
  try {
    return new TableGrid(tableOf(cell), ARTEFACTS);
  } catch (error) {
    if (error instanceof TableRefusal) return undefined;
    throw error;
  }
}

export function cellBeside(cell: HTMLElement, arrow: Arrow): HTMLElement | undefined {
  const grid = gridAround(cell);
  const own = grid?.cells.find(({ element }) => element === cell);
  if (!grid || !own) return undefined;
  const [before, after] = [own.left - 1, own.right];
  const isMirrored = isRightToLeft(grid.table);
  const [row, column] = {
    ArrowUp: [own.top - 1, own.left],
    ArrowDown: [own.bottom, own.left],
    ArrowLeft: [own.top, isMirrored ? after : before],
    ArrowRight: [own.top, isMirrored ? before : after],
  }[arrow];
  return grid.slots()[row]?.[column]?.element;
}

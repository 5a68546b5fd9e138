import type { Artefacts } from 'ngx-quire/document';
import { ɵancestorsOf as ancestorsOf } from 'ngx-quire/editing';
import type { ɵArrow as Arrow, ɵScope as Scope } from 'ngx-quire/editing';
import { TableGrid } from './grid';
import { TableRefusal } from './refusal';
import { tableOf } from './selection';

/** Opposite corners of selected cells. The `head` is the one that moves. */
export interface Corners {
  readonly anchor: HTMLElement;
  readonly head: HTMLElement;
}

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

/** A table's grid, unless it is past the limits. */
export function gridAround(cell: Element, artefacts: Artefacts): TableGrid | undefined {
  try {
    return new TableGrid(tableOf(cell), artefacts);
  } catch (error) {
    if (error instanceof TableRefusal) return undefined;
    throw error;
  }
}

export function cellBeside(
  cell: HTMLElement,
  arrow: Arrow,
  artefacts: Artefacts,
): HTMLElement | undefined {
  const grid = gridAround(cell, artefacts);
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

/** The cells to select once Shift and an arrow have taken a range out of the cell in which it began. */
export function cornersReached(
  anchor: HTMLElement,
  range: Range,
  arrow: Arrow,
  { root, artefacts }: Scope,
): Corners | undefined {
  const reached = anchor.contains(range.startContainer) ? range.endContainer : range.startContainer;
  // Up and down, browsers go to the next cell of the row.
  const corners = cornersAt(anchor, cellBeside(anchor, arrow, artefacts) ?? reached, root);
  return corners?.anchor === corners?.head ? undefined : corners;
}

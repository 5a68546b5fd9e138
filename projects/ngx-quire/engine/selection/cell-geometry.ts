import type { ɵArrow as Arrow } from 'ngx-quire/editing';
import {
  ɵgridAround as gridAround,
  ɵisRightToLeft as isRightToLeft,
  ɵreachedCells as reachedCells,
} from 'ngx-quire/editing/tables';
import type { ɵCorners as Corners } from 'ngx-quire/editing/tables';
import { ARTEFACTS } from './artefacts';

/** The smallest rectangle with both corners that cuts no merged cell. It is empty in a table past the limits. */
export function cellsBetween({ anchor, head }: Corners, root: HTMLElement): HTMLElement[] {
  const range = root.ownerDocument.createRange();
  return reachedCells({ root, range, artefacts: ARTEFACTS, cells: [anchor, head] });
}

export function cellBeside(cell: HTMLElement, arrow: Arrow): HTMLElement | undefined {
  const grid = gridAround(cell, ARTEFACTS);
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

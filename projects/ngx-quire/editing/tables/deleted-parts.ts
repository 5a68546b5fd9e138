import { ɵTRACKING as TRACKING } from 'ngx-quire/document';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import type { Cell } from './grid';
import { TableRefusal } from './refusal';
import { rangeIn, tableOf, tableSelection } from './selection';

/** A part of a table whose deletion is a tracked change. */
export const DELETED_PART = `:is(table, thead, tbody, tfoot, tr, td, th)[${TRACKING.deleted}]`;

/** If the table has deleted parts, a range between opposite corners of the selected cells that stay. */
export function rangeOverKeptCells(target: EditTarget): Range | undefined {
  const [first] = target.cells;
  if (!first || !tableOf(first).querySelector(DELETED_PART)) return undefined;
  const kept = cellsOf(target).filter(({ element }) => !element.closest(DELETED_PART));
  if (kept.length === 0) return undefined;
  const last = kept.reduce((a, b) => (b.bottom + b.right > a.bottom + a.right ? b : a));
  const range = rangeIn(kept[0].element, 'start', target);
  const { endContainer, endOffset } = rangeIn(last.element, 'end', target);
  range.setEnd(endContainer, endOffset);
  return range;
}

/** The cells of the rectangle that the selection reaches. */
export const reachedCells = (target: EditTarget): HTMLElement[] =>
  cellsOf(target).map(({ element }) => element);

function cellsOf(target: EditTarget): readonly Cell[] {
  try {
    return tableSelection(target)?.cells ?? [];
  } catch (error) {
    if (error instanceof TableRefusal) return [];
    throw error;
  }
}

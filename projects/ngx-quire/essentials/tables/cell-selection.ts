import { signal } from '@angular/core';
import type { Editor } from 'ngx-quire';
import type { ɵCellSelection as Selection } from 'ngx-quire/editing/resize';
import { ɵgridAround as gridAround, ɵreachedCells as reachedCells } from 'ngx-quire/editing/tables';
import type { ɵCorners as Corners } from 'ngx-quire/editing/tables';
import { targetOf } from '../target-of';
import { cellsAtSelection } from './cell-commands';

/** Selects cells on any engine. */
export class CellSelection implements Selection {
  /** Other cells need not mean another range, and then the editor announces nothing. */
  private readonly last = signal<Corners | undefined>(undefined);

  constructor(private readonly editor: Editor) {}

  get corners(): Corners | undefined {
    const last = this.last();
    const cells = this.editor.getSelectedCells();
    if (last && cells.includes(last.anchor) && cells.includes(last.head)) return last;
    return cells.length > 0 ? { anchor: cells[0], head: cells[cells.length - 1] } : undefined;
  }

  range(): Range | undefined {
    return this.editor.wrapper.getRange();
  }

  selectBetween(corners: Corners): void {
    this.select([corners.anchor, corners.head]);
    this.last.set(corners);
  }

  /** Widens the selection to its whole rows or columns, or to the table. */
  selectWhole(part: 'rows' | 'columns' | 'table'): void {
    const own = cellsAtSelection(this.editor);
    const grid = own[0] && gridAround(own[0], this.editor.wrapper.artefacts);
    if (!grid) return;
    const cells = grid.cells
      .filter(({ element }) => own.includes(element))
      .flatMap((cell) =>
        grid.cellsIn({
          ...cell,
          ...(part !== 'rows' && { top: 0, bottom: Infinity }),
          ...(part !== 'columns' && { left: 0, right: Infinity }),
        }),
      );
    this.select([...new Set(cells.map(({ element }) => element))]);
    this.last.set(this.corners);
  }

  private select(cells: readonly HTMLElement[]): void {
    const reached = reachedCells({ ...targetOf(this.editor), cells });
    if (reached.length > 0) this.editor.wrapper.selectCells?.(reached);
  }
}

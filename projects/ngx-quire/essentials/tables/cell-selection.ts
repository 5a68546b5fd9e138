import { signal } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { ɵeditTarget as editTarget } from 'ngx-quire/editing';
import type { ɵCellSelection as Selection } from 'ngx-quire/editing/resize';
import { ɵgridAround as gridAround, ɵreachedCells as reachedCells } from 'ngx-quire/editing/tables';
import type { ɵCorners as Corners } from 'ngx-quire/editing/tables';

import { cellsAtSelection } from './cell-commands';

/** Selects cells on any engine. */
export class CellSelection implements Selection {
  /** Other cells need not mean another range, and then the editor announces nothing. */
  private readonly moves = signal(0);
  private last?: Corners;

  constructor(private readonly editor: Editor) {
    // Later, as an engine may select its cells in these very events.
    const noteSoon = (): void => void (editor.closest('table') && setTimeout(() => this.note()));
    editor.listen('mouseup', noteSoon);
    editor.listen('keyup', ({ key }) => /^(?:Arrow|Escape)/.test(key) && noteSoon());
  }

  get corners(): Corners | undefined {
    const { last } = this;
    const cells = this.cells();
    if (last && cells.includes(last.anchor) && cells.includes(last.head)) return last;
    return cells.length > 0 ? { anchor: cells[0], head: cells[cells.length - 1] } : undefined;
  }

  cells(): readonly HTMLElement[] {
    this.moves();
    return this.editor.getSelectedCells();
  }

  range(): Range | undefined {
    return this.editor.wrapper.getRange();
  }

  selectBetween(corners: Corners): void {
    this.select([corners.anchor, corners.head]);
    this.last = corners;
  }

  /** Widens the selection to its whole rows or columns, or to the table. */
  selectWhole(part: 'rows' | 'columns' | 'table'): void {
    const own = cellsAtSelection(this.editor);
    const grid = own[0] && gridAround(own[0], this.editor.wrapper.artefacts);
    if (!grid) return;
    const selected = new Set(own);
    const areas = grid.cells.filter(({ element }) => selected.has(element));
    const from = (side: 'top' | 'left'): number =>
      areas.reduce((least, area) => Math.min(least, area[side]), Infinity);
    const to = (side: 'bottom' | 'right'): number =>
      areas.reduce((most, area) => Math.max(most, area[side]), 0);
    const cells = grid.cellsIn({
      ...{ top: 0, left: 0, bottom: Infinity, right: Infinity },
      ...(part === 'rows' && { top: from('top'), bottom: to('bottom') }),
      ...(part === 'columns' && { left: from('left'), right: to('right') }),
    });
    this.select(cells.map(({ element }) => element));
  }

  private select(cells: readonly HTMLElement[]): void {
    const reached = reachedCells({ ...editTarget(this.editor), cells });
    if (reached.length > 0) this.editor.wrapper.selectCells?.(reached);
    this.note();
  }

  private note(): void {
    this.moves.update((count) => count + 1);
  }
}

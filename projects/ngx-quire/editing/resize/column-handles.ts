import {
  ɵMAX_COLUMNS as MAX_COLUMNS,
  ɵMAX_SLOTS as MAX_SLOTS,
  ɵcellsAround as cellsAround,
  ɵgridAround as gridAround,
  ɵisRightToLeft as isRightToLeft,
  ɵtableOf as tableOf,
} from 'ngx-quire/editing/tables';
import type { ɵTableGrid as TableGrid } from 'ngx-quire/editing/tables';
import { moveEdge, reachOf } from './column-widths';
import { ResizeHandle } from './handle';
import type { Resize } from './handle';
import type { Translator } from './host';
import { MIN_COLUMN_PX, hasFixedLayout, measureColumns } from './measure-columns';
import { Overlay } from './overlay';
import type { TableHost } from './table-host';

/** How near the mouse must come to an edge. */
const NEAR_PX = 4;

const STYLES = `
  & { top: 0; left: 0; }
  & > .quire-edge, & > .quire-grip { outline: none; cursor: col-resize; touch-action: none; }
  & > .quire-edge { width: ${2 * NEAR_PX + 1}px; margin-left: -${NEAR_PX + 0.5}px; pointer-events: auto; }
  & > .quire-edge::before {
    content: ''; position: absolute; inset: 0 3px; background: var(--q-accent);
  }
  & > .quire-grip { width: 30px; height: 28px; margin: -11px 0 0 -15px; opacity: 0; }
  & > .quire-grip::before {
    content: ''; position: absolute; inset: 2px 10px 6px; box-sizing: border-box;
    border: 2px solid var(--q-surface); border-radius: 5px; background: var(--q-accent);
  }
  & > .quire-grip:focus { opacity: 1; }
  & > .quire-grip:focus::before { outline: 2px solid var(--q-text); }
  @media (any-pointer: coarse) { & > .quire-grip { opacity: 1; pointer-events: auto; } }
  @media (forced-colors: active) {
    & > .quire-edge::before, & > .quire-grip::before { background: Highlight; }
  }`;

/** A column's edge, as one side of a cell. */
interface Edge {
  readonly cell: HTMLElement;
  readonly side: 'start' | 'end';
}

interface Move {
  readonly edge: Edge;
  by: number;
  /** Whether someone has changed the rows or columns since it began. */
  isStale(): boolean;
}

/** Resizes columns: by the edge that the mouse is near, and by a grip on the caret's cell for fingers and keys. */
export class ColumnHandles {
  private cell?: HTMLElement;
  private hovered?: Edge;
  private move?: Move;

  private readonly overlay: Overlay;
  private readonly line: ResizeHandle;
  private readonly grip: ResizeHandle;
  private readonly label: HTMLElement;

  constructor(
    private readonly editor: TableHost,
    private readonly translator: Translator,
  ) {
    const overlay = new Overlay(editor, 'quire-column-handles', STYLES, () => this.place());
    this.overlay = overlay;
    this.line = new ResizeHandle(overlay.add('i', 'quire-edge'), editor, () =>
      this.begin(this.hovered),
    );
    this.grip = new ResizeHandle(overlay.add('i', 'quire-grip'), editor, () =>
      this.begin(this.cell && { cell: this.cell, side: 'end' }),
    );
    this.grip.element.tabIndex = -1;
    this.label = overlay.add('span', 'quire-size');
    this.label.setAttribute('aria-hidden', 'true');

    editor.listen('pointermove', (event) => this.hover(this.edgeAt(event)));
    this.line.element.addEventListener('pointerleave', () => this.hover(undefined));
    editor.on('change', () => {
      if (this.move?.isStale()) this.cancel();
      this.hover(undefined);
    });
    editor.on('load', () => this.cancel());
    editor.addContextMenuItem({
      label: 'Column width',
      enabled: () => !!this.cell,
      run: () => this.focus(),
    });
  }

  /** Puts the grip on a cell, or takes it away. */
  show(cell: HTMLElement | undefined): void {
    if (this.editor.readonly()) this.cancel();
    if (cell === this.cell) return;
    this.cell = cell;
    this.grip.cancel();
    this.follow();
  }

  /** Lets the keys move the grip. */
  focus(): void {
    this.grip.element.focus();
  }

  /** Keeps what the keys have done, when focus leaves the field. */
  leave(): void {
    this.grip.element.blur();
  }

  destroy(): void {
    this.cancel();
    this.overlay.destroy();
  }

  private cancel(): void {
    this.line.cancel();
    this.grip.cancel();
    this.hover(undefined);
  }

  private gridOf(cell: Element): TableGrid | undefined {
    return gridAround(cell, this.editor.wrapper.artefacts);
  }

  private edgeAt({ target, clientX, buttons, pointerType }: PointerEvent): Edge | undefined {
    if (buttons || pointerType === 'touch' || this.editor.readonly()) return undefined;
    const [cell] = cellsAround(target as Node, this.editor.root);
    if (!cell) return undefined;
    const { left, right } = cell.getBoundingClientRect();
    const isAtLeft = clientX - left <= NEAR_PX;
    if (!isAtLeft && right - clientX > NEAR_PX) return undefined;
    const table = tableOf(cell);
    if (isAtLeft === isRightToLeft(table)) return { cell, side: 'end' };
    const isFirst = this.gridOf(cell)?.cells.find(({ element }) => element === cell)?.left === 0;
    return isFirst ? undefined : { cell, side: 'start' };
  }

  private hover(edge: Edge | undefined): void {
    const { hovered } = this;
    if (this.move || (edge?.cell === hovered?.cell && edge?.side === hovered?.side)) return;
    this.hovered = edge;
    this.follow();
  }

  private follow(): void {
    const cells = [this.cell, this.hovered?.cell].filter((cell) => !!cell);
    this.line.element.hidden = !this.hovered;
    this.grip.element.hidden = !this.cell;
    if (cells.length > 0) this.overlay.follow(...cells, ...cells.map(tableOf).filter(Boolean));
    else this.overlay.hide();
    if (this.hovered) this.place();
  }

  private xOf({ cell, side }: Edge, by = 0): number {
    const { left, width } = this.overlay.boxOf(cell);
    const isMirrored = isRightToLeft(tableOf(cell));
    return left + ((side === 'end') === isMirrored ? 0 : width) + (isMirrored ? -by : by);
  }

  private place(): void {
    const { overlay, cell, move, label } = this;
    const edge = move?.edge ?? this.hovered;
    this.line.element.hidden = !edge;
    if (edge?.cell.isConnected) {
      const left = this.xOf(edge, move?.by);
      const { top, height } = overlay.boxOf(tableOf(edge.cell));
      overlay.put(this.line.element, { left, top, height });
      // Towards the column, so that it stays within the text.
      label.style.translate = isRightToLeft(tableOf(edge.cell)) ? '12px' : 'calc(-100% - 12px)';
      overlay.put(label, { left, top: overlay.boxOf(edge.cell).top + 6 });
    }
    if (!cell?.isConnected) return;
    const { top, width } = overlay.boxOf(cell);
    const left = this.xOf({ cell, side: 'end' }, this.grip.isActive ? move?.by : 0);
    overlay.put(this.grip.element, { left, top });
    if (!move) this.describe(width, MIN_COLUMN_PX, this.editor.root.clientWidth);
  }

  /** Returns the width in words. */
  private describe(now: number, min: number, max: number): string {
    const { translator } = this;
    const text = translator.translate('{width} pixels', { width: Math.round(now) });
    this.grip.describe(translator.translate('Column width'), now, min, max, text);
    return text;
  }

  private begin(edge: Edge | undefined): Resize | undefined {
    const { editor } = this;
    if (!edge?.cell.isConnected || this.move) return undefined;
    const grid = this.gridOf(edge.cell);
    const own = grid?.cells.find(({ element }) => element === edge.cell);
    if (!grid || !own) {
      editor.notify('This table is too large. The limit is {columns} columns and {cells} cells.', {
        columns: MAX_COLUMNS,
        cells: MAX_SLOTS,
      });
      return undefined;
    }
    const column = (edge.side === 'end' ? own.right : own.left) - 1;
    const columns = measureColumns(grid);
    const width = columns.widths[column];
    const [back, forth] = reachOf(columns, column);
    const isStale = (): boolean => {
      const now = edge.cell.isConnected ? this.gridOf(edge.cell)?.cells : undefined;
      return (
        now?.length !== grid.cells.length ||
        now.some(({ element }, at) => element !== grid.cells[at].element)
      );
    };
    const move: Move = (this.move = { edge, by: 0, isStale });
    return {
      signs: { x: isRightToLeft(grid.table) ? -1 : 1, y: 1 },
      show: ({ x }) => {
        move.by = Math.max(Math.min(x, forth), back);
        this.label.textContent = this.describe(width + move.by, width + back, width + forth);
        this.place();
        return move.by;
      },
      hide: () => {
        this.move = undefined;
        this.label.textContent = '';
        this.hovered = undefined;
        this.follow();
      },
      commit: () => {
        if (Math.abs(move.by) < 0.5 || isStale()) return;
        editor.transact(() => moveEdge(grid, columns, column, move.by, hasFixedLayout(grid.table)));
      },
    };
  }
}

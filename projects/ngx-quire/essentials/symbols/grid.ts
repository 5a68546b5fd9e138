import type { PickableSymbol, SymbolGroup } from './symbol';

export const COLUMNS = 8;

export interface Cell {
  readonly symbol: PickableSymbol;
  /** Counts through all the sections. */
  readonly index: number;
  readonly row: number;
  readonly column: number;
}

export interface Section extends SymbolGroup {
  readonly cells: readonly Cell[];
  readonly rows: number;
}

/** Each group starts a row. Empty ones are left out. */
export function layOut(groups: readonly SymbolGroup[]): Section[] {
  let index = 0;
  let top = 0;
  return groups
    .filter(({ symbols }) => symbols.length > 0)
    .map((group) => {
      const cells = group.symbols.map((symbol, at) => ({
        symbol,
        index: index++,
        row: top + Math.floor(at / COLUMNS),
        column: at % COLUMNS,
      }));
      const rows = Math.ceil(cells.length / COLUMNS);
      top += rows;
      return { ...group, cells, rows };
    });
}

/** The cell that a key leads to, or `undefined` if it is no key of the grid. */
export function cellAfter(
  cells: readonly Cell[],
  from: Cell,
  key: string,
  isRtl: boolean,
): Cell | undefined {
  const last = cells[cells.length - 1];
  const along = (by: number): Cell => cells[from.index + (isRtl ? -by : by)] ?? from;
  const down = (by: number): Cell | undefined => {
    const wanted = Math.min(Math.max(from.row + by, 0), last.row);
    return cells.findLast(({ row, column }) => row === wanted && column <= from.column);
  };
  const moves: Partial<Record<string, () => Cell | undefined>> = {
    ArrowLeft: () => along(-1),
    ArrowRight: () => along(1),
    ArrowUp: () => down(-1),
    ArrowDown: () => down(1),
    PageUp: () => down(-5),
    PageDown: () => down(5),
    Home: () => cells[0],
    End: () => last,
  };
  return moves[key]?.();
}

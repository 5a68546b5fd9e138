interface Place {
  readonly row: number;
  readonly column: number;
}

/** Where an arrow, Home or End leads in a grid. The result may lie outside it. */
export function placeAfterKey(
  { key, target }: KeyboardEvent,
  { row, column }: Place,
  columns: number,
): Place | undefined {
  const forward = getComputedStyle(target as Element).direction === 'rtl' ? -1 : 1;
  const places: Partial<Record<string, Place>> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: { row, column: column - forward },
    ArrowRight: { row, column: column + forward },
    Home: { row, column: 0 },
    End: { row, column: columns - 1 },
  };
  return places[key];
}

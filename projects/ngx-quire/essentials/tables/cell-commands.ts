import type { Editor } from 'ngx-quire';
import { INKS, hexOf, inkOn } from '../colors/css-color';
import { restyle } from '../restyle';

const ALIGNMENTS = ['left', 'center', 'right'] as const;
const VERTICAL_ALIGNMENTS = ['top', 'middle', 'bottom'] as const;

/** The selected cells, or those of one table that the selected text touches. */
export function cellsAtSelection(editor: Editor): readonly HTMLElement[] {
  const cells = editor.getSelectedCells();
  const first = editor.closest('td, th, caption');
  if (cells.length > 0 || !first || first.localName === 'caption') return cells;
  const range = editor.getRange();
  if (first.contains(range.endContainer)) return [first];
  const rows = [...(first.closest('table')?.rows ?? [])];
  return rows.flatMap((row) => [...row.cells]).filter((cell) => range.intersectsNode(cell));
}

function checkChoice(value: string | null, choices: readonly string[]): void {
  if (value !== null && !choices.includes(value))
    throw new Error(`A cell cannot be aligned "${value}". Use ${choices.join(', ')} or null.`);
}

function inkFor(color: string, field: HTMLElement): string | undefined {
  const probe = field.ownerDocument.createElement('i');
  probe.style.backgroundColor = color;
  if (!probe.style.backgroundColor) throw new Error(`"${color}" is no colour for a cell.`);
  // These follow the app's theme, as its text does.
  if (/var\(|light-dark\(/.test(color)) return undefined;
  // Only an element in the page has a named colour as numbers.
  const ink = inkOn(getComputedStyle(field.appendChild(probe)).backgroundColor);
  probe.remove();
  return ink;
}

/** The text gets a colour to match, as the theme's own may not show on the cell's. */
function setColor(editor: Editor, color: string | null = null): void {
  const ink = (color && inkFor(color, editor.element)) || '';
  restyle(editor, cellsAtSelection(editor), (cell) => {
    const { style } = cell;
    if (!color) cell.removeAttribute('bgcolor');
    if (INKS.includes(hexOf(style.color) ?? '')) style.color = '';
    style.background = '';
    style.backgroundColor = color ?? '';
    style.color ||= ink;
  });
}

function setAlignment(editor: Editor, side: string | null = null): void {
  checkChoice(side, ALIGNMENTS);
  const cells = new Set(cellsAtSelection(editor));
  const lines = [...cells].flatMap((cell) =>
    [...cell.querySelectorAll<HTMLElement>('[style*="text-align"]')].filter(
      (line) => line.closest('table') === cell.closest('table') && line.isContentEditable !== false,
    ),
  );
  restyle(editor, [...cells, ...lines], (element) => {
    if (!side) element.removeAttribute('align');
    element.style.textAlign = (cells.has(element) && side) || '';
  });
}

function setVerticalAlignment(editor: Editor, side: string | null = null): void {
  checkChoice(side, VERTICAL_ALIGNMENTS);
  restyle(editor, cellsAtSelection(editor), (cell) => {
    if (!side) cell.removeAttribute('valign');
    cell.style.verticalAlign = side ?? '';
  });
}

/** Tracking draws the cells anew once a command is over, which would end their selection. */
function keepCellsSelected(editor: Editor): void {
  const places = (editor.getSelectedCells() as readonly HTMLTableCellElement[]).map((cell) => ({
    row: (cell.parentElement as HTMLTableRowElement).rowIndex,
    column: cell.cellIndex,
  }));
  const stop = editor.on('change', () => {
    stop();
    if (editor.getSelectedCells().length === places.length) return;
    const rows = editor.closest<HTMLTableElement>('table')?.rows;
    const cells = places.flatMap(({ row, column }) => rows?.[row]?.cells[column] ?? []);
    if (cells.length > 0 && cells.length === places.length) editor.wrapper.selectCells?.(cells);
  });
  queueMicrotask(stop);
}

export function addCellCommands(editor: Editor): void {
  const commands = {
    'table.cellColor': setColor,
    'table.cellAlign': setAlignment,
    'table.cellVerticalAlign': setVerticalAlignment,
  };
  for (const [name, set] of Object.entries(commands))
    editor.addCommand<string | null | undefined>({
      name,
      run: (value) => {
        keepCellsSelected(editor);
        set(editor, value);
      },
    });
}

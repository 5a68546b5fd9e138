import type { Editor } from 'ngx-quire';
import { INKS, hexOf, inkOn } from '../colors/css-color';
import { restyle } from '../restyle';

export const ALIGNMENTS = ['left', 'center', 'right'] as const;
export const VERTICAL_ALIGNMENTS = ['top', 'middle', 'bottom'] as const;

/** The selected cells, or the one in which the selection starts. */
export function cellsAtSelection(editor: Editor): readonly HTMLElement[] {
  const cells = editor.getSelectedCells();
  const cell = editor.closest('td, th, caption');
  return cells.length > 0 ? cells : cell && cell.localName !== 'caption' ? [cell] : [];
}

function checkChoice(value: string | null, choices: readonly string[]): void {
  if (value !== null && !choices.includes(value))
    throw new Error(`A cell cannot be aligned "${value}". Use ${choices.join(', ')} or null.`);
}

/** The text gets a colour to match, as the theme's own may not show on the cell's. */
function setColor(editor: Editor, color: string | null = null): void {
  const { style: probe } = editor.root.ownerDocument.createElement('i');
  probe.color = color ?? '';
  if (color !== null && !probe.color) throw new Error(`"${color}" is no colour for a cell.`);
  restyle(editor, cellsAtSelection(editor), (cell) => {
    const { style } = cell;
    if (!color) cell.removeAttribute('bgcolor');
    style.background = '';
    style.backgroundColor = color ?? '';
    if (style.color && !INKS.includes(hexOf(style.color) ?? '')) return;
    // An app's variable follows its theme.
    const isFixed = color && !color.includes('var(');
    style.color = (isFixed && inkOn(getComputedStyle(cell).backgroundColor)) || '';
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

export function addCellCommands(editor: Editor): void {
  const commands = {
    'table.cellColor': setColor,
    'table.cellAlign': setAlignment,
    'table.cellVerticalAlign': setVerticalAlignment,
  };
  for (const [name, set] of Object.entries(commands))
    editor.addCommand<string | null | undefined>({ name, run: (value) => set(editor, value) });
}

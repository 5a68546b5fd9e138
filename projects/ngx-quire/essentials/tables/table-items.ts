import type { Action, Editor } from 'ngx-quire';
import { ɵeditTarget as editTarget } from 'ngx-quire/editing';
import {
  ɵTABLE_ACTIONS as TABLE_ACTIONS,
  ɵcanMerge as canMerge,
  ɵcanSplit as canSplit,
  ɵcornerCells as cornerCells,
} from 'ngx-quire/editing/tables';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { BubbleGroups, BubbleItem } from '../bubble/bubble-item';
import type { ColorChooser } from '../colors/color-chooser';

import { captionOf } from './caption';
import { cellsAtSelection } from './cell-commands';
import type { CellSelection } from './cell-selection';
import { ICONS } from './icons';

export interface TableParts {
  readonly editor: Editor;
  readonly selection: CellSelection;
  readonly colors: ColorChooser;
  /** Set if columns can be resized. */
  readonly widths?: { resize(): void; equalize(): void };
}

const isInCell = (editor: Editor): boolean => cornerCells(editTarget(editor)).length > 0;

/** The item for one of the editor's own table commands. */
export function commandItem(editor: Editor, command: string): Action {
  const { label, path, enabled, active } = TABLE_ACTIONS[command];
  return {
    label,
    icon: icon(path),
    run: () => editor.execute(`table.${command}`),
    enabled: () => (enabled ? enabled(editTarget(editor)) : isInCell(editor)),
    active: active && ((): boolean => active(editTarget(editor))),
  };
}

export function colorItem({ editor, colors }: TableParts): Action & BubbleItem {
  const label = 'Cell colour';
  const run = async (button?: HTMLElement): Promise<void> => {
    const current = cellsAtSelection(editor)[0]?.style.backgroundColor;
    const color = await colors.choose(label, current, button);
    if (color !== undefined) editor.execute('table.cellColor', color);
  };
  return { label, icon: ICONS.color, run, enabled: () => isInCell(editor) };
}

/** Choosing the alignment that a cell has takes it away. */
function alignmentGroups(editor: Editor): BubbleGroups {
  const item = (side: keyof typeof ICONS, label: string, isVertical = false): BubbleItem => {
    const command = isVertical ? 'table.cellVerticalAlign' : 'table.cellAlign';
    const active = (): boolean =>
      cellsAtSelection(editor)[0]?.style[isVertical ? 'verticalAlign' : 'textAlign'] === side;
    const run = (): boolean => editor.execute(command, active() ? null : side);
    return { label, icon: ICONS[side], active, run };
  };
  return [
    [item('left', 'Align left'), item('center', 'Centre'), item('right', 'Align right')],
    [
      item('top', 'Align top', true),
      item('middle', 'Align middle', true),
      item('bottom', 'Align bottom', true),
    ],
  ];
}

/** The buttons of the table's bubble. */
export function bubbleGroups(parts: TableParts): BubbleGroups {
  const { editor, selection, widths } = parts;
  const command = (name: string): Action => commandItem(editor, name);
  // Once for all the buttons, as they are read after each key.
  const target = { ...editTarget(editor), cells: selection.cells() };
  const enabled = (): boolean => cornerCells(target).length > 0;
  const select = (label: string, part: 'rows' | 'columns' | 'table'): BubbleItem => ({
    label,
    icon: ICONS.select,
    enabled: () => isInCell(editor),
    run: () => selection.selectWhole(part),
  });
  const menu = (label: string, icon: string, ...groups: BubbleGroups): BubbleItem => ({
    label,
    icon,
    enabled,
    menu: () => groups,
  });
  const caption: BubbleItem = {
    label: 'Caption',
    icon: ICONS.caption,
    run: () => editor.execute('table.caption'),
    active: () => !!captionOf(editor.closest('table')),
  };
  const table = menu(
    'Table options',
    ICONS.table,
    [command('headerRow'), command('headerColumn'), caption],
    [select('Select table', 'table')],
    [{ ...command('delete'), enabled: undefined }],
  );
  const [merges, splits] = [canMerge(target), canSplit(target)];
  return [
    [
      menu(
        'Row',
        ICONS.row,
        [command('addRowAbove'), command('addRowBelow')],
        [select('Select row', 'rows')],
        [command('deleteRow')],
      ),
      menu(
        'Column',
        ICONS.column,
        [command('addColumnBefore'), command('addColumnAfter')],
        widths
          ? [
              { label: 'Column width', icon: ICONS.width, run: widths.resize },
              { label: 'Equal column widths', icon: ICONS.equal, run: widths.equalize },
            ]
          : [],
        [select('Select column', 'columns')],
        [command('deleteColumn')],
      ),
    ],
    [
      // One button, so that the row fits on a phone.
      { ...command(splits && !merges ? 'split' : 'merge'), enabled: () => merges || splits },
      { ...colorItem(parts), enabled },
      menu('Cell alignment', ICONS.center, ...alignmentGroups(editor)),
    ],
    [{ ...table, enabled: undefined }],
  ];
}

import type { Editor, EditorTranslator } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import type { ɵAdoptedSheet as AdoptedSheet } from 'ngx-quire/document';
import {
  ɵTableTools as TableTools,
  ɵequalizeColumns as equalizeColumns,
} from 'ngx-quire/editing/resize';
import {
  ɵTABLE_ACTIONS as TABLE_ACTIONS,
  ɵgridAround as gridAround,
} from 'ngx-quire/editing/tables';
import type { BubbleGroups } from '../bubble/bubble-item';
import type { ColorChooser } from '../colors/color-chooser';
import { cellsAtSelection } from './cell-commands';
import { CellSelection } from './cell-selection';
import { bubbleGroups, colorItem, commandItem } from './table-items';
import type { TableParts } from './table-items';

/** Scrolling to a taller cell could take the caret out of sight. */
const TALL_CELL_PX = 120;

/** A string of CSS, whatever the text holds. */
const quoted = (text: string): string => JSON.stringify(text.replace(/\s+/g, ' '));

const WIDTH = 'style="width: 50%;"';
const SIZED_TABLE = `<table ${WIDTH}><colgroup><col ${WIDTH}></colgroup><tbody><tr><td ${WIDTH}>a</td></tr></tbody></table>`;

/** Whether the content rules let a width into the value, wherever it may be written. */
const keepsWidths = (editor: Editor): boolean =>
  editor.cleanHtml(SIZED_TABLE).match(/50%/g)?.length === 3;

/** All that a table shows while it is edited. It is fetched when the caret or the mouse first comes to one. */
export class TableInterface {
  private readonly parts: TableParts;
  private readonly handles: TableTools;
  private readonly styles: AdoptedSheet;

  constructor(
    private readonly editor: Editor,
    translator: EditorTranslator,
    colors: ColorChooser,
    resize: boolean,
  ) {
    const resizesColumns = resize && keepsWidths(editor);
    const selection = new CellSelection(editor);
    const widths = {
      resize: (): void => this.handles.columns?.focus(),
      equalize: (): void => this.equalize(),
    };
    this.parts = { editor, selection, colors, widths: resizesColumns ? widths : undefined };
    for (const command of Object.keys(TABLE_ACTIONS))
      editor.addContextMenuItem(commandItem(editor, command));
    editor.addContextMenuItem(colorItem(this.parts));
    const options = { resizesColumns, hasButton: false };
    this.handles = new TableTools(editor, translator, selection, options);
    editor.listen('keyup', ({ key }) => /^(?:Tab|Arrow)/.test(key) && this.revealCell());
    this.styles = adoptSheet(editor.root);
    this.styles.sheet.replaceSync(
      `.quire-editable :is(td, th) { scroll-margin-block: 56px; }
      .quire-editable[contenteditable=true] caption:has(> br:only-child):not(:has(ins, del))::before {
        content: ${quoted(translator.translate('Caption'))}; position: absolute; opacity: 0.6;
      }`,
    );
  }

  groups(): BubbleGroups {
    return bubbleGroups(this.parts);
  }

  update(): void {
    this.handles.update();
  }

  destroy(): void {
    this.handles.destroy();
    this.styles.remove();
  }

  /** Over a long table, the bubble stands at the window's edge, where keys would bring the caret too. */
  private revealCell(): void {
    const cell = this.editor.closest('td, th');
    if (cell && cell.offsetHeight < TALL_CELL_PX) cell.scrollIntoView?.({ block: 'nearest' });
  }

  private equalize(): void {
    const { editor } = this;
    const [cell] = cellsAtSelection(editor);
    const grid = cell && gridAround(cell, editor.wrapper.artefacts);
    if (grid) editor.transact(() => equalizeColumns(grid));
  }
}

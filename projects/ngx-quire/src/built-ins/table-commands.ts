import {
  ɵDELETED_PART as DELETED_PART,
  ɵMAX_COLUMNS as MAX_COLUMNS,
  ɵMAX_SLOTS as MAX_SLOTS,
  ɵTableRefusal as TableRefusal,
  ɵaddColumn as addColumn,
  ɵaddRow as addRow,
  ɵdeleteColumn as deleteColumn,
  ɵdeleteRow as deleteRow,
  ɵdeleteTable as deleteTable,
  ɵmergeCells as mergeCells,
  ɵsetHeaderColumn as setHeaderColumn,
  ɵsetHeaderRow as setHeaderRow,
  ɵsplitCells as splitCells,
} from 'ngx-quire/editing/tables';
import type {
  ɵEditCommand as EditCommand,
  ɵEditResult as EditResult,
  ɵEditTarget as EditTarget,
} from 'ngx-quire/editing';
import type { Editor } from '../api/editor';
import { insertEmptyTable } from './table-insert';
import type { TableShape } from './table-insert';

type TableCommand = (target: EditTarget, argument: never) => EditResult | undefined;

const COMMANDS: Readonly<Record<string, TableCommand>> = {
  'table.addRowAbove': (target) => addRow(target, 'above'),
  'table.addRowBelow': (target) => addRow(target, 'below'),
  'table.addColumnBefore': (target) => addColumn(target, 'before'),
  'table.addColumnAfter': (target) => addColumn(target, 'after'),
  'table.deleteRow': deleteRow,
  'table.deleteColumn': deleteColumn,
  'table.delete': deleteTable,
  'table.merge': mergeCells,
  'table.split': splitCells,
  'table.headerRow': setHeaderRow,
  'table.headerColumn': setHeaderColumn,
};

/** Wraps a table command so that it tells the person why it refuses. */
export function tellingRefusal<Result>(
  editor: Editor,
  command: (target: EditTarget) => Result,
): (target: EditTarget) => Result | undefined {
  return (target) => {
    try {
      return command(target);
    } catch (error) {
      if (!(error instanceof TableRefusal)) throw error;
      editor.notify(
        error.reason === 'too-large'
          ? 'This table is too large. The limit is {columns} columns and {cells} cells.'
          : 'Cells of the header, the body and the footer cannot be merged with each other.',
        { columns: MAX_COLUMNS, cells: MAX_SLOTS },
      );
      return undefined;
    }
  };
}

/**
 * These belong to no extension, as the engines' table tools need them whatever an app replaces.
 * An app's own command of the same name stays.
 */
export function addTableCommands(
  editor: Editor,
  content: { run(command: EditCommand): boolean },
  taken: ReadonlyMap<string, unknown>,
): void {
  if (!taken.has('table.insert')) {
    const run = (shape?: TableShape): void => insertEmptyTable(editor, shape);
    editor.addCommand({ name: 'table.insert', run });
  }
  for (const [name, command] of Object.entries(COMMANDS)) {
    if (taken.has(name)) continue;
    const run = (argument: never): void =>
      void content.run(tellingRefusal(editor, (target) => command(target, argument)));
    editor.addCommand({
      name,
      run,
      // With a deleted row or column hidden, the caret that was in it would point at the next one.
      get atSelection() {
        return !editor.closest(DELETED_PART);
      },
    });
  }
}

import { Editor as QuireEditor } from 'ngx-quire';
import type { WrapperSetup } from 'ngx-quire';
import {
  ɵDELETED_PART as DELETED_PART,
  ɵhasHeaderColumn as hasHeaderColumn,
  ɵhasHeaderRow as hasHeaderRow,
} from 'ngx-quire/editing/tables';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import type { Editor } from 'tinymce';
import { select } from './editing';
import { MARKUP_ARTEFACTS } from './markup-artefacts';

const COMMANDS: Readonly<Record<string, string>> = {
  mceTableInsertRowBefore: 'table.addRowAbove',
  mceTableInsertRowAfter: 'table.addRowBelow',
  mceTableInsertColBefore: 'table.addColumnBefore',
  mceTableInsertColAfter: 'table.addColumnAfter',
  mceTableDeleteRow: 'table.deleteRow',
  mceTableDeleteCol: 'table.deleteColumn',
  mceTableDelete: 'table.delete',
  mceTableMergeCells: 'table.merge',
  mceTableSplitCells: 'table.split',
};

/** The argument of `mceTableRowType` and `mceTableColType`. */
interface TypeChange {
  readonly type?: string;
  /** Set by the dialogs, which change the very row that they were opened for. */
  readonly no_events?: boolean;
}

export function selectCells(editor: Editor, cells: readonly HTMLElement[]): void {
  const [first, last] = [cells[0], cells[cells.length - 1]];
  if (!first) return;
  const range = first.ownerDocument.createRange();
  range.setStart(last, 0);
  select(editor, range);
  for (const cell of cells) cell.setAttribute('data-mce-selected', '1');
  first.setAttribute('data-mce-first-selected', '1');
  last.setAttribute('data-mce-last-selected', '1');
}

const has = (editor: Editor, test: (target: EditTarget) => boolean): boolean =>
  test({
    root: editor.getBody(),
    range: editor.selection.getRng(),
    cells: [],
    artefacts: MARKUP_ARTEFACTS,
  });

/** Runs a command of Quire's, with the events that TinyMCE sends for its own. */
function run(editor: Editor, quire: QuireEditor, command: string, argument?: unknown): void {
  const edit = (): void => {
    const table = quire.closest<HTMLTableElement>('table');
    if (!table) return;
    const parts = (): Element[] => [...table.querySelectorAll('tr, td, th')];
    const before = new Set(parts());
    quire.execute(command, argument);
    if (!table.isConnected) return;
    for (const node of parts().filter((part) => !before.has(part)))
      editor.dispatch(node.localName === 'tr' ? 'NewRow' : 'NewCell', { node } as never);
    editor.dispatch('TableModified', { table, structure: true, style: false });
  };
  quire.transact(edit, { atSelection: !quire.closest(DELETED_PART) });
}

/** Has TinyMCE's table commands, and so its buttons and menus, run Quire's. */
export function routeTableTools(editor: Editor, { injector, willEdit }: WrapperSetup): void {
  const quire = injector.get(QuireEditor);
  // By then TinyMCE has added its own commands, and the app its handlers.
  editor.on('PreInit', () => {
    for (const [native, command] of Object.entries(COMMANDS))
      editor.addCommand(native, () => run(editor, quire, command));

    // The header buttons ask these. They stand for the table's header, wherever the caret is in it.
    editor.addQueryValueHandler('mceTableRowType', () => {
      if (editor.selection.getStart().closest('tfoot')) return 'footer';
      return has(editor, hasHeaderRow) ? 'header' : 'body';
    });
    editor.addQueryValueHandler('mceTableColType', () =>
      has(editor, hasHeaderColumn) ? 'th' : 'td',
    );

    editor.on('BeforeExecCommand', (event) => {
      const name = event.command.toLowerCase();
      if (event.isDefaultPrevented() || !name.startsWith('mcetable')) return;
      if (/^mcetable(?:cut|paste)/.test(name)) return willEdit();
      const { type, no_events: isOfDialog }: TypeChange = event.value ?? {};
      const isOfRow = name === 'mcetablerowtype';
      if (isOfDialog || !(isOfRow || name === 'mcetablecoltype')) return;
      // Quire has no command for footers.
      if (isOfRow && (type === 'footer' || quire.closest('tfoot'))) return;
      event.preventDefault();
      const command = isOfRow ? 'table.headerRow' : 'table.headerColumn';
      run(editor, quire, command, type === 'header' || type === 'th');
      editor.dispatch('ExecCommand', { command: event.command, ui: event.ui, value: event.value });
    });
  });
}

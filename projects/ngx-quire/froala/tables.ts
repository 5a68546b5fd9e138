import type FroalaEditor from 'froala-editor';
import { Editor } from 'ngx-quire';
import type { WrapperSetup } from 'ngx-quire';
import { selectCellsByKeys } from './cell-keys';
import { getRange, select, selectedCells } from './selection';

const POPUP = 'table.edit';
const QUIRE_POPUPS = 'quire-popover, .quire-overlay';
const HANDLE_SELECTED = 'fr-selection-handle-selected';

/** The methods of Froala's table plugin that its types leave out. */
interface TablePlugin {
  showEditPopup(): void;
}

const showPopup = (editor: FroalaEditor): void =>
  (editor.table as unknown as TablePlugin).showEditPopup();

function selectStartOf(editor: FroalaEditor, cell: Element): void {
  const range = cell.ownerDocument.createRange();
  range.setStart(cell, 0);
  select(editor, range);
}

export function selectCells(editor: FroalaEditor, cells: readonly HTMLElement[]): void {
  const [first, last] = [cells[0], cells[cells.length - 1]];
  const hadPopup = editor.popups.isVisible(POPUP);
  if (!first) return;
  selectStartOf(editor, last);
  // To Froala, one marked cell is the one with the caret.
  if (first === last) (editor.selection.get() as Selection).selectAllChildren(first);
  for (const cell of cells) cell.classList.add('fr-selected-cell');
  first.classList.add('fr-cell-fixed');
  last.classList.add('fr-cell-handler');
  if (hadPopup) showPopup(editor);
}

/** The helper at a table's edge marks a cell, and the handle marks the table, wherever the caret is. */
function moveCaretToMarked(editor: FroalaEditor): void {
  const root: HTMLElement = editor.el;
  const marked = selectedCells(editor);
  const table = root.querySelector(`table.${HANDLE_SELECTED}`);
  table?.classList.remove(HANDLE_SELECTED);
  if (marked.length > 1) return;
  const cell = marked.item(0) ?? table?.querySelector('td, th');
  const caret = getRange(editor)?.commonAncestorContainer;
  const element = caret?.nodeType === Node.TEXT_NODE ? caret.parentElement : (caret as Element);
  if (cell && element?.closest('td, th') !== cell) selectStartOf(editor, cell);
}

/**
 * Has the table plugin's methods run Quire's commands. Its buttons, its helpers and an app's own
 * code all end in these, after `commands.before` has had its say.
 */
export function routeTableTools(editor: FroalaEditor, { injector, settings }: WrapperSetup): void {
  const quire = injector.get(Editor);
  if (settings.tableTools === false) selectCellsByKeys(editor, quire);
  const run = (command: string, argument?: unknown): void => {
    const hadPopup = editor.popups.isVisible(POPUP);
    moveCaretToMarked(editor);
    quire.execute(`table.${command}`, argument);
    if (!hadPopup || command.startsWith('delete')) return;
    // The popup stays for the next click, and it acts on the marked cells.
    if (selectedCells(editor).length === 0)
      quire.closest('td, th')?.classList.add('fr-selected-cell');
    if (selectedCells(editor).length > 0) showPopup(editor);
  };
  Object.assign(editor.table, {
    insertRow: (side: string) => run(side === 'above' ? 'addRowAbove' : 'addRowBelow'),
    insertColumn: (side: string) => run(side === 'before' ? 'addColumnBefore' : 'addColumnAfter'),
    deleteRow: () => run('deleteRow'),
    deleteColumn: () => run('deleteColumn'),
    remove: () => run('delete'),
    mergeCells: () => run('merge'),
    splitCellVertically: () => run('split', 'columns'),
    splitCellHorizontally: () => run('split', 'rows'),
    addHeader: () => run('headerRow', true),
    removeHeader: () => run('headerRow', false),
  });

  // After Shift and an arrow, Froala stays without focus until a timer, and would lose a quick next key.
  (editor.el as HTMLElement).addEventListener('keydown', () => {
    const hasLetGo = editor.edit.isDisabled() && !quire.readonly();
    if (hasLetGo && selectedCells(editor).length > 0) showPopup(editor);
  });
  // Froala listens on the window, and takes a click in Quire's popups for one that ends the selection of cells.
  const page = quire.element.ownerDocument;
  // Froala shows its popup again after an edit, and for that would take focus from a menu that has opened since.
  const { show } = editor.popups;
  if (settings.tableTools === false)
    editor.popups.show = (id, ...place) =>
      !(id === POPUP && page.activeElement?.closest(QUIRE_POPUPS)) && show(id, ...place);
  const keepCells = (event: Event): void => {
    const isInPopup = (event.composedPath()[0] as Partial<Element>).closest?.(QUIRE_POPUPS);
    if (isInPopup && quire.closest('table')) event.stopPropagation();
  };
  page.addEventListener('mouseup', keepCells);
  editor.events.on('destroy', () => page.removeEventListener('mouseup', keepCells));
  // Froala would end the selection of cells before the context menu opens for them.
  quire.listen('mousedown', (event) => {
    const isOnCells = (event.target as Element).closest('.fr-selected-cell');
    if (event.button === 2 && isOnCells && selectedCells(editor).length > 1)
      event.stopImmediatePropagation();
  });
}

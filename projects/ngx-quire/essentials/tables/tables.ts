import { effect, inject, untracked } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import { addBubble } from '../bubble/bubble';
import { canResize } from '../can-resize';
import { ColorChooser } from '../colors/color-chooser';
import { provideExtension } from '../feature';
import { Picker } from '../picker/picker';
import { addCaptionCommand } from './caption';
import { addCellCommands } from './cell-commands';

export interface TableOptions {
  /** Whether people can change the widths of columns. By default they can, unless `provideBehaviour` says no. */
  readonly resize?: boolean;
}

function addInsertButton(editor: Editor): void {
  const picker = new Picker<object>(
    editor,
    async () => (await import('./size-picker.component')).SizePickerComponent,
  );
  const insert = async (): Promise<void> => {
    if (!editor.cleanHtml('<table><tr><td>a</td></tr></table>').includes('<table'))
      return editor.notify('This field does not allow that formatting.');
    const shape = await picker.pick('Table', {});
    if (shape) editor.execute('table.insert', shape);
  };
  editor.addButton({
    name: 'table',
    label: 'Table',
    icon: icon('M3 4h14v12H3zm0 4h14M3 12h14M10 4v12'),
    enabled: () => !editor.closest('caption, figcaption'),
    run: () => void insert(),
  });
}

function addTools(editor: Editor, { resize = canResize('tables') }: TableOptions): () => void {
  const translator = inject(EditorTranslator);
  const colors = new ColorChooser(editor, 'fill');
  const tools = new FirstUse(async () => {
    const { TableInterface } = await import('./table-interface');
    return () => new TableInterface(editor, translator, colors, resize);
  }, editor);
  const editableTable = (table: Element | null): Element | undefined =>
    table &&
    editor.root.contains(table) &&
    !table.closest('[contenteditable=false]:not(.quire-editable)')
      ? table
      : undefined;

  editor.listen('mouseover', ({ target }) => {
    if (tools.made || editor.readonly()) return;
    if (editableTable((target as Element).closest('table'))) void tools.get(true);
  });
  effect(() => {
    editor.readonly();
    untracked(() => tools.made?.update());
  });
  const removeBubble = addBubble(editor, {
    title: 'Table tools',
    side: 'above',
    align: 'center',
    anchor: () => editableTable(editor.closest('table')),
    load: async () => {
      const made = await tools.get(true);
      // The bubble tells the person.
      if (!made) throw new Error('The table tools could not be fetched.');
      return () => made.groups();
    },
  });
  return () => {
    removeBubble();
    tools.destroy();
  };
}

/** One set of table tools for every engine, in place of the built-in button and the engine's own. */
export function provideTables(options: TableOptions = {}): Provider[] {
  const initialize = (editor: Editor): (() => void) | undefined => {
    if (editor.singleLine) return undefined;
    editor.configure({ tableTools: false });
    addInsertButton(editor);
    addCellCommands(editor);
    addCaptionCommand(editor);
    return addTools(editor, options);
  };
  return [provideExtension({ name: 'table', initialize })];
}

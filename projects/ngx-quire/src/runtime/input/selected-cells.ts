import { ɵINPUT_METHOD_KEY as INPUT_METHOD_KEY } from 'ngx-quire/document';
import {
  ɵcellsAmong as cellsAmong,
  ɵcornerCells as cornerCells,
  ɵpasteCells as pasteCells,
} from 'ngx-quire/editing/tables';
import { ɵsetHtml as setHtml, ɵhtmlOf as htmlOf } from 'ngx-quire/document';
import type { Editor } from '../../api/editor';
import { tellingRefusal } from '../../built-ins/table-commands';
import type { EditorContent } from '../content/editor-content';

/** Fills cells with those of pasted, canonical HTML. Returns false if that holds more than cells. */
export function pasteIntoCells(editor: Editor, content: EditorContent, html: string): boolean {
  const holder = editor.root.ownerDocument.createElement('template');
  setHtml(holder, html);
  const table = cellsAmong([...holder.content.children]);
  const corners = cornerCells(content.target());
  if (!table || corners.length === 0) return false;
  const [only, ...others] = [...table.rows].flatMap(({ cells }) => [...cells]);
  const isInText = corners.length === 1 && editor.getSelectedCells().length === 0;
  // One cell, as copied from a spreadsheet, is a piece of text that must not replace a cell's own.
  if (isInText && others.length === 0) editor.insertHtml(htmlOf(only).replace(/^<br>$/, ''));
  else content.run(tellingRefusal(editor, (target) => pasteCells(target, table)));
  return true;
}

/** Composed text takes the place of selected cells, as typed text does. */
export function composeOverCells(editor: Editor): void {
  editor.listen('keydown', ({ key, keyCode }) => {
    if ((keyCode !== INPUT_METHOD_KEY && key !== 'Dead') || editor.readonly()) return;
    if (editor.getSelectedCells().length === 0) return;
    editor.transact(() => {
      const caret = editor.getRange();
      caret.setStart(editor.getSelectedCells()[0], 0);
      caret.collapse(true);
      editor.deleteSelection();
      editor.setSelection(caret);
    });
  });
}

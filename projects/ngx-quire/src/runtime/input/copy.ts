import {
  ɵATOM as ATOM,
  ɵpositionText as positionText,
  ɵrangeHtml as rangeHtml,
} from 'ngx-quire/document';
import { ɵcopyCells as copyCells } from 'ngx-quire/editing/tables';
import type { Editor } from '../../api/editor';
import { tellingRefusal } from '../../built-ins/table-commands';
import type { EditorContent } from '../content/editor-content';

export interface Copied {
  readonly html: string;
  readonly text: string;
}

/** What goes on the clipboard, or `undefined` if nothing is selected. */
export function copySelection(editor: Editor, content: EditorContent): Copied | undefined {
  if (editor.getSelectedCells().length > 0)
    return tellingRefusal(editor, copyCells)(content.target());
  const range = editor.wrapper.getRange();
  if (!range || range.collapsed) return undefined;
  const html = rangeHtml(range, editor.root, editor.wrapper.artefacts);
  // The browser's text has what a component shows, or nothing, in place of a widget's fallback.
  const text = html.includes(ATOM)
    ? positionText(html.replaceAll(` ${ATOM}=`, ' a=')).replace(/\ufffc|\n$/g, '')
    : textOf(range);
  return { html, text: text.replace(/[\u200b\ufeff]/g, '').replaceAll('\u00a0', ' ') };
}

function textOf(range: Range): string {
  // Unlike the range, the browser's selection knows where lines end.
  const selection = range.startContainer.ownerDocument?.getSelection()?.toString();
  return selection || range.toString();
}

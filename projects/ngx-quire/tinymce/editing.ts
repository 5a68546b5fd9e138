import type { Format } from 'ngx-quire';
import { ɵmendSpaces as mendSpaces, ɵselectedRange as selectedRange } from 'ngx-quire/document';
import type { Editor } from 'tinymce';

const COMMANDS: Partial<Record<Format, string>> = {
  bulletList: 'InsertUnorderedList',
  numberedList: 'InsertOrderedList',
  quote: 'mceBlockQuote',
  indent: 'Indent',
  outdent: 'Outdent',
  clear: 'RemoveFormat',
};

const STYLES: Partial<Record<Format, string>> = {
  color: 'forecolor',
  backgroundColor: 'hilitecolor',
  fontFamily: 'fontname',
  fontSize: 'fontsize',
};

export function setContent(editor: Editor, html: string): void {
  editor.setContent(html, { format: 'raw', no_selection: true });
}

export function insertBreak(editor: Editor, kind: 'block' | 'line'): void {
  editor.execCommand(kind === 'line' ? 'InsertLineBreak' : 'mceInsertNewLine');
}

export function format(editor: Editor, name: Format, value: string | null): void {
  const { formatter } = editor;
  const command = COMMANDS[name];
  const style = STYLES[name];
  if (command) {
    editor.execCommand(command);
  } else if (style) {
    if (value === null) formatter.remove(style, { value: null }, undefined, true);
    else formatter.apply(style, { value });
  } else if (name === 'align') {
    for (const side of ['left', 'center', 'right', 'justify']) formatter.remove(`align${side}`);
    if (value !== null) formatter.apply(`align${value}`);
  } else if (name === 'block') {
    formatter.apply(value ?? 'p');
  } else if (name === 'link') {
    if (value === null) formatter.remove('link');
    else formatter.apply('link', { href: value });
  } else {
    editor.execCommand('mceToggleFormat', false, name === 'strike' ? 'strikethrough' : name);
  }
}

export function getRange(editor: Editor): Range | undefined {
  const root = editor.getBody();
  const range = selectedRange(root);
  if (!range) return undefined;

  const start = range.startContainer;
  const element = start.nodeType === 1 ? (start as Element) : start.parentElement;
  const standIn = element?.closest('[data-mce-bogus="all"]');
  if (!standIn) return range;
  // Beside a table or on an uneditable element, the browser's caret is in a stand-in.
  const real = root.ownerDocument.createRange();
  const selected = standIn.matches('.mce-offscreen-selection') && editor.selection.getNode();
  real.selectNode(selected && selected !== root ? selected : standIn);
  if (!selected) real.collapse(true);
  return real;
}

export function select(editor: Editor, range: Range): void {
  const root = editor.getBody();
  if (!root.matches(':focus')) {
    if (!editor.inline) editor.getWin().focus();
    root.focus({ preventScroll: true });
  }
  // At the next key, TinyMCE would move the caret back to a format that still waits for text.
  const waiting = root.querySelector('#_mce_caret');
  const isUnused = waiting?.textContent === '\ufeff' && !waiting.querySelector('br');
  if (waiting && isUnused && !waiting.contains(range.startContainer)) {
    if (waiting.parentNode?.childNodes.length === 1) waiting.before(editor.dom.create('br'));
    waiting.remove();
  }
  editor.selection.setRng(range);
}

export const selectedCells = (editor: Editor): HTMLElement[] => [
  ...editor.getBody().querySelectorAll<HTMLElement>(':is(td, th)[data-mce-selected]'),
];

export function filterPaste(editor: Editor, html: string): string {
  const event = editor.dispatch('PastePreProcess', { content: html, internal: false });
  return event.isDefaultPrevented() ? '' : event.content;
}

/** After Enter, TinyMCE can leave a plain space at the start of the new line, where it would be lost. */
export function keepLeadingSpace({ newBlock }: { newBlock: Element }): void {
  if (newBlock.closest('pre')) return;
  const seam = newBlock.ownerDocument.createTextNode('');
  newBlock.prepend(seam);
  mendSpaces(seam);
  seam.remove();
}

/** They stand after the last line, and the browser would join them to it as an empty line. */
export function removeResizers(editor: Editor): void {
  const resizers = ':scope > :is(.ephox-snooker-resizer-bar, .mce-resizehandle)';
  for (const resizer of editor.getBody().querySelectorAll(resizers)) resizer.remove();
}

/** TinyMCE throws when it deletes a selection that leaves a table from a cell with no node in it. */
export function padBareCells(editor: Editor): void {
  if (!editor.initialized || editor.selection.isCollapsed()) return;
  for (const cell of editor.getBody().querySelectorAll(':is(td, th):empty'))
    cell.append(editor.dom.create('br'));
}

/** Whether it adds or removes a part of the table at the caret, which is not itself on its way out. */
export const isTableEdit = (editor: Editor, command: string): boolean =>
  /^mceTable(?:Insert|Delete|Split|Cut|Paste)/.test(command) &&
  !editor.selection.getStart().closest(':is(table, tr, td, th)[data-deleted]');

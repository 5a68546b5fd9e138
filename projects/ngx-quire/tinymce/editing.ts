import { ɵisElement as isElement, ɵselectedRange as selectedRange } from 'ngx-quire/document';
import type { Editor } from 'tinymce';

export function setContent(editor: Editor, html: string): void {
  editor.setContent(html, { format: 'raw', no_selection: true });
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
  const { collapsed, startContainer: node, startOffset } = range;
  const isInLine = node.nodeType === Node.TEXT_NODE || node.firstChild?.nodeName === 'BR';
  // `setRng` selects in two strokes, and for each Chromium reads the whole text.
  if (
    collapsed &&
    isInLine &&
    !root.querySelector('#_mce_caret, [data-mce-caret], [data-mce-selected]')
  )
    return editor.selection.getSel()?.collapse(node, startOffset);
  // At the next key, TinyMCE would move the caret back to a format that still waits for text.
  const waiting = root.querySelector('#_mce_caret');
  const isUnused = waiting?.textContent === '\ufeff' && !waiting.querySelector('br');
  if (waiting && isUnused && !waiting.contains(range.startContainer)) {
    if (waiting.parentNode?.childNodes.length === 1) waiting.before(editor.dom.create('br'));
    waiting.remove();
  }
  editor.model.table.clearSelectedCells(root);
  editor.selection.setRng(range);
}

export function selectedCells(editor: Editor): HTMLElement[] {
  const root = editor.getBody();
  const node = selectedRange(root)?.commonAncestorContainer;
  const element = node && (isElement(node) ? node : node.parentElement);
  // Each key asks several times, and the search below reads the whole text.
  if (element && element !== root && !element.closest('table')) return [];
  return [...root.querySelectorAll<HTMLElement>(':is(td, th)[data-mce-selected]')];
}

export function filterPaste(editor: Editor, html: string): string {
  const event = editor.dispatch('PastePreProcess', { content: html, internal: false });
  return event.isDefaultPrevented() ? '' : event.content;
}

export function indentStep({ options }: Editor): { size?: string; property: 'margin' | 'padding' } {
  const property = options.get('indent_use_margin') ? 'margin' : 'padding';
  return { size: options.get('indentation'), property };
}

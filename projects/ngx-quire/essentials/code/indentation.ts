import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵoffsetsOf as offsetsOf } from 'ngx-quire/document';
import { piecesOf, textOf } from './code-text';
import type { Piece } from './code-text';

/** The code block that holds all of the selection. */
export function selectedCode(editor: Editor): HTMLElement | undefined {
  const block = editor.closest('pre');
  const holdsAll = block?.contains(editor.getRange().commonAncestorContainer);
  return block && holdsAll && editor.getSelectedCells().length === 0 ? block : undefined;
}

interface SelectedCode extends EditorSelection {
  readonly block: HTMLElement;
  readonly pieces: readonly Piece[];
  readonly text: string;
}

/** Positions are within the block. */
function readCode(editor: Editor): SelectedCode | undefined {
  const block = selectedCode(editor);
  if (!block) return undefined;
  const { artefacts } = editor.wrapper;
  const pieces = piecesOf(block, artefacts);
  const text = textOf(pieces).replaceAll('\u00a0', ' ');
  return { block, pieces, text, ...offsetsOf(block, editor.getRange(), artefacts) };
}

const lineStartAt = (text: string, position: number): number =>
  position > 0 ? text.lastIndexOf('\n', position - 1) + 1 : 0;

/** Where each selected line starts, from the last. One whose start the selection only touches is not among them. */
function lineStartsOf({ text, start, end }: SelectedCode): number[] {
  const starts = [lineStartAt(text, Math.max(end - 1, start))];
  for (let at; (at = starts[starts.length - 1]) > start;) starts.push(lineStartAt(text, at - 1));
  return starts;
}

function splice({ pieces }: SelectedCode, position: number, removed: number, added = ''): void {
  const piece = pieces.findLast((each) => each.position <= position);
  if (!piece) return;
  const { node, offset } = piece;
  if (node.nodeType !== Node.TEXT_NODE) node.before(added);
  else (node as Text).replaceData(offset + position - piece.position, removed, added);
}

/** Moves the selected lines in or out by one step. Returns false outside code. */
export function shiftCode(editor: Editor, direction: 'indent' | 'outdent', step: string): boolean {
  const code = readCode(editor);
  if (!code) return false;
  const { block, text } = code;
  const origin = editor.getSelection().start - code.start;
  const outer = new RegExp(`^(?:\\t| {1,${step === '\t' ? 4 : step.length}})`);
  let { start, end } = code;
  for (const at of lineStartsOf(code)) {
    let growth = 0;
    if (direction === 'outdent') {
      growth = -(outer.exec(text.slice(at, at + 8))?.[0].length ?? 0);
      for (let index = -growth - 1; index >= 0; index--) splice(code, at + index, 1);
      // An empty last line needs a break to stay open.
      if (growth < 0 && at - growth === text.length)
        block.append(block.ownerDocument.createElement('br'));
    } else if (code.start === code.end || (text[at] ?? '\n') !== '\n') {
      splice(code, at, 0, step);
      growth = step.length;
    }
    // A selection of whole lines stays one.
    if (start > at || code.start === code.end) start = Math.max(start + growth, at);
    end = Math.max(end + growth, at);
  }
  editor.setSelection({ start: origin + start, end: origin + end });
  return true;
}

/** Tab: types a step at a caret, and moves selected lines. */
export function pressTab(editor: Editor, step: string): void {
  if (editor.getRange().collapsed) editor.insertText(step);
  else shiftCode(editor, 'indent', step);
}

/** Whether the line before the caret is indented, so that Enter has more to do than usual. */
export function isIndented(editor: Editor): boolean {
  const code = readCode(editor);
  const at = code ? lineStartAt(code.text, code.start) : 0;
  return !!code && at < code.start && /[ \t]/.test(code.text[at]);
}

/** Enter: the new line is indented as this one is. */
export function breakIndented(editor: Editor): void {
  const code = readCode(editor);
  if (!code) return;
  const { text, start, end } = code;
  const before = text.slice(lineStartAt(text, start), start);
  const indent = before.slice(0, before.length - before.replace(/^[ \t]+/, '').length);
  const isBlank = indent === before && start === end && (text[end] ?? '\n') === '\n';
  const caret = editor.getSelection().start;
  editor.insertBreak('line');
  if (isBlank) {
    const next = caret - indent.length + 1;
    editor.setSelection({ start: next - 1, end: caret });
    editor.deleteSelection();
    editor.setSelection({ start: next, end: next });
  }
  // At the block's end, the third Enter must find empty lines to leave it.
  if (indent && !(isBlank && end >= text.length - 1)) editor.insertText(indent);
}

import type FroalaEditor from 'froala-editor';
import {
  ɵisElement as isElement,
  ɵisText as isText,
  ɵselectedRange as selectedRange,
} from 'ngx-quire/document';
import { select, selectedCells } from './selection';

const cellOf = (node: Node): Element | null =>
  (isElement(node) ? node : node.parentElement)?.closest('td, th') ?? null;

/** The texts and pictures that the range covers some of. */
function contentOf(range: Range): Node[] {
  const { startContainer, startOffset, endContainer, endOffset } = range;
  const walker = document.createTreeWalker(range.commonAncestorContainer);
  const found: Node[] = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const [from, to] = [
      node === startContainer ? startOffset : 0,
      node === endContainer ? endOffset : undefined,
    ];
    const isContent = isText(node) ? node.data.slice(from, to) !== '' : node.nodeName === 'IMG';
    if (isContent && range.intersectsNode(node)) found.push(node);
    if (node === endContainer && isText(node)) break;
  }
  return found;
}

/**
 * Takes cells and lines that the selection only touches out of it. Given such a selection, Froala
 * turns a cell or a row itself into a heading, or throws.
 */
export function trimAtTableEdges(editor: FroalaEditor): void {
  const root: HTMLElement = editor.el;
  const given = selectedCells(editor).length > 1 ? undefined : selectedRange(root);
  const lastCell = given && cellOf(given.endContainer);
  if (!lastCell || !root.contains(lastCell) || lastCell.contains(given.startContainer)) return;
  const content = contentOf(given);
  const [first, last] = [content[0], content[content.length - 1]];
  const range = given.cloneRange();
  if (!first) range.collapse(true);
  if (first && cellOf(first) !== cellOf(given.startContainer)) {
    if (isText(first)) range.setStart(first, 0);
    else range.setStartBefore(first);
  }
  if (last && cellOf(last) !== lastCell) {
    if (isText(last)) range.setEnd(last, last.length);
    else range.setEndAfter(last);
  }
  select(editor, range);
}

import {
  ɵBLOCKS as BLOCKS,
  ɵCARET_FILLERS as CARET_FILLERS,
  ɵOBJECTS as OBJECTS,
  ɵisBlock as isBlock,
  ɵisElement as isElement,
  ɵisAtLineEdge as isAtLineEdge,
  ɵmendSpaces as mendSpaces,
} from 'ngx-quire/document';

// The engines insert differently, and Froala tidies the whole document afterwards.
// Doing it here gives one result, and leaves the rest of the document alone.

const OBJECT_SELECTOR = [...OBJECTS, 'table', 'a[id]', 'a[name]'].join();
const PARAGRAPHS = 'p, h1, h2, h3, h4, h5, h6, pre';

const hasContent = (element: Element): boolean =>
  element.textContent.replace(CARET_FILLERS, '') !== '' ||
  element.querySelector(OBJECT_SELECTOR) !== null;

const isPlainParagraph = (element: Element): boolean =>
  element.localName === 'p' && !element.hasAttributes();

export function blockAround(node: Node, root: Element): Element {
  let element = isElement(node) ? node : (node.parentElement ?? root);
  while (element !== root && !BLOCKS.has(element.localName))
    element = element.parentElement ?? root;
  return element;
}

/** Inserts canonical blocks at a collapsed range, and returns the caret after them. */
export function insertBlocks(root: Element, at: Range, blocks: readonly Element[]): Range {
  const document = root.ownerDocument;
  const start = document.createComment('');
  const caret = document.createComment('');
  at.insertNode(caret);
  caret.before(start);

  if (blocks.length === 1 && isPlainParagraph(blocks[0]))
    insertInline(root, start, caret, blocks[0]);
  else insertBetweenHalves(root, start, caret, blocks);

  if (!caret.parentElement?.closest('pre')) {
    mendSpaces(start);
    mendSpaces(caret);
  }
  start.remove();
  return takeCaret(caret);
}

function insertInline(root: Element, start: Comment, caret: Comment, paragraph: Element): void {
  const block = lineAround(root, start, caret, false);
  const link = caret.parentElement?.closest('a');
  if (link && root.contains(link) && paragraph.querySelector('a')) {
    const rest = splitAfter(caret, link);
    link.after(start, caret);
    for (const half of [link, rest]) if (!hasContent(half)) half.remove();
  }
  if (!hasContent(block)) dropFillers(block);
  const endsInBreak = paragraph.lastChild?.nodeName === 'BR';
  caret.before(...paragraph.childNodes);
  // The caret needs a second `br` to sit on a new last line.
  if (endsInBreak && isAtLineEdge(caret, 'nextSibling') && caret.nextSibling?.nodeName !== 'BR') {
    caret.after(root.ownerDocument.createElement('br'));
  }
}

function insertBetweenHalves(
  root: Element,
  start: Comment,
  caret: Comment,
  inserted: readonly Element[],
): void {
  const items = blockAround(caret, root).localName === 'li' ? asListItems(inserted) : undefined;
  const blocks = items ?? inserted;
  const left = lineAround(root, start, caret, !items);
  const right = splitAfter(start, left);
  caret.remove();
  const [first, last] = [blocks[0], blocks[blocks.length - 1]];
  const joins = (block: Element): boolean =>
    block.matches('p, li') && !Array.from(block.children).some(isBlock);
  left.after(...blocks);

  let end = last;
  const keepsLeft = hasContent(left);
  if (joins(first) && (keepsLeft || !first.hasAttributes())) {
    if (!keepsLeft) dropFillers(left);
    if (hasContent(first) || !keepsLeft) left.append(...first.childNodes);
    first.remove();
    if (first === last) end = left;
  } else if (!keepsLeft) {
    // Links to a heading must follow its text.
    if (left.id) right.id = left.id;
    left.remove();
  }

  if (hasContent(right) && joins(end)) {
    if (!hasContent(end)) dropFillers(end);
    end.append(caret, ...right.childNodes);
    right.remove();
  } else if (hasContent(right) || (!lastLineOf(end) && !right.nextElementSibling)) {
    // After a table or a rule, the rest of the line is where one goes on typing.
    right.prepend(caret);
    if (!hasContent(right)) right.replaceChildren(caret, root.ownerDocument.createElement('br'));
  } else {
    const line = lastLineOf(end);
    if (!line) right.nextElementSibling?.prepend(caret);
    else if (hasContent(line)) line.append(caret);
    else line.prepend(caret);
    right.remove();
  }
}

/** In a list, a pasted list and pasted paragraphs both continue it. */
function asListItems(blocks: readonly Element[]): Element[] | undefined {
  if (blocks.length === 1 && blocks[0].matches('ul, ol') && blocks[0].firstElementChild) {
    return Array.from(blocks[0].children);
  }
  if (!blocks.every(isPlainParagraph)) return undefined;
  return blocks.map((paragraph) => {
    const item = paragraph.ownerDocument.createElement('li');
    item.append(...paragraph.childNodes);
    return item;
  });
}

/** The line in which a block's text ends; tables and rules have none. */
function lastLineOf(block: Element): Element | undefined {
  if (block.matches('table, hr, figure, nav')) return undefined;
  const last = block.lastChild;
  return last && isElement(last) && isBlock(last) ? lastLineOf(last) : block;
}

/** The block of the caret's line. Loose text gets a paragraph, in the root or if it is to be split. */
function lineAround(root: Element, start: Comment, caret: Comment, toSplit: boolean): Element {
  const block = blockAround(caret, root);
  if (block !== root && (!toSplit || block.matches(PARAGRAPHS))) return block;

  let first: Node = start;
  while (first.parentNode && first.parentNode !== block) first = first.parentNode;
  while (first.previousSibling && !isBlock(first.previousSibling)) first = first.previousSibling;
  const paragraph = root.ownerDocument.createElement('p');
  block.insertBefore(paragraph, first);
  while (paragraph.nextSibling && !isBlock(paragraph.nextSibling)) {
    paragraph.append(paragraph.nextSibling);
  }
  return paragraph;
}

/** Moves what follows `node` inside `ancestor` to a copy of it. */
function splitAfter(node: Node, ancestor: Element): Element {
  const range = ancestor.ownerDocument.createRange();
  range.selectNodeContents(ancestor);
  range.setStartAfter(node);
  const rest = ancestor.cloneNode(false) as Element;
  rest.removeAttribute('id');
  rest.append(range.extractContents());
  ancestor.after(rest);
  return rest;
}

function dropFillers(line: Element): void {
  const breaks = line.querySelectorAll('br');
  if (breaks.length === 1) breaks[0].remove();
}

function takeCaret(marker: Comment): Range {
  const range = marker.ownerDocument.createRange();
  const parent = marker.parentNode;
  range.setStartBefore(marker);
  range.collapse(true);
  marker.remove();
  parent?.normalize();
  return range;
}

/** Whether the node is a part of a table that can hold no text. */
export const isBetweenCells = ({ nodeName }: Node): boolean =>
  /^(?:TABLE|THEAD|TBODY|TFOOT|TR|COLGROUP|COL)$/.test(nodeName);

import { ɵisBlock as isBlock } from 'ngx-quire/document';
import {
  ɵMarker as Marker,
  ɵPARAGRAPHS as PARAGRAPHS,
  ɵancestorsOf as ancestorsOf,
  ɵdescend as descend,
  ɵenter as enter,
  ɵfollowTask as followTask,
  ɵhasContent as hasContent,
  ɵisItem as isItem,
  ɵisJoinable as isJoinable,
  ɵisList as isList,
  ɵisSolid as isSolid,
  ɵisVacant as isVacant,
  ɵitemHeadedBy as itemHeadedBy,
  ɵneighbourOf as neighbourOf,
  ɵrename as rename,
  ɵsplitBefore as splitBefore,
  ɵsplitOff as splitOff,
} from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { dissolveItem, joinContainers, removeLine } from './join';
import { keepingCount } from './numbering';
import { removeSelection } from './remove-selection';
import { mendSpaces } from './spaces';
import { finish, leaveLinkAtEdge, linkAround, stepOutOf } from './tidy';

const isPlainParagraph = (element: Element): boolean =>
  element.localName === 'p' && !element.hasAttributes();

const isOneLine = (block: Element): boolean =>
  block.matches(`${PARAGRAPHS}, li`) &&
  !isSolid(block) &&
  !Array.from(block.children).some(isBlock);

/** Puts canonical blocks in the selection's place. One plain paragraph goes into the line. */
export function insertContent(target: EditTarget, blocks: readonly Element[]): Range | undefined {
  return blocks.length > 0 ? keepingCount(target, () => insert(target, blocks)) : undefined;
}

function insert(target: EditTarget, blocks: readonly Element[]): Range {
  const isInline = blocks.length === 1 && isPlainParagraph(blocks[0]);
  const staysInLink = isInline && isWithinLink(target);
  const caret = removeSelection(target, isInline ? 'replace' : 'delete');
  dropTakenIds(blocks, target.root);
  if (isInline) return insertInline(caret, blocks[0], staysInLink);
  const item = itemAround(caret);
  const inserted = (item && asItems(blocks, item)) || [...blocks];
  const emptyEnd = caret.isAtEdge('before') && !caret.isInGap && emptyLastLine(inserted, caret);
  return emptyEnd ? insertLinesBefore(caret, inserted, emptyEnd) : insertBlocks(caret, inserted);
}

function isWithinLink({ range, root }: EditTarget): boolean {
  const around = ancestorsOf(range.commonAncestorContainer, root);
  return !range.collapsed && around.some(({ localName }) => localName === 'a');
}

function dropTakenIds(blocks: readonly Element[], root: Element): void {
  const named = blocks.flatMap((block) => [block, ...block.querySelectorAll('[id]')]);
  if (!named.some(({ id }) => id)) return;
  const taken = new Set(Array.from(root.querySelectorAll('[id]'), ({ id }) => id));
  for (const element of named) if (taken.has(element.id)) element.removeAttribute('id');
}

function insertInline(start: Marker, paragraph: Element, staysInLink: boolean): Range {
  start.dropFiller();
  const link = linkAround(start);
  if (link && paragraph.querySelector('a')) stepOutOf(start, link);
  else if (!staysInLink) leaveLinkAtEdge(start);
  const caret = start.fork();
  start.node.after(...paragraph.childNodes);
  mendSpaces(start);
  start.take();
  return finish(caret);
}

const itemAround = (caret: Marker): HTMLElement | undefined =>
  caret.block.localName === 'li' ? caret.block : undefined;

/** In a list, a pasted list and pasted paragraphs both continue it. */
function asItems(blocks: readonly Element[], around: Element): Element[] | undefined {
  if (blocks.length === 1 && isList(blocks[0]) && blocks[0].firstElementChild) {
    const items = Array.from(blocks[0].children);
    for (const item of items) item.removeAttribute('value');
    return items;
  }
  if (!blocks.every(isPlainParagraph)) return undefined;
  return blocks.map((paragraph) => {
    const item = paragraph.ownerDocument.createElement('li');
    item.append(...paragraph.childNodes);
    followTask(item, around);
    return item;
  });
}

/** A copy of whole lines ends in an empty one, which stands for the start of the line after them. */
function emptyLastLine(blocks: readonly Element[], caret: Marker): Element | undefined {
  const last = blocks[blocks.length - 1];
  const end = descend(last, 'before', caret.scope);
  const line = end.nodeName === 'BR' && !end.previousSibling ? end.parentElement : null;
  const isAll = blocks.length === 1 && !hasContent(last);
  // On an empty line outside a list, an empty last item is one that the source showed.
  const isOwnItem = !!line && isItem(line) && caret.isLineEmpty && !itemHeadedBy(caret);
  return line && isBlock(line) && !isAll && !isOwnItem ? line : undefined;
}

/** Whole lines go before the caret's line, which stays what it is. */
function insertLinesBefore(caret: Marker, inserted: Element[], emptyEnd: Element): Range {
  const { scope } = caret;
  const holder = scope.root.ownerDocument.createElement('div');
  holder.append(...inserted);
  const last = inserted[inserted.length - 1];
  for (const each of ancestorsOf(emptyEnd, holder))
    if (each === emptyEnd || isVacant(each, scope)) each.remove();

  const item = itemHeadedBy(caret);
  const isOwn = caret.block !== scope.root && caret.block.matches(PARAGRAPHS);
  let next: HTMLElement = item ?? (isOwn ? caret.block : caret.wrapLine());
  const container = next.parentElement as HTMLElement;
  const isShared =
    container !== scope.root && last !== emptyEnd && last.localName === container.localName;
  const putBefore = (nodes: readonly Element[]): void => {
    next.before(...nodes);
    next = (nodes[0] as HTMLElement | undefined) ?? next;
  };
  if (isShared) {
    putBefore(Array.from(last.children));
    last.remove();
  }
  const rest = Array.from(holder.children);
  if (rest.length > 0 && (isShared || (item && !isItem(rest[0])))) next = splitBefore(next);
  putBefore(rest);
  if (isItem(next) && next.firstChild && isList(next.firstChild)) dissolveItem(next);
  else joinContainers(next, scope);
  return finish(caret);
}

/** Splits the caret's line around the blocks. The first and the last may join its halves. */
function insertBlocks(start: Marker, blocks: readonly Element[]): Range {
  const { scope } = start;
  const [first, last] = [blocks[0], blocks[blocks.length - 1]];
  const isOwn =
    start.block !== scope.root && start.block.matches(isItem(first) ? 'li' : PARAGRAPHS);
  const left = isOwn ? start.block : start.wrapLine();
  const joins = (block: Element): boolean =>
    isOneLine(block) &&
    (block.matches('p, li') || (blocks.length > 1 && block.localName === left.localName));
  const keepsLeft = !start.isAtEdgeOf(left, 'before');
  start.dropFiller();
  const end = start.fork();
  const right = splitOff(start.node, left, 'after');
  right.removeAttribute('value');
  const keepsRight = !isVacant(right, scope);
  left.after(...blocks);

  let tail = last;
  if (joins(first) && (keepsLeft || !first.hasAttributes())) {
    if (hasContent(first)) left.append(...first.childNodes);
    first.remove();
    if (first === last) tail = left;
  } else if (!keepsLeft) {
    // Links to a heading must follow its text.
    if (left.id && keepsRight) right.id = left.id;
    left.remove();
  }

  let caret = end;
  if (keepsRight && joins(tail) && (right.localName !== 'pre' || tail.localName === 'pre')) {
    if (!hasContent(tail)) tail.querySelector('br')?.remove();
    tail.append(...right.childNodes);
    right.remove();
  } else if (!keepsRight) {
    caret = caretAfter(tail, end);
  }
  if (scope.root.contains(start.node)) finish(start);
  return finish(caret);
}

/** After a table, a rule or an atom, the empty rest of the line is kept if no other line follows. */
function caretAfter(tail: Element, end: Marker): Marker {
  const caret = new Marker(end.scope);
  const lastLine = descend(tail, 'before', end.scope);
  const next = neighbourOf(end, 'after');
  if (!isSolid(lastLine)) {
    enter(caret, lastLine, 'before');
  } else if (next && isJoinable(next)) {
    enter(caret, next, 'after');
  } else {
    if (end.block.matches(PARAGRAPHS)) rename(end.block, 'p');
    return end;
  }
  removeLine(end, caret);
  return caret;
}

import type { EditTarget } from '../command';
import { ancestorsOf, isAtom, keepOpen, rename } from '../elements';
import { isCaret } from '../selected';
import { liftItem } from './lift';
import { itemOf, itemsOf, ownParagraph, wrapText } from './lines';
import type { Line } from './lines';
import { isNested, joinBackward, joinForward, mendNesting, splitBefore } from './list-structure';
import {
  adjacentGroups,
  beside,
  inheritAttribute,
  isList,
  loosenText,
  removeStyles,
  wrap,
} from './structure';
import { TASK, isTask } from './tasks';

export type ListTag = 'ul' | 'ol';

/** A task shows neither a bullet nor a number, whatever its list. */
export function isInList(line: Line, tag: ListTag, root: Element): boolean {
  const item = itemOf(line, root);
  return item?.parentElement?.localName === tag && !isTask(item);
}

/** Makes the lines' items paragraphs, however deep they are. */
export function removeList(lines: readonly Line[], root: HTMLElement): void {
  const holders = new Set<Element | null>();
  for (const item of itemsOf(lines, root)) {
    while (isNested(item, root)) liftItem(item, root);
    holders.add(item.parentElement?.parentElement ?? null);
    liftItem(item, root);
  }
  holders.forEach(loosenText);
}

/** Puts the lines in lists of one kind. At a caret, the item's whole list changes its kind. */
export function makeList(lines: readonly Line[], tag: ListTag, target: EditTarget): void {
  const { root } = target;
  const unlisted = lines.filter((line) => !itemOf(line, root));
  const listed = itemsOf(lines, root);
  const changed = isCaret(target) ? (listed[0]?.parentElement?.children ?? []) : listed;
  for (const item of changed) item.removeAttribute(TASK);
  const others = listed.filter((item) => item.parentElement?.localName !== tag);
  new Set(others.flatMap((item) => ancestorsOf(item, root).filter(isList))).forEach(mendNesting);
  for (const items of adjacentGroups(others))
    changeKind(isCaret(target) ? (items[0].parentElement as HTMLElement) : setApart(items), tag);
  const isAlike = (a: Element, b: Element): boolean => directionOf(a) === directionOf(b);
  for (const items of adjacentGroups(unlisted.map(toItem), isAlike)) enlist(items, tag);
}

/** Gives the items a list of their own. The items after them count on without them. */
function setApart(items: readonly HTMLElement[]): HTMLElement {
  const list = splitBefore(items[0]);
  const next = beside(items[items.length - 1], 'nextSibling');
  const rest = next && splitBefore(next);
  rest?.removeAttribute('start');
  if (rest) inheritAttribute(rest, list, 'start');
  return list;
}

function changeKind(list: HTMLElement, tag: ListTag): void {
  for (const element of [list, ...list.children] as HTMLElement[]) {
    for (const name of ['reversed', 'start', 'type', 'value']) element.removeAttribute(name);
    removeStyles(element, 'list-style', 'list-style-type');
  }
  joinForward(joinBackward(rename(list, tag)));
}

/** A paragraph becomes the item. A heading or code stays what it is, inside one. */
function toItem(line: Line): HTMLElement {
  const block = ownParagraph(line);
  const isBox = block?.localName === 'div' && block.hasAttributes();
  if (!block || isBox) return wrapText(line, 'li');
  keepOpen(block);
  // The list indents it now.
  removeStyles(block, 'margin-left', 'margin-right');
  if (block.matches('p, div')) return rename(block, 'li');
  return wrap([block], block.ownerDocument.createElement('li'));
}

const directionOf = (item: Element): string | null =>
  item.getAttribute('dir') ??
  item.querySelector(':scope > [dir]:only-child:not(span, bdi, bdo)')?.getAttribute('dir') ??
  null;

/** Adds new items to a list of their kind beside them, or else to a new one. */
function enlist(items: readonly HTMLElement[], tag: ListTag): void {
  // Markers need their room on the side where the text starts, which the list decides.
  const direction = directionOf(items[0]);
  const fitting = (node: Node | null): HTMLElement | undefined => {
    const list = node as HTMLElement;
    const fits = isList(node) && list.localName === tag && !isAtom(list);
    return fits && list.getAttribute('dir') === direction ? list : undefined;
  };
  const previous = fitting(beside(items[0], 'previousSibling'));
  const next = fitting(beside(items[items.length - 1], 'nextSibling'));
  if (previous) {
    previous.append(...items);
    joinForward(previous);
  } else if (next) {
    next.prepend(...items);
  } else {
    const list = wrap(items, items[0].ownerDocument.createElement(tag));
    if (direction) list.setAttribute('dir', direction);
  }
  if (direction !== 'auto') for (const item of items) item.removeAttribute('dir');
}

import { ɵisBlock as isBlock } from 'ngx-quire/document';
import { keepOpen, rename } from '../elements';
import {
  adoptSublists,
  isNested,
  joinBackward,
  joinForward,
  mendNesting,
  prune,
  shorterHalf,
  splitAround,
  splitBefore,
} from './list-structure';
import {
  beside,
  dissolve,
  inheritAttribute,
  isHollow,
  isItem,
  isList,
  removeStyles,
  runAround,
  siblingsAfter,
  wrap,
} from './structure';
import { TASK } from './tasks';

/**
 * Moves an item one level out, with its sub-items. The items after it keep their level.
 * At the top level it becomes a paragraph between the two halves of its list.
 */
export function liftItem(item: HTMLElement, root: HTMLElement): void {
  const list = item.parentElement;
  if (!list || list === root || !isList(list)) return void toParagraphs(item);
  adoptSublists(item);
  if (list.parentElement && isList(list.parentElement)) mendNesting(list.parentElement);
  if (isNested(item, root)) liftToOuterList(item, list, root);
  else liftOutOfList(item);
}

function liftToOuterList(item: HTMLElement, list: HTMLElement, root: HTMLElement): void {
  const next = beside(item, 'nextSibling');
  const rest = next && splitBefore(next);
  // Under a new item, the count starts again.
  rest?.removeAttribute('start');
  const holder = list.parentElement as HTMLElement;
  // Text after the list must not run into the item's own.
  const tail = !rest && beside(list, 'nextSibling');
  if (tail && !isBlock(tail)) wrap(runAround(tail), root.ownerDocument.createElement('p'));
  const following = isItem(holder) ? siblingsAfter(list) : rest ? [rest] : [];
  (isItem(holder) ? holder : list).after(item);
  if (following.length > 0 && !item.querySelector('ul, ol')) keepOpen(item);
  item.append(...following);
  item.removeAttribute('value');
  if (rest && isHollow(list)) inheritAttribute(rest, list, 'id');
  prune(list, root);
  if (rest) joinBackward(rest);
}

function liftOutOfList(item: HTMLElement): void {
  const rest = splitBefore(item, shorterHalf(item));
  const number = item.getAttribute('value');
  if (number !== null && rest.localName === 'ol') rest.setAttribute('start', number);
  for (const name of ['dir', 'lang']) inheritAttribute(item, rest, name);
  rest.before(item);
  const last = toParagraphs(item);
  if (
    last.localName === 'ol' &&
    rest.localName === 'ol' &&
    last.getAttribute('type') === rest.getAttribute('type')
  )
    inheritAttribute(last, rest, 'start');
  if (isHollow(rest)) rest.remove();
  else if (isList(last)) joinForward(last);
}

/** Replaces an item that is in no list by its lines and sublists, and returns the last of them. */
function toParagraphs(item: HTMLElement): Element {
  for (const name of ['value', 'type', TASK]) item.removeAttribute(name);
  removeStyles(item, 'list-style', 'list-style-type');
  const first = [...item.childNodes].find(isBlock);
  if (first && !beside(first, 'previousSibling') && !isList(first)) return dissolve(item) ?? item;
  // The item's own text keeps its attributes.
  const rest = item.ownerDocument.createElement('div');
  if (first) rest.append(first, ...siblingsAfter(first));
  const paragraph = rename(item, 'p');
  keepOpen(paragraph);
  if (!first) return paragraph;
  for (const name of ['dir', 'lang']) inheritAttribute(rest, paragraph, name);
  paragraph.after(rest);
  return dissolve(rest) ?? paragraph;
}

/** Moves a line out of the nearest quote, which is split around it. A quote stands for its own loose text. */
export function liftFromQuote(line: HTMLElement): void {
  const quote = line.closest('blockquote');
  if (!quote) return;
  if (isHollow(line)) keepOpen(line);
  dissolve(line === quote ? quote : splitAround(quote, line, line));
}

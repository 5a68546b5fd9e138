// Quill's lists are flat: an item has its own kind and indent, and CSS counters give the numbers.
import { attributeOf, createElement, isElement, setAttribute, setChildren } from '../html/tree';
import type { HtmlElement, HtmlNode, HtmlParent } from '../html/tree';
import {
  addStyles,
  childrenOf,
  has,
  hasClass,
  is,
  isBlankText,
  isBlock,
  isOpaque,
  styleOf,
  take,
  takeClass,
} from './elements';

const NUMBERS = [undefined, 'lower-alpha', 'lower-roman'];

interface Item {
  readonly element: HtmlElement;
  readonly level: number;
  /** The app's, from the list that the item was in. */
  readonly listClass?: string;
  /** A bullet or a task has none. */
  readonly number?: number;
}

interface OpenList {
  readonly list: HtmlElement;
  readonly dir: string | undefined;
  last?: Item;
}

export const isQuillItem = (element: HtmlElement): boolean =>
  is(element, 'li') &&
  /^(?:bullet|ordered|(?:un)?checked)$/.test(attributeOf(element, 'data-list') ?? '');

const isFlat = (item: HtmlElement): boolean =>
  isQuillItem(item) || hasClass(item, /^ql-indent-\d$/);

/** Any other list has been shaped since Quill wrote it, and stays as it is. */
const isQuillList = (node: HtmlNode): boolean =>
  isElement(node) &&
  is(node, 'ul', 'ol') &&
  node.childNodes.every((child) => is(child, 'li') || isBlankText(child)) &&
  (node.attrs.length === 0 || has(node, 'data-checked') || childrenOf(node).some(isFlat));

function append(parent: HtmlElement, child: HtmlElement): void {
  parent.childNodes.push(child);
  child.parentNode = parent;
}

/** Takes the item's kind and indent off it. */
function readItem(
  element: HtmlElement,
  list: HtmlElement,
): { isNumbered: boolean; indent: number } {
  const kind = isQuillItem(element) ? take(element, 'data-list') : undefined;
  const checked = kind?.endsWith('checked')
    ? String(kind === 'checked')
    : attributeOf(list, 'data-checked');
  if (checked) setAttribute(element, 'data-checked', checked);
  const indent = Number(takeClass(element, /^ql-indent-(\d)$/)?.[1] ?? 0);
  return { isNumbered: kind ? kind === 'ordered' : is(list, 'ol'), indent };
}

/** `getSemanticHTML` nests its lists, which this flattens again. `counts` has the last number of each level. */
function flatten(list: HtmlElement, depth: number, counts: number[], items: Item[]): void {
  for (const element of childrenOf(list)) {
    const { isNumbered, indent } = readItem(element, list);
    const level = depth + indent;
    let end = element.childNodes.length;
    while (end > 0 && isQuillList(element.childNodes[end - 1])) end--;
    const nested = element.childNodes.splice(end) as HtmlElement[];
    // An empty item looks the same, but one that only fills a skipped level opens its list.
    const onlyHolds =
      element === list.childNodes[0] &&
      end === 0 &&
      nested.length > 0 &&
      element.attrs.length === 0;
    if (!onlyHolds) {
      counts.length = level + 1;
      if (isNumbered) counts[level] = (counts[level] ?? 0) + 1;
      items.push({
        element,
        level,
        listClass: attributeOf(list, 'class'),
        number: isNumbered ? counts[level] : undefined,
      });
    }
    for (const each of nested) flatten(each, level + 1, counts, items);
  }
}

function listFor(
  { level, listClass, number }: Item,
  dir: string | undefined,
  outer: OpenList | undefined,
): HtmlElement {
  const list = createElement(number ? 'ol' : 'ul', listClass ? { class: listClass } : {});
  if (dir !== outer?.dir) setAttribute(list, 'dir', dir ?? 'ltr');
  if (number && number > 1) setAttribute(list, 'start', String(number));
  addStyles(list, {
    'list-style-type': number ? NUMBERS[level % NUMBERS.length] : undefined,
    'text-align': outer?.last && styleOf(outer.last.element, 'text-align') && 'start',
  });
  return list;
}

function nest(items: readonly Item[], blocks: HtmlNode[]): void {
  const open: OpenList[] = [];

  const add = (item: Item, dir: string | undefined): void => {
    const { level, number } = item;
    let current = open.at(level);
    const previous = current?.last?.number;
    if (!current || current.dir !== dir || number !== (previous && previous + 1)) {
      const outer = level > 0 ? open[level - 1] : undefined;
      current = { list: listFor(item, dir, outer), dir };
      if (outer?.last) append(outer.last.element, current.list);
      else blocks.push(current.list);
    }
    append(current.list, item.element);
    current.last = item;
    open.splice(level, Infinity, current);
  };

  for (const item of items) {
    const dir = take(item.element, 'dir');
    // An item may skip levels. Those get an item with no marker.
    while (open.length < item.level)
      add(
        { element: createElement('li', { style: 'list-style-type: none;' }), level: open.length },
        dir,
      );
    if (item.element.childNodes.length === 0) append(item.element, createElement('br'));
    add(item, dir);
  }
}

/** Quill 2 counts on until a paragraph or a heading, also past code and quotes. Quill 1 starts again with each `ol`. */
export function nestLists(parent: HtmlParent, isSemantic: boolean): void {
  const blocks: HtmlNode[] = [];
  let items: Item[] = [];
  let counts: number[] = [];
  const endRun = (): void => {
    if (items.length > 0) nest(items, blocks);
    items = [];
  };

  for (const node of parent.childNodes) {
    if (isQuillList(node)) {
      const list = node as HtmlElement;
      if (!isSemantic && !childrenOf(list).some(isQuillItem)) counts = [];
      flatten(list, 0, counts, items);
    } else if (items.length === 0 || !isBlankText(node)) {
      endRun();
      if (/^(?:p|h\d)$/.test(node.nodeName)) counts = [];
      if (isElement(node) && !isOpaque(node) && node.childNodes.some(isBlock))
        nestLists(node, isSemantic);
      blocks.push(node);
    }
  }
  endRun();
  setChildren(parent, blocks);
}

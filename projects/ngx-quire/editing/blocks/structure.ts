import {
  ɵisBlock as isBlock,
  ɵisElement as isElement,
  ɵisText as isText,
  ɵsetAttribute as setAttribute,
  ɵshallowCopy as shallowCopy,
  ɵstyleOf as styleOf,
} from 'ngx-quire/document';
import { unwrap, visibleText } from '../elements';

export const isList = (node: Node | null): boolean => /^[UO]L$/.test(node?.nodeName ?? '');

export const isItem = (node: Node | null): boolean => node?.nodeName === 'LI';

/** Whether a node shows nothing between blocks: indentation, a comment or a caret filler. */
export const isBlank = (node: Node): boolean =>
  isText(node) ? !/[^ \t\r\n]/.test(visibleText(node)) : !isElement(node);

export const isHollow = (element: Element): boolean => {
  let child = element.firstChild;
  while (child && isBlank(child)) child = child.nextSibling;
  return !child;
};

export function holdsBlocks(element: Element): boolean {
  let child = element.firstElementChild;
  while (child && !isBlock(child)) child = child.nextElementSibling;
  return child !== null;
}

/** The nearest sibling that shows. */
export function beside(node: Node, side: 'previousSibling' | 'nextSibling'): ChildNode | null {
  let sibling = node[side];
  while (sibling && isBlank(sibling)) sibling = sibling[side];
  return sibling;
}

export function siblingsAfter(node: Node): ChildNode[] {
  const siblings: ChildNode[] = [];
  for (let next = node.nextSibling; next; next = next.nextSibling) siblings.push(next);
  return siblings;
}

/** An empty copy for the other half of a split, without what must be unique. */
export function emptyCopy(element: Element): HTMLElement {
  const copy = shallowCopy(element as HTMLElement);
  copy.removeAttribute('id');
  return copy;
}

/** The inline nodes that stand between the same two blocks as this one. */
export function runAround(node: ChildNode): ChildNode[] {
  let first = node;
  while (first.previousSibling && !isBlock(first.previousSibling)) first = first.previousSibling;
  const run: ChildNode[] = [];
  for (let at: ChildNode | null = first; at && !isBlock(at); at = at.nextSibling) run.push(at);
  return run;
}

export function wrap(nodes: readonly ChildNode[], wrapper: HTMLElement): HTMLElement {
  nodes[0].before(wrapper);
  wrapper.append(...nodes);
  return wrapper;
}

/** Gives each run of loose text in a block a paragraph. */
export function wrapLooseText(block: Element): void {
  for (let node = block.firstChild; node; node = node.nextSibling) {
    if (!isBlock(node) && !isBlank(node))
      node = wrap(runAround(node), block.ownerDocument.createElement('p'));
  }
}

/** Replaces a block by its children, which take its id and what they inherited. Returns the last. */
export function dissolve(block: HTMLElement): Element | undefined {
  wrapLooseText(block);
  const children = [...block.children] as HTMLElement[];
  for (const child of children) {
    for (const name of ['dir', 'lang']) inheritAttribute(child, block, name);
    if (!child.style.textAlign && block.style.textAlign)
      child.style.textAlign = block.style.textAlign;
  }
  if (children[0]) inheritAttribute(children[0], block, 'id');
  unwrap(block);
  return children.at(-1);
}

export function inheritAttribute(heir: Element, from: Element, name: string): void {
  const value = name === 'style' ? styleOf(from) : from.getAttribute(name);
  if (value !== null && !heir.hasAttribute(name)) setAttribute(heir, name, value);
}

/** Groups nodes that follow each other with nothing to see between them. */
export function adjacentGroups<Each extends Node>(
  nodes: readonly Each[],
  isAlike: (a: Each, b: Each) => boolean = () => true,
): Each[][] {
  const groups = new Map<Node | null, Each[]>();
  for (const node of nodes) {
    const previous = beside(node, 'previousSibling');
    const open = groups.get(previous);
    const group = open && isAlike(open[0], node) ? open : [];
    if (group === open) groups.delete(previous);
    group.push(node);
    groups.set(node, group);
  }
  return [...groups.values()];
}

/** The one plain paragraph of an item or a cell is written as loose text. */
export function loosenText(holder: Element | null): void {
  if (!holder?.matches('li, td, th')) return;
  const [first, ...others] = [...holder.childNodes].filter((child) => !isBlank(child));
  if (first?.nodeName !== 'P' || !others.every((other) => isItem(holder) && isList(other))) return;
  if (!(first as Element).hasAttributes()) unwrap(first as Element);
}

export function removeStyles(element: HTMLElement, ...properties: string[]): void {
  for (const property of properties) element.style.removeProperty(property);
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}

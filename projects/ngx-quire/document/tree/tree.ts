import { defaultTreeAdapter, html as spec, parseFragment, serialize } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { ɵtooDeep as tooDeep, ɵtooLong as tooLong } from 'ngx-quire/document';
import { ɵMAX_DEPTH as MAX_DEPTH, ɵMAX_LENGTH as MAX_LENGTH } from 'ngx-quire/document/text';

export type HtmlNode = Tree.ChildNode;
export type HtmlElement = Tree.Element;
export type HtmlParent = Tree.ParentNode;
export type HtmlText = Tree.TextNode;

export const isElement = (node: HtmlNode): node is HtmlElement => 'tagName' in node;
export const isText = (node: HtmlNode): node is HtmlText => node.nodeName === '#text';

export function createElement(
  name: string,
  attributes: Readonly<Record<string, string>> = {},
  children: readonly HtmlNode[] = [],
): HtmlElement {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  const element = defaultTreeAdapter.createElement(name, spec.NS.HTML, attrs);
  setChildren(element, children);
  return element;
}

export const createText = (value: string): HtmlText => defaultTreeAdapter.createTextNode(value);

/** All at once, as moving nodes one by one searches their siblings each time. */
export function setChildren(parent: HtmlParent, children: readonly HtmlNode[]): void {
  parent.childNodes = [...children];
  for (const child of children) child.parentNode = parent;
}

export const attributeOf = (element: HtmlElement, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value;

/** `undefined` removes it. */
export function setAttribute(element: HtmlElement, name: string, value: string | undefined): void {
  const others = element.attrs.filter((attribute) => attribute.name !== name);
  element.attrs = value === undefined ? others : [...others, { name, value }];
}

export const classesOf = (element: HtmlElement): string[] =>
  attributeOf(element, 'class')?.match(/\S+/g) ?? [];

export function textOf(node: HtmlNode): string {
  if (isText(node)) return node.value;
  return isElement(node) ? node.childNodes.map(textOf).join('') : '';
}

/** Reads HTML as a browser reads it inside a `body`. Check the limits first. */
export function parseHtml(html: string, caller = 'Quire'): HtmlParent {
  // In a fragment, the parser's own element is emptied node by node, which is quadratic.
  const [holder, ...escaped] = parseFragment(createElement('body'), `<quire-root>${html}`, {
    scriptingEnabled: false,
    treeAdapter: limitedAdapter(caller),
  }).childNodes as [HtmlElement, ...HtmlNode[]];
  return createElement('body', {}, holder.childNodes.concat(escaped));
}

/** A parser opens unclosed formats again in each block, so short HTML can make a tree of any size. */
function limitedAdapter(caller: string): typeof defaultTreeAdapter {
  let length = 0;
  let depth = 0;
  return {
    ...defaultTreeAdapter,
    onItemPush: ({ tagName, attrs }) => {
      length += tagName.length + 2;
      for (const { name, value } of attrs) length += name.length + value.length;
      if (length > MAX_LENGTH) throw tooLong(caller);
      // The margin is for elements that the parser adds, such as `tbody`.
      if (++depth > MAX_DEPTH * 2) throw tooDeep(caller);
    },
    onItemPop: () => void depth--,
  };
}

export const innerHtml = (parent: HtmlParent): string =>
  serialize(parent, { scriptingEnabled: false });

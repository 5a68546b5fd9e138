import {
  ɵATOM as ATOM,
  ɵBLOCKS as BLOCKS,
  ɵdeclarationsOf as declarationsOf,
} from 'ngx-quire/document';
import { attributeOf, classesOf, isElement, isText, setAttribute, setChildren } from '../html/tree';
import type { HtmlElement, HtmlNode, HtmlParent, HtmlText } from '../html/tree';
import type { Context, Rule } from './dialect';

type Test = (element: HtmlElement) => boolean;

export const has = (element: HtmlElement, name: string): boolean =>
  attributeOf(element, name) !== undefined;

export const is = (node: HtmlNode | HtmlParent | null | undefined, ...names: string[]): boolean =>
  !!node && names.includes(node.nodeName);

export const isBlock = (node: HtmlNode): boolean => BLOCKS.has(node.nodeName);

export const isBlankText = (node: HtmlNode): boolean =>
  isText(node) && !/[^ \t\r\n]/.test(node.value);

/** What a widget, a drawing or a formula holds is not an editor's markup. */
export const isOpaque = (element: HtmlElement): boolean =>
  has(element, ATOM) || is(element, 'svg', 'math', 'script', 'style');

export const childrenOf = (parent: HtmlParent): HtmlElement[] =>
  parent.childNodes.filter(isElement);

export function find(parent: HtmlParent, test: Test): HtmlElement | undefined {
  for (const child of parent.childNodes) {
    if (!isElement(child) || has(child, ATOM)) continue;
    const found = test(child) ? child : isOpaque(child) ? undefined : find(child, test);
    if (found) return found;
  }
  return undefined;
}

/** Gives each element to the rules, from the inside out, until one replaces it. */
export function rewrite(parent: HtmlParent, rules: readonly Rule[], context: Context): void {
  const children: HtmlNode[] = [];
  for (const child of parent.childNodes) {
    let replacement: ReturnType<Rule> = undefined;
    if (isElement(child) && !isOpaque(child)) {
      rewrite(child, rules, context);
      for (const rule of rules) replacement ??= rule(child, context);
    }
    for (const node of replacement ?? [child]) children.push(node);
  }
  setChildren(parent, children);
}

/** The texts in reading order, less those inside an element that `skips`. */
export function textsOf(parent: HtmlParent, skips: Test, texts: HtmlText[] = []): HtmlText[] {
  for (const child of parent.childNodes) {
    if (isText(child)) texts.push(child);
    else if (isElement(child) && !isOpaque(child) && !skips(child)) textsOf(child, skips, texts);
  }
  return texts;
}

export function rename(element: HtmlElement, name: string): void {
  element.nodeName = element.tagName = name;
}

/** Removes an attribute, and returns its value. */
export function take(element: HtmlElement, name: string): string | undefined {
  const value = attributeOf(element, name);
  if (value !== undefined) setAttribute(element, name, undefined);
  return value;
}

export const hasClass = (element: HtmlElement, name: string | RegExp): boolean =>
  element.attrs.length > 0 &&
  classesOf(element).some((each) => (typeof name === 'string' ? each === name : name.test(each)));

/** Removes the classes that match, and returns the last match. */
export function takeClass(element: HtmlElement, pattern: RegExp): RegExpExecArray | undefined {
  if (!has(element, 'class')) return undefined;
  let match: RegExpExecArray | undefined;
  const others = classesOf(element).filter((name) => {
    const found = pattern.exec(name);
    match = found ?? match;
    return !found;
  });
  if (match) setAttribute(element, 'class', others.join(' ') || undefined);
  return match;
}

function stylesOf(element: HtmlElement): Map<string, string> {
  return new Map(
    declarationsOf(attributeOf(element, 'style') ?? '').map((declaration) => {
      const colon = declaration.indexOf(':');
      return [declaration.slice(0, colon), declaration.slice(colon + 2, -1)];
    }),
  );
}

export const styleOf = (element: HtmlElement, name: string): string | undefined =>
  attributeOf(element, 'style')?.includes(name) ? stylesOf(element).get(name) : undefined;

type Styles = Readonly<Record<string, string | undefined>>;

/** `undefined` removes a property. */
export function setStyles(element: HtmlElement, changes: Styles): void {
  const styles = new Map([...stylesOf(element), ...Object.entries(changes)]);
  const kept = [...styles].flatMap(([name, value]) => (value ? `${name}: ${value};` : []));
  setAttribute(element, 'style', kept.join(' ') || undefined);
}

/** What an editor's style sheet gave the element. Its own styles win, as they did there. */
export function addStyles(element: HtmlElement, styles: Styles): void {
  setStyles(element, { ...styles, ...Object.fromEntries(stylesOf(element)) });
}

/** Removes a property, and returns its value. */
export function takeStyle(element: HtmlElement, name: string): string | undefined {
  const value = styleOf(element, name);
  if (value) setStyles(element, { [name]: undefined });
  return value;
}

// Quire's own markup, for what each editor writes in its own way.
import { ɵisTrackingAttribute as isTrackingAttribute } from 'ngx-quire/document';
import {
  attributeOf,
  classesOf,
  createElement,
  createText,
  isElement,
  isText,
  setAttribute,
  setChildren,
  textOf,
} from '../html/tree';
import type { HtmlElement, HtmlNode, HtmlParent } from '../html/tree';
import type { Context, Rule } from './dialect';
import {
  childrenOf,
  find,
  is,
  isBlankText,
  isBlock,
  isOpaque,
  rename,
  takeClass,
} from './elements';

export const paragraph = (content: readonly HtmlNode[], align?: string): HtmlElement =>
  createElement('p', align ? { style: `text-align: ${align};` } : {}, content);

/** For content that was a block of its own. Inside a paragraph it can only be a part of that. */
export const ownLine = (old: HtmlElement, content: HtmlElement, align?: string): HtmlElement =>
  is(old.parentNode, 'body', 'blockquote', 'div', 'li', 'td', 'th')
    ? paragraph([content], align)
    : content;

export const pageBreak = (): HtmlElement => createElement('hr', { class: 'quire-page-break' });

const MENTION_DATA =
  /^data-(?:denotation-char|id|index|label|lexical-.*|link|mention(?:-.*)?|target|type|value)$/;

/** Keeps the classes and the data that the app has added. */
export function mention(element: HtmlElement, id: string | undefined): HtmlElement {
  const text = textOf(element).replaceAll('\ufeff', '');
  takeClass(element, /^mention$/);
  const data = element.attrs.filter(
    ({ name }) => name.startsWith('data-') && !MENTION_DATA.test(name),
  );
  const attributes = {
    ...Object.fromEntries(data.map(({ name, value }) => [name, value])),
    class: ['quire-mention', ...classesOf(element)].join(' '),
    contenteditable: 'false',
    'data-mention': id || text.replace(/^@/, ''),
  };
  const span = createElement('span', attributes, [createText(text)]);
  const href = attributeOf(element, 'href') ?? attributeOf(element, 'data-link');
  return href ? createElement('a', { href }, [span]) : span;
}

/** Browsers draw MathML. Without it there is the TeX, as CKEditor 4 stores it and MathJax finds it. */
export function formula(
  element: HtmlElement,
  tex: string,
  { warnings }: Context,
  isDisplayed = false,
): HtmlElement {
  const math = find(element, (each) => is(each, 'math'));
  if (!math) {
    warnings.add('formatting', 'A formula shows as TeX, as the editor stored no drawing of it.');
    const text = isDisplayed ? `\\[${tex}\\]` : `\\(${tex}\\)`;
    return createElement('span', { class: 'math-tex' }, [createText(text)]);
  }
  // The sanitiser would leave the text of an annotation in the formula.
  const parts = childrenOf(math).flatMap((each) =>
    is(each, 'semantics') ? childrenOf(each).slice(0, 1) : each,
  );
  setChildren(math, parts);
  setAttribute(math, 'xmlns', undefined);
  setAttribute(math, 'data-latex', tex);
  return math;
}

/** Code without a highlighter's elements. Tracked changes, widgets and pictures stay. */
export function plainCode(parent: HtmlParent, nodes: HtmlNode[] = []): HtmlNode[] {
  for (const child of parent.childNodes) {
    if (isText(child)) nodes.push(createText(child.value.replaceAll('\u00a0', ' ')));
    else if (!isElement(child)) continue;
    else if (is(child, 'br')) nodes.push(createText('\n'));
    else if (is(child, 'span', 'code', 'b', 'strong') && !isOpaque(child) && !isTracked(child))
      plainCode(child, nodes);
    else nodes.push(child);
  }
  return nodes;
}

const isTracked = (element: HtmlElement): boolean =>
  element.attrs.some(({ name }) => isTrackingAttribute(name));

export function makeCodeBlock(
  element: HtmlElement,
  content: readonly HtmlNode[],
  language?: string,
): void {
  rename(element, 'pre');
  setChildren(element, content);
  setAttribute(element, 'spellcheck', undefined);
  if (!language || /^(?:plain|plaintext|text|true|null|undefined)$|\s/.test(language)) return;
  setAttribute(
    element,
    'class',
    [`language-${language.toLowerCase()}`, ...classesOf(element)].join(' '),
  );
}

/** `<pre><code class="language-js">` */
export const codeInPre: Rule = (element) => {
  const [code, ...others] = is(element, 'pre') ? element.childNodes : [];
  if (!is(code, 'code') || !others.every(isBlankText) || !isElement(code)) return;
  const language = takeClass(code, /^language-(.+)/)?.[1];
  makeCodeBlock(element, code.attrs.length > 0 ? [code] : code.childNodes, language);
};

/** An item or a cell with one plain paragraph holds the text itself, which puts no margin before a nested list. */
export const loneParagraphs: Rule = (element) => {
  if (!is(element, 'li', 'td', 'th')) return;
  const [first, ...rest] = element.childNodes.filter((node) => !isBlankText(node));
  if (
    !is(first, 'p') ||
    !isElement(first) ||
    first.attrs.length > 0 ||
    first.childNodes.some(isBlock)
  )
    return;
  if (!rest.every((node) => is(node, 'ul', 'ol'))) return;
  setChildren(
    element,
    (first.childNodes.length > 0 ? first.childNodes : [createElement('br')]).concat(rest),
  );
};

// CKEditor 4 and 5.
import {
  attributeOf,
  classesOf,
  createElement,
  isElement,
  setAttribute,
  setChildren,
  textOf,
} from '../html/tree';
import type { HtmlElement, HtmlNode, HtmlParent } from '../html/tree';
import { FIGURE_CLASS, figures } from './ckeditor-figures';
import type { Dialect, Rule } from './dialect';
import {
  addStyles,
  childrenOf,
  find,
  has,
  hasClass,
  is,
  isBlankText,
  isOpaque,
  rename,
  rewrite,
  styleOf,
  take,
  takeClass,
  takeStyle,
} from './elements';
import { codeInPre, mention, pageBreak } from './markup';
import { isOtherFrame } from './videos';

/** What CKEditor 5's style sheet says, by element and class. */
const CLASS_STYLES = new Map<string, Readonly<Record<string, string>>>([
  ['mark.marker-blue', { 'background-color': '#72ccfd' }],
  ['mark.marker-green', { 'background-color': '#62f962' }],
  ['mark.marker-pink', { 'background-color': '#fc7899' }],
  ['mark.marker-yellow', { 'background-color': '#fdfd77' }],
  ['mark.pen-green', { color: '#128a00' }],
  ['mark.pen-red', { color: '#e71313' }],
  ['span.text-big', { 'font-size': '1.4em' }],
  ['span.text-huge', { 'font-size': '1.8em' }],
  ['span.text-small', { 'font-size': '0.85em' }],
  ['span.text-tiny', { 'font-size': '0.7em' }],
]);
const NESTED_NUMBERS = [undefined, 'lower-alpha', 'lower-roman', 'upper-alpha', 'upper-roman'];

const stylesOfClass = (
  element: HtmlElement,
  name = attributeOf(element, 'class'),
): Readonly<Record<string, string>> | undefined => CLASS_STYLES.get(`${element.tagName}.${name}`);

const isMention = (element: HtmlElement): boolean =>
  hasClass(element, 'mention') &&
  !hasClass(element, 'quire-mention') &&
  has(element, 'data-mention');

const isPageBreak = (element: HtmlElement): boolean =>
  is(element, 'div') &&
  styleOf(element, 'page-break-after') === 'always' &&
  childrenOf(element).length === 1 &&
  styleOf(childrenOf(element)[0], 'display') === 'none' &&
  !textOf(element).trim();

/** TinyMCE writes `figure.image` too, but always with a caption, and with no aspect ratio. */
const isFigure = (element: HtmlElement): boolean =>
  is(element, 'figure') && hasClass(element, 'image')
    ? !find(element, (each) => is(each, 'figcaption')) ||
      !!find(element, (each) => !!styleOf(each, 'aspect-ratio'))
    : is(element, 'figure') &&
      hasClass(element, 'table') &&
      childrenOf(element).some((each) => is(each, 'table'));

const isSignOfAny = (element: HtmlElement): boolean =>
  is(element, 'oembed') || has(element, 'data-oembed-url') || isPageBreak(element);

/** A class such as `text-small` counts only when it is alone, as an app may have one of that name. */
const isSignOf5 = (element: HtmlElement): boolean =>
  !!stylesOfClass(element) ||
  hasClass(element, /^(?:todo-list__label|raw-html-embed|ck-list-marker-.+)$/) ||
  (is(element, 'figure', 'img') && hasClass(element, FIGURE_CLASS)) ||
  has(element, 'data-list-item-id') ||
  isMention(element) ||
  isFigure(element);

/** CKEditor 4 ends each block with a newline, the last one too, unless a server has trimmed that. */
const hasLayoutOf4 = (html: string): boolean =>
  />\r?\n$/.test(html.slice(-3)) || />\r?\n\r?\n</.test(html);

const isMarker = (element: HtmlElement): boolean =>
  is(element, 'span') && attributeOf(element, 'class') === 'marker';

const classes: Rule = (element) => {
  const name =
    is(element, 'span', 'mark') && classesOf(element).find((each) => stylesOfClass(element, each));
  if (!name) return;
  addStyles(element, stylesOfClass(element, name) ?? {});
  takeClass(element, new RegExp(`^${name}$`));
  rename(element, 'span');
};

const markers: Rule = (element) => {
  if (!isMarker(element)) return;
  take(element, 'class');
  addStyles(element, { 'background-color': '#ffff00' });
};

const tasks: Rule = (element) => {
  if (is(element, 'ul')) takeClass(element, /^todo-list$/);
  if (hasClass(element, 'todo-list__label__description')) return element.childNodes;
  if (!hasClass(element, 'todo-list__label')) return undefined;
  const box = childrenOf(element).find((each) => is(each, 'input'));
  // Without its box, the value has been through a sanitiser.
  if (is(element.parentNode, 'li'))
    setAttribute(
      element.parentNode as HtmlElement,
      'data-checked',
      String(!!box && has(box, 'checked')),
    );
  return element.childNodes.filter((node) => node !== box);
};

/** Quire styles a marker through its item, so only where that reaches no nested list. */
const items: Rule = (element) => {
  take(element, 'data-list-item-id');
  if (!hasClass(element, /^ck-list-marker-/)) return;
  const variable = (name: string): string | undefined =>
    takeStyle(element, `--ck-content-list-marker-${name}`);
  const size = variable('font-size');
  const styles = {
    color: variable('color'),
    'font-family': variable('font-family'),
    'font-size': size?.endsWith('px') ? size : undefined,
    'font-style': hasClass(element, 'ck-list-marker-italic') ? 'italic' : undefined,
    'font-weight': hasClass(element, 'ck-list-marker-bold') ? 'bold' : undefined,
  };
  takeClass(element, /^ck-list-marker-/);
  if (!element.childNodes.some((node) => is(node, 'ul', 'ol'))) addStyles(element, styles);
};

const wrappers: Rule = (element): HtmlNode[] | undefined => {
  if (isPageBreak(element)) return [pageBreak()];
  if (isMention(element)) return [mention(element, attributeOf(element, 'data-mention'))];
  return hasClass(element, 'raw-html-embed') ? element.childNodes : undefined;
};

/** CKEditor holds an empty line open with a no-break space. */
const emptyLines: Rule = (element) => {
  if (!/^(?:p|h\d|li|td|th|div)$/.test(element.tagName)) return;
  const [first, ...rest] = element.childNodes;
  const isFiller = first && !isElement(first) && /^[ \t\r\n]*\u00a0[ \t\r\n]*$/.test(textOf(first));
  if (isFiller && rest.every((node) => isBlankText(node) || is(node, 'ul', 'ol')))
    setChildren(element, [createElement('br'), ...rest]);
};

function styleNestedNumbers(parent: HtmlParent, depth: number): void {
  for (const child of childrenOf(parent)) {
    if (isOpaque(child)) continue;
    const isNumbered = is(child, 'ol');
    if (isNumbered && !has(child, 'type'))
      addStyles(child, { 'list-style-type': NESTED_NUMBERS[Math.min(depth, 4)] });
    styleNestedNumbers(child, depth + Number(isNumbered));
  }
}

const RULES = [wrappers, figures, codeInPre, emptyLines];

export const ckeditor5: Dialect = {
  mayHaveWritten: (html) =>
    /todo-list__|raw-html-embed|ck-list-marker-|data-list-item-id|<figure[^<>]*class=|image-style-|image_resized|<oembed|data-oembed-url|page-break-after|class="(?:[^"<>]* )?mention[" ]|class="(?:text-(?:tiny|small|big|huge)|marker-[a-z]+|pen-[a-z]+)"/.test(
      html,
    ),
  wrote: (root, html) =>
    !!find(root, isSignOf5) || (!hasLayoutOf4(html) && !!find(root, isSignOfAny)),
  convert(root, context) {
    rewrite(root, [tasks, items, classes, ...RULES], context);
    styleNestedNumbers(root, 0);
  },
};

/** Most of what it stores needs no change. */
export const ckeditor4: Dialect = {
  mayHaveWritten: (html) =>
    /class="(?:marker|image)"|<iframe|<oembed|data-oembed-url|page-break-after/.test(html) &&
    hasLayoutOf4(html),
  wrote: (root) =>
    !!find(
      root,
      (each) =>
        isSignOfAny(each) ||
        isMarker(each) ||
        isOtherFrame(each) ||
        (is(each, 'figure') && attributeOf(each, 'class') === 'image'),
    ),
  convert: (root, context) => rewrite(root, [markers, ...RULES], context),
};

import { attributeOf, isElement, setAttribute, setChildren, textOf } from '../html/tree';
import type { HtmlElement, HtmlNode, HtmlParent } from '../html/tree';
import type { Dialect, Rule } from './dialect';
import {
  addStyles,
  childrenOf,
  find,
  has,
  is,
  isBlankText,
  isBlock,
  rewrite,
  styleOf,
  take,
  takeStyle,
  textsOf,
} from './elements';
import {
  formula,
  loneParagraphs,
  makeCodeBlock,
  mention,
  ownLine,
  pageBreak,
  plainCode,
} from './markup';
import { showSpaces } from './spaces';

const OWN_ATTRIBUTE = /^(?:data-lexical-|__lexical)/;

/** What the export writes on every cell. The editor did not show it. */
const CELL_STYLES = [
  ['border', '1px solid black'],
  ['width', '75px'],
  ['vertical-align', 'top'],
  ['text-align', 'start'],
  ['background-color', '#f2f3f5'],
];

const isTask = (element: HtmlElement): boolean =>
  is(element, 'li') && attributeOf(element, 'role') === 'checkbox';

const holdsOneText = (node: HtmlNode): boolean =>
  !isElement(node) || (node.childNodes.length === 1 && holdsOneText(node.childNodes[0]));

const isStyledText = (element: HtmlElement): boolean =>
  !isBlock(element) && holdsOneText(element) && styleOf(element, 'white-space') === 'pre-wrap';

/** Bold is `<b><strong>`, and italic `<i><em>`. */
const isDoubled = (element: HtmlElement): boolean =>
  element.attrs.length === 0 &&
  element.childNodes.length === 1 &&
  ((is(element, 'b') && is(element.childNodes[0], 'strong')) ||
    (is(element, 'i') && is(element.childNodes[0], 'em')));

const isCode = (element: HtmlElement): boolean =>
  is(element, 'pre', 'code') &&
  attributeOf(element, 'spellcheck') === 'false' &&
  (has(element, 'data-highlight-language') ||
    has(element, 'data-language') ||
    (is(element, 'pre') && !!find(element, isStyledText)));

const isSign = (element: HtmlElement): boolean =>
  element.attrs.some(({ name }) => OWN_ATTRIBUTE.test(name)) ||
  isTask(element) ||
  isCode(element) ||
  (isDoubled(element) && !!find(element, isStyledText));

const hasPlainWords = (text: string): boolean => /\S/.test(text) && !/[\t\n]| {2}/.test(text);

/** Lexical has `white-space` on every text. Quire has it only around tabs. */
const stylesEveryText = (root: HtmlParent): boolean =>
  !!find(root, (each) => isStyledText(each) && hasPlainWords(textOf(each))) &&
  textsOf(root, isStyledText).every(isBlankText);

const code: Rule = (element) => {
  if (!isCode(element)) return;
  const [language, highlighted] = [
    'data-language',
    'data-highlight-language',
    'data-gutter',
    'data-theme',
  ].map((name) => take(element, name));
  makeCodeBlock(element, plainCode(element), language ?? highlighted);
};

/** The playground's nodes, which many apps have copied. */
const nodes: Rule = (element, context) => {
  if (has(element, 'data-lexical-mention'))
    return [mention(element, attributeOf(element, 'data-lexical-mention-name'))];
  if (attributeOf(element, 'type') === 'page-break' || has(element, 'data-lexical-page-break'))
    return [pageBreak()];
  if (take(element, 'data-lexical-youtube')) return [ownLine(element, element)];
  const equation = attributeOf(element, 'data-lexical-equation');
  if (equation === undefined) return undefined;
  const content = formula(element, fromBase64(equation), context, isBlock(element));
  return [isBlock(element) ? ownLine(element, content) : content];
};

function fromBase64(text: string): string {
  try {
    return atob(text);
  } catch {
    return text;
  }
}

const texts: Rule = (element) => {
  if (isDoubled(element)) return element.childNodes;
  if (is(element, 'code')) take(element, 'spellcheck');
  element.attrs = element.attrs.filter(({ name }) => !OWN_ATTRIBUTE.test(name));
  if (isStyledText(element) && !textOf(element).includes('\n')) takeStyle(element, 'white-space');
  return is(element, 'span') && element.attrs.length === 0 ? element.childNodes : undefined;
};

/** Lexical takes a line's direction from its first letter, and newer versions do not store it. */
const blocks: Rule = (element) => {
  if (!/^(?:p|h\d|blockquote|ul|ol)$/.test(element.tagName)) return;
  const isOutermost = is(element.parentNode, 'body');
  const letter =
    isOutermost && !has(element, 'dir') ? /\p{L}/u.exec(textOf(element))?.[0] : undefined;
  if (letter && /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(letter))
    setAttribute(element, 'dir', 'rtl');
  if (styleOf(element, 'text-align') === 'start') takeStyle(element, 'text-align');
  const indent = is(element, 'ul', 'ol') ? undefined : takeStyle(element, 'padding-inline-start');
  const steps = /^calc\((\d+) ?\*/.exec(indent ?? '')?.[1];
  if (indent)
    addStyles(element, {
      [attributeOf(element, 'dir') === 'rtl' ? 'margin-right' : 'margin-left']: steps
        ? `${40 * +steps}px`
        : indent,
    });
};

const cells: Rule = (element) => {
  if (!is(element, 'td', 'th') || styleOf(element, 'border') !== CELL_STYLES[0][1]) return;
  for (const [name, value] of CELL_STYLES)
    if (styleOf(element, name) === value) takeStyle(element, name);
};

const holdsOnlyLists = (item: HtmlElement): boolean =>
  item.childNodes.length > 0 && item.childNodes.every((node) => is(node, 'ul', 'ol'));

/** Older versions put a nested list in an item of its own, which the theme's CSS left without a marker. */
const lists: Rule = (list) => {
  if (!is(list, 'ul', 'ol')) return;
  const children: HtmlNode[] = [];
  let previous: HtmlElement | undefined;
  for (const item of list.childNodes) {
    if (isElement(item) && is(item, 'li')) {
      const isHolder = holdsOnlyLists(item);
      const checked = isTask(item) ? attributeOf(item, 'aria-checked') === 'true' : undefined;
      item.attrs = item.attrs.filter(
        ({ name }) => !/^(?:value|role|tabindex|aria-checked)$/.test(name),
      );
      if (isHolder && previous) {
        for (const nested of childrenOf(item)) previous.childNodes.push(nested);
        continue;
      }
      if (isHolder) addStyles(item, { 'list-style-type': 'none' });
      else if (checked !== undefined) setAttribute(item, 'data-checked', String(checked));
      // An item without a marker takes a number all the same.
      if (isHolder && is(list, 'ol'))
        setAttribute(list, 'start', String(Number(attributeOf(list, 'start') ?? 1) - 1));
      previous = item;
    }
    children.push(item);
  }
  setChildren(list, children);
};

export const lexical: Dialect = {
  mayHaveWritten: (html) =>
    /data-lexical-|__lexical|role="checkbox"|spellcheck="false"|white-space: ?pre-wrap;?">(?!\t)/i.test(
      html,
    ),
  wrote: (root) => !!find(root, isSign) || stylesEveryText(root),
  convert(root, context) {
    // A code block is known by the styles inside it, which the other rules remove.
    rewrite(root, [code], context);
    rewrite(root, [nodes, texts, blocks, cells, loneParagraphs, lists], context);
    showSpaces(root);
  },
};

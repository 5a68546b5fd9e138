// Tiptap and ngx-editor, which are both built on ProseMirror.
import { attributeOf, setAttribute, setChildren } from '../html/tree';
import type { HtmlElement, HtmlParent } from '../html/tree';
import type { Dialect, Rule } from './dialect';
import {
  childrenOf,
  find,
  has,
  hasClass,
  is,
  isBlock,
  rename,
  rewrite,
  styleOf,
  take,
  takeStyle,
  textsOf,
} from './elements';
import { codeInPre, formula, loneParagraphs, mention, paragraph } from './markup';
import { keepsSpaces, showSpaces } from './spaces';

const typeOf = (element: HtmlElement): string | undefined => attributeOf(element, 'data-type');

const isTask = (element: HtmlElement): boolean =>
  is(element, 'li') && typeOf(element) === 'taskItem';
const isMention = (element: HtmlElement): boolean =>
  is(element, 'span', 'a') && typeOf(element) === 'mention';
const isFormula = (element: HtmlElement): boolean =>
  /^(?:inline|block)-?math$/i.test(typeOf(element) ?? '') && has(element, 'data-latex');
const isHighlight = (element: HtmlElement): boolean =>
  is(element, 'mark') && has(element, 'data-color');
const isIndented = (element: HtmlElement): boolean =>
  has(element, 'data-indent') &&
  styleOf(element, 'margin-left') === `${40 * Number(attributeOf(element, 'data-indent'))}px`;
const isHelper = (element: HtmlElement): boolean =>
  hasClass(element, /^ProseMirror-(?:separator|trailingBreak)$/);

const isSign = (element: HtmlElement): boolean =>
  (is(element, 'p') && element.childNodes.length === 0 && element.attrs.length === 0) ||
  (is(element, 'ul') && typeOf(element) === 'taskList') ||
  (is(element, 'td', 'th') && has(element, 'colwidth')) ||
  has(element, 'data-youtube-video') ||
  [isTask, isMention, isFormula, isHighlight, isIndented, isHelper].some((test) => test(element));

/** Tabs and runs of spaces, which only an editor that shows them would store. A newline means HTML that was laid out by hand. */
function hasTypedSpaces(root: HtmlParent): boolean {
  const texts = textsOf(root, keepsSpaces);
  return (
    root.childNodes.every(isBlock) &&
    texts.some(({ value }) => /(?:\t| {2})[^ \t]/.test(value)) &&
    !texts.some(({ value }) => value.includes('\n'))
  );
}

const tasks: Rule = (element) => {
  if (is(element, 'ul') && typeOf(element) === 'taskList') take(element, 'data-type');
  // Early versions have no type on the item.
  const isInList =
    is(element.parentNode, 'ul') && typeOf(element.parentNode as HtmlElement) === 'taskList';
  if (!isTask(element) && !(isInList && is(element, 'li'))) return;
  take(element, 'data-type');
  setAttribute(
    element,
    'data-checked',
    String(/^(?:true)?$/.test(attributeOf(element, 'data-checked') ?? 'false')),
  );
  const [label, holder, ...others] = childrenOf(element);
  if (is(label, 'label') && is(holder, 'div') && others.length === 0)
    setChildren(element, holder.childNodes);
};

const attributes: Rule = (element) => {
  if (isIndented(element)) take(element, 'data-indent');
  if (is(element, 'img') && /^\d+px$/.test(attributeOf(element, 'width') ?? ''))
    setAttribute(element, 'width', attributeOf(element, 'width')?.slice(0, -2));
  if (is(element, 'td', 'th'))
    element.attrs = element.attrs.filter(
      ({ name, value }) =>
        name !== 'colwidth' && !(/^(?:col|row)span$/.test(name) && value === '1'),
    );
  if (isHighlight(element)) {
    take(element, 'data-color');
    if (styleOf(element, 'color') === 'inherit') takeStyle(element, 'color');
    if (styleOf(element, 'background-color')) rename(element, 'span');
  }
};

const nodes: Rule = (element, context) => {
  if (isHelper(element)) return [];
  if (isMention(element)) return [mention(element, attributeOf(element, 'data-id'))];
  if (isFormula(element)) {
    const content = formula(
      element,
      attributeOf(element, 'data-latex') ?? '',
      context,
      isBlock(element),
    );
    return [isBlock(element) ? paragraph([content]) : content];
  }
  if (take(element, 'data-youtube-video') !== undefined && !element.childNodes.some(isBlock))
    rename(element, 'p');
  // Tiptap's picture is a block.
  return is(element, 'img') && is(element.parentNode, 'body') ? [paragraph([element])] : undefined;
};

export const prosemirror: Dialect = {
  mayHaveWritten: (html) =>
    /<p><\/p>|data-(?:type|color|indent|youtube-video)\b|colwidth=|ProseMirror-/.test(html) ||
    ((html.includes('  ') || html.includes('\t')) &&
      /\t| {2}/.test(
        html.replace(/<pre[ >][^<]*(?:<code[^<]*)?|white-space: pre-wrap;">[^<]*/g, ''),
      )),
  wrote: (root) => !!find(root, isSign) || hasTypedSpaces(root),
  convert(root, context) {
    rewrite(root, [tasks, attributes, loneParagraphs, codeInPre, nodes], context);
    showSpaces(root);
  },
};

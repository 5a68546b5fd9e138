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
import type { HtmlElement, HtmlNode, HtmlParent, HtmlText } from '../html/tree';
import type { Dialect, Rule } from './dialect';
import {
  addStyles,
  childrenOf,
  find,
  has,
  hasClass,
  is,
  isBlock,
  isOpaque,
  rename,
  rewrite,
  styleOf,
  take,
  takeClass,
  takeStyle,
  textsOf,
} from './elements';
import { formula, makeCodeBlock, mention, ownLine, plainCode } from './markup';
import { isQuillItem, nestLists } from './quill-lists';
import { keepsSpaces, showSpaces } from './spaces';
import { video } from './videos';

/** What Quill's style sheet says. Other names, such as a font that the app has added, are the app's to style. */
const CLASS_STYLES = new Map<string, readonly [property: string, value: string]>([
  ['ql-align-center', ['text-align', 'center']],
  ['ql-align-justify', ['text-align', 'justify']],
  ['ql-align-right', ['text-align', 'right']],
  ['ql-bg-black', ['background-color', '#000000']],
  ['ql-bg-blue', ['background-color', '#0066cc']],
  ['ql-bg-green', ['background-color', '#008a00']],
  ['ql-bg-orange', ['background-color', '#ff9900']],
  ['ql-bg-purple', ['background-color', '#9933ff']],
  ['ql-bg-red', ['background-color', '#e60000']],
  ['ql-bg-yellow', ['background-color', '#ffff00']],
  ['ql-color-blue', ['color', '#0066cc']],
  ['ql-color-green', ['color', '#008a00']],
  ['ql-color-orange', ['color', '#ff9900']],
  ['ql-color-purple', ['color', '#9933ff']],
  ['ql-color-red', ['color', '#e60000']],
  ['ql-color-white', ['color', '#ffffff']],
  ['ql-color-yellow', ['color', '#ffff00']],
  ['ql-font-monospace', ['font-family', "Monaco, 'Courier New', monospace"]],
  ['ql-font-serif', ['font-family', "Georgia, 'Times New Roman', serif"]],
  ['ql-size-huge', ['font-size', '2.5em']],
  ['ql-size-large', ['font-size', '1.5em']],
  ['ql-size-small', ['font-size', '0.75em']],
]);
const OTHER_CLASS =
  /^ql-(?:code-block(?:-container)?|cursor|direction-rtl|editor|formula|indent-\d|syntax|ui|video)$/;

const isMention = (element: HtmlElement): boolean => has(element, 'data-denotation-char');
const isCell = (element: HtmlElement): boolean =>
  is(element, 'td') && !!attributeOf(element, 'data-row')?.startsWith('row-');

/** As `getSemanticHTML` writes a code block. */
const isSemanticCode = (element: HtmlElement): boolean =>
  is(element, 'pre') &&
  element.attrs.length === 1 &&
  has(element, 'data-language') &&
  element.childNodes.every(isText);

/** As it writes a video: a link to the player, in no paragraph. */
const isSemanticVideo = (element: HtmlElement): boolean =>
  is(element, 'a') &&
  is(element.parentNode, 'body') &&
  element.attrs.length === 1 &&
  attributeOf(element, 'href') === textOf(element);

const isSign = (element: HtmlElement): boolean =>
  classesOf(element).some((name) => CLASS_STYLES.has(name) || OTHER_CLASS.test(name)) ||
  isQuillItem(element) ||
  (is(element, 'ul') && has(element, 'data-checked')) ||
  isMention(element) ||
  isCell(element) ||
  isSemanticCode(element);

const wordsOf = (root: HtmlParent): HtmlText[] =>
  textsOf(root, (element) => keepsSpaces(element) || isMention(element));

/** `getSemanticHTML` writes every space as a no-break one. */
function hasOnlyNoBreakSpaces(root: HtmlParent): boolean {
  const texts = wordsOf(root);
  return (
    texts.some(({ value }) => value.includes('\u00a0')) &&
    !texts.some(({ value }) => value.includes(' '))
  );
}

/** One no-break space, or those in a number, may well be meant. */
function hasGluedWords(root: HtmlParent): boolean {
  if (!hasOnlyNoBreakSpaces(root)) return false;
  const text = wordsOf(root)
    .map(({ value }) => value)
    .join('');
  const gaps = text.matchAll(/[\p{L}\p{M}],?\u00a0(?=\p{L})/gu);
  return !gaps.next().done && !gaps.next().done;
}

const helpers: Rule = (element) => {
  if (hasClass(element, 'ql-ui')) return is(element, 'select') ? [] : element.childNodes;
  // Stored by apps that took the container's HTML.
  if (hasClass(element, 'ql-editor')) return element.childNodes;
  if (is(element, 'div') && hasClass(element, /^ql-(?:clipboard|tooltip)$/)) return [];
  return hasClass(element, 'ql-cursor')
    ? [createText(textOf(element).replaceAll('\ufeff', ''))]
    : undefined;
};

const classes: Rule = (element) => {
  if (!attributeOf(element, 'class')?.includes('ql-')) return;
  for (const name of classesOf(element)) {
    const [property, value] = CLASS_STYLES.get(name) ?? [];
    if (property) addStyles(element, { [property]: value });
  }
  setAttribute(
    element,
    'class',
    classesOf(element)
      .filter((name) => !CLASS_STYLES.has(name))
      .join(' ') || undefined,
  );
  const isRtl = !!takeClass(element, /^ql-direction-rtl$/);
  if (isRtl) {
    setAttribute(element, 'dir', 'rtl');
    // In Quill, the direction alone does not move the text to the right.
    const align = takeStyle(element, 'text-align') ?? 'left';
    if (align !== 'right') addStyles(element, { 'text-align': align });
  }
  // An item's indent is its level.
  const indent = is(element, 'li') ? undefined : takeClass(element, /^ql-indent-(\d)$/)?.[1];
  if (indent) addStyles(element, { [isRtl ? 'margin-right' : 'margin-left']: `${40 * +indent}px` });
};

/** Quire merges and changes colours, fonts and sizes on spans, where Quill puts them on any format. */
const stylesOnSpans: Rule = (element) => {
  if (!is(element, 'strong', 'em', 'u', 's', 'sub', 'sup', 'a') || !has(element, 'style'))
    return undefined;
  const style = take(element, 'style') ?? '';
  // Outside, a link's own colour would win. Inside, a line would not take the colour.
  if (!is(element, 'a', 'sub', 'sup')) return [createElement('span', { style }, [element])];
  setChildren(element, [createElement('span', { style }, element.childNodes)]);
  return undefined;
};

function withoutLastNewline(nodes: HtmlNode[]): HtmlNode[] {
  const last = nodes.at(-1);
  if (last && isText(last)) last.value = last.value.replace(/\n$/, '');
  return nodes;
}

const code: Rule = (element) => {
  if (takeClass(element, /^ql-code-block-container$/)) {
    const lines = childrenOf(element);
    const content = lines.flatMap((line, index) => [
      createText(index > 0 ? '\n' : ''),
      ...withoutLastNewline(plainCode(line)),
    ]);
    makeCodeBlock(element, content, lines[0] && attributeOf(lines[0], 'data-language'));
  } else if (takeClass(element, /^ql-syntax$/) || isSemanticCode(element)) {
    makeCodeBlock(element, withoutLastNewline(plainCode(element)), take(element, 'data-language'));
  } else if (hasClass(element, 'ql-code-block') && !isInContainer(element)) {
    takeClass(element, /^ql-code-block$/);
    makeCodeBlock(element, plainCode(element), take(element, 'data-language'));
  }
};

const isInContainer = ({ parentNode }: HtmlElement): boolean =>
  is(parentNode, 'div') && hasClass(parentNode as HtmlElement, 'ql-code-block-container');

const embeds: Rule = (element, context) => {
  if (isMention(element)) return [mention(element, attributeOf(element, 'data-id'))];
  if (hasClass(element, 'ql-formula'))
    return [formula(element, attributeOf(element, 'data-value') ?? textOf(element), context)];
  const address = takeClass(element, /^ql-video$/) && attributeOf(element, 'src');
  if (address)
    return [ownLine(element, video(address, context, element), styleOf(element, 'text-align'))];
  if (!isSemanticVideo(element)) return undefined;
  return [ownLine(element, video(textOf(element), context, element))];
};

const tables: Rule = (element) => {
  if (!is(element, 'table') || !find(element, isCell)) return;
  if (attributeOf(element, 'style') === 'border: 1px solid #000;') take(element, 'style');
  addStyles(element, { 'table-layout': 'fixed', width: '100%' });
};

const cells: Rule = (element) => {
  if (isCell(element)) take(element, 'data-row');
};

/** Quill has a quote for each line. */
function joinQuotes(root: HtmlParent): void {
  let quote: HtmlElement | undefined;
  const children = root.childNodes.flatMap((node) => {
    if (!isElement(node) || !is(node, 'blockquote') || node.childNodes.some(isBlock)) {
      quote = undefined;
      return [node];
    }
    const isFirst = !quote;
    quote ??= createElement('blockquote');
    rename(node, 'p');
    addStyles(node, { 'margin-bottom': '0px' });
    node.parentNode = quote;
    quote.childNodes.push(node);
    return isFirst ? [quote] : [];
  });
  setChildren(root, children);
}

/** In Quill, people make the room between paragraphs with empty lines. */
function removeMargins(root: HtmlParent): void {
  for (const block of childrenOf(root)) {
    if (styleOf(block, 'margin') || isOpaque(block)) continue;
    if (/^h\d$/.test(block.tagName))
      addStyles(block, { 'margin-top': '0px', 'margin-bottom': '0px' });
    else if (is(block, 'p', 'ul', 'ol')) addStyles(block, { 'margin-bottom': '0px' });
  }
}

export const quill: Dialect = {
  mayHaveWritten: (html) =>
    /\bql-|data-(?:list=|denotation-char|row="row-)|<ul data-checked|<pre data-language|(?:^|<\/(?:p|h\d|ol|ul|blockquote)>)<a href/.test(
      html,
    ) ||
    // A space in the text ends this search at once.
    (/&nbsp;|&#160;|\u00a0/.test(html) && !/>[^<> ]* /.test(html.replace(/<pre>[^<]*/g, ''))),

  wrote: (root) =>
    !!find(root, isSign) ||
    hasGluedWords(root) ||
    (root.childNodes.some(isBlock) && childrenOf(root).some(isSemanticVideo)),

  convert(root, context) {
    const isSemantic = hasOnlyNoBreakSpaces(root);
    if (isSemantic)
      for (const text of wordsOf(root)) text.value = text.value.replaceAll('\u00a0', ' ');
    rewrite(root, [helpers, classes, code, embeds, stylesOnSpans, tables], context);
    rewrite(root, [cells], context);
    nestLists(root, isSemantic);
    joinQuotes(root);
    removeMargins(root);
    showSpaces(root);
  },
};

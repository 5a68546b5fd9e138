import type { BlockContent, Code, Heading, List, ListItem } from 'mdast';
import { MAX_NESTING, codeOf, integerOf, isList, itemsOf, takeTick } from '../html/parts';
import { isBlock, isBlockItself, isNamed, isWidget, keepsSpaces, partsOf } from '../html/shown';
import { classesOf, createElement, isElement, isText } from '../html/tree';
import type { HtmlElement, HtmlNode } from '../html/tree';
import type { Context } from './context';
import { hasOnlyEmphasis, marksOf } from './emphasis';
import type { Marks } from './emphasis';
import { written } from './mdast';
import { BLOCK_TAG, LONE_TAG, blockHtml, hasTag, startTag } from './raw-html';
import { hasOnly } from './read-line';
import { pipeTable } from './tables';
import { writeLine } from './write-line';

export const MAX_LIST_NUMBER = 999_999_999;

/** Markdown may stand between the tags of other blocks, but these are HTML throughout. */
const WHOLE = /^(?:dir|dl|figure|h[1-6]|li|menu|ol|p|pre|summary|table|ul)$/;

const html = (value: string): BlockContent => ({ type: 'html', value });

export const isEmptyLine = (nodes: readonly HtmlNode[]): boolean =>
  nodes.length === 0 ||
  (nodes.length === 1 &&
    isElement(nodes[0]) &&
    (nodes[0].tagName === 'br' ||
      (nodes[0].childNodes.length === 1 &&
        nodes[0].attrs.length === 0 &&
        !isBlock(nodes[0]) &&
        isEmptyLine(nodes[0].childNodes))));

export const languageOf = (element: HtmlElement): string | undefined =>
  classesOf(element)
    .map((name) => /^lang(?:uage)?-([\w+#.-]{1,30})$/.exec(name)?.[1])
    .find(Boolean);

/** The `code` that is all of a `pre`, as rendered Markdown has it, or else the `pre`. */
export const holderOfCode = (pre: HtmlElement): HtmlElement =>
  pre.childNodes.length === 1 && isNamed(pre.childNodes[0], 'code')
    ? (pre.childNodes[0] as HtmlElement)
    : pre;

export const isPlainText = (node: HtmlNode): boolean => isText(node) || isNamed(node, 'br');

function fence(pre: HtmlElement): Code | undefined {
  const holder = holderOfCode(pre);
  const namesOnlyLanguage = (element: HtmlElement): boolean =>
    hasOnly(element, /^class$/) && classesOf(element).length === (languageOf(element) ? 1 : 0);
  if (![pre, holder].every(namesOnlyLanguage) || !holder.childNodes.every(isPlainText))
    return undefined;
  const value = codeOf(pre);
  const lang = languageOf(pre) ?? languageOf(holder);
  return value.includes('\r') ? undefined : { type: 'code', lang, value };
}

/** Turns a tree into Markdown's blocks, with HTML for those that it cannot say. */
export class BlockReader {
  private depth = 0;

  constructor(private readonly context: Context) {}

  read(nodes: readonly HtmlNode[], marks: Marks = 0, into: BlockContent[] = []): BlockContent[] {
    for (const part of partsOf(nodes)) {
      if (Array.isArray(part)) this.addParagraph(part, marks, into);
      else this.addBlock(part, marks, into);
    }
    return into;
  }

  private addParagraph(nodes: readonly HtmlNode[], marks: Marks, into: BlockContent[]): void {
    const { context } = this;
    const line = isEmptyLine(nodes) ? '' : writeLine(nodes, 'paragraph', context, marks);
    if (line && !LONE_TAG.test(line) && !BLOCK_TAG.test(line))
      into.push({ type: 'paragraph', children: written(line) });
    else if (context.allowsHtml) into.push(html(blockHtml([createElement('p', {}, nodes)])));
    else context.warnings.add('formatting', 'An empty line was left out.');
  }

  private addBlock(element: HtmlElement, marks: Marks, into: BlockContent[]): unknown {
    const { tagName, attrs, childNodes } = element;
    const isBare = attrs.length === 0;
    if ((tagName === 'div' && isBare) || !hasTag(element))
      return this.read(childNodes, marks, into);
    if (tagName === 'p' && isBare && !childNodes.some(isBlock))
      return this.addParagraph(childNodes, marks, into);
    const step = tagName === 'blockquote' || isList(element) ? 1 : 0;
    this.depth += step;
    const block = this.depth > MAX_NESTING ? undefined : this.markdownOf(element, marks);
    this.depth -= step;
    if (block) return into.push(block);
    const holdsMarkdown =
      !WHOLE.test(tagName) &&
      !isWidget(element) &&
      !keepsSpaces(element) &&
      childNodes.length > 0 &&
      childNodes.every(isBlock);
    if (holdsMarkdown) {
      into.push(html(startTag(element)));
      this.read(childNodes, marks, into);
      return into.push(html(`</${tagName}>`));
    }
    const value = blockHtml([element]);
    // An inline tag starts a block of HTML only on a line of its own.
    const { length } = startTag(element);
    const isInline = !isBlockItself(element);
    return into.push(html(isInline ? `${value.slice(0, length)}\n${value.slice(length)}` : value));
  }

  private markdownOf(element: HtmlElement, marks: Marks): BlockContent | undefined {
    const { tagName, attrs, childNodes } = element;
    if (tagName === 'pre') return fence(element);
    if (tagName === 'table') return pipeTable(element, this.context);
    if (isList(element)) return this.list(element, marks);
    if (attrs.length > 0) return undefined;
    if (tagName === 'hr') return { type: 'thematicBreak' };
    if (tagName === 'blockquote')
      return { type: 'blockquote', children: this.read(childNodes, marks) };
    if (!/^h[1-6]$/.test(tagName) || childNodes.some(isBlock)) return undefined;
    const line = isEmptyLine(childNodes)
      ? ''
      : writeLine(childNodes, 'heading', this.context, marks);
    // Number signs at the end would close the heading.
    const children = written(line.endsWith('#') ? line.replace(/(^| )(#+)$/, '$1\\$2') : line);
    return { type: 'heading', depth: +tagName[1] as Heading['depth'], children };
  }

  private list(element: HtmlElement, marks: Marks): List | undefined {
    const ordered = element.tagName === 'ol';
    const start = integerOf(element, 'start') ?? 1;
    const items = itemsOf(element);
    const isPlain =
      element.attrs.every(
        ({ name, value }) => name === 'start' || `${name}=${value}` === 'type=1',
      ) &&
      isNamed(element.childNodes[0], 'li') &&
      start >= 0 &&
      start + items.length - 1 <= MAX_LIST_NUMBER &&
      items.every((item) => hasOnlyEmphasis(item, 'data-checked') && canBeTask(item));
    if (!isPlain) return undefined;
    const spread = items.some(({ childNodes }) => childNodes.some((node) => isNamed(node, 'p')));
    const children = items.map((item) => this.item(item, marks, spread));
    // A bare marker cannot start a list right under a line of text.
    const isNested = element.parentNode?.nodeName === 'li' && !spread && start === 1;
    if (isNested && this.context.allowsHtml && children[0].children.length === 0)
      children[0].children.push(html('<br>'));
    return { type: 'list', ordered, start, spread, children };
  }

  private item(item: HtmlElement, outer: Marks, spread: boolean): ListItem {
    const checked = takeTick(item);
    const marks = outer | marksOf(item);
    const parts = partsOf(item.childNodes);
    const children: BlockContent[] = [];
    if (checked !== undefined) {
      const line = firstLineOf(parts);
      if (line) parts.shift();
      const text =
        !line || isEmptyLine(line) ? '' : writeLine(line, 'paragraph', this.context, marks);
      // Without a break, what follows would move up beside the box.
      const filler = parts.length > 0 && this.context.allowsHtml ? '<br>' : '';
      children.push({ type: 'paragraph', children: written(text || filler) });
    } else if (parts.length === 1 && isEmptyLine(firstLineOf(parts) ?? [item])) {
      parts.pop();
    }
    for (const part of parts) {
      if (Array.isArray(part)) this.addParagraph(part, marks, children);
      else this.addBlock(part, marks, children);
    }
    return { type: 'listItem', checked, spread, children };
  }
}

function firstLineOf([first]: readonly (HtmlElement | HtmlNode[])[]):
  readonly HtmlNode[] | undefined {
  if (!first || Array.isArray(first)) return first;
  const isLine = /^(?:p|div)$/.test(first.tagName) && first.attrs.length === 0;
  return isLine && !first.childNodes.some(isBlock) ? first.childNodes : undefined;
}

/** A task's box stands at the start of a line of text. */
const canBeTask = (item: HtmlElement): boolean =>
  item.attrs.every(
    ({ name, value }) =>
      name !== 'data-checked' ||
      (/^(?:true|false)$/.test(value) &&
        (item.childNodes.length === 0 || !!firstLineOf(partsOf(item.childNodes)))),
  );

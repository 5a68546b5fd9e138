import {
  escapeHtml,
  ɵTEXT_BLOCKS as TEXT_BLOCKS,
  ɵVOIDS as VOIDS,
  ɵescapeText as escapeText,
} from 'ngx-quire/document';
import { isBlock, keepsSpaces } from '../html/shown';
import { isElement, isText } from '../html/tree';
import type { HtmlElement, HtmlNode } from '../html/tree';
import { entityOf } from './escape';

// Markdown takes a tag with any other name, such as Word's `o:p`, for text.
const TAG_NAME = /^[a-z][a-z\d-]*$/i;
const ATTRIBUTE_NAME = /^[a-z_:][\w.:-]*$/i;

/** Their children get a line each, for people to read. */
const STRUCTURE = /^(?:dl|figure|ol|table|tbody|tfoot|thead|ul)$/;

/** At a line's start, these tags begin a block of HTML, in which Markdown is not read. */
export const BLOCK_TAG = /^<\/?(?:iframe|menuitem|optgroup|option|source|textarea|track)[ >]/;

/** So does any tag that has the first line to itself. */
export const LONE_TAG = /^<[a-z][a-z\d-]*(?: [^<>]*)?>$/i;

export const hasTag = ({ tagName }: HtmlElement): boolean => TAG_NAME.test(tagName);

export function startTag({ tagName, attrs }: HtmlElement): string {
  const attributes = attrs
    .filter(({ name }) => ATTRIBUTE_NAME.test(name))
    .map(
      ({ prefix, name, value }) => ` ${prefix ? `${prefix}:` : ''}${name}="${escapeHtml(value)}"`,
    );
  return `<${tagName}${attributes.join('').replace(/[\n\r]/g, entityOf)}>`;
}

function write(node: HtmlNode, escape: (text: string) => string, hasLines: boolean): string {
  if (isText(node)) return escape(escapeText(node.value));
  if (!isElement(node)) return '';
  const { tagName, childNodes } = node;
  if (VOIDS.has(tagName)) return startTag(node);
  const mayBreak = hasLines && !keepsSpaces(node);
  const children = childNodes.map((child) => write(child, escape, mayBreak));
  if (!hasTag(node)) return children.join('');
  const isStructure = mayBreak && STRUCTURE.test(tagName) && childNodes.every(isBlock);
  let content = isStructure ? ['', ...children, ''].join('\n') : children.join('');
  if (!content && TEXT_BLOCKS.has(tagName)) content = '<br>';
  // Parsers discard the first newline after these tags.
  if (/^(?:pre|textarea)$/.test(tagName) && /^(?:\n|&#10;)/.test(content))
    content = `&#10;${content}`;
  return `${startTag(node)}${content}</${tagName}>`;
}

/** HTML for a block of its own. It has no blank line, which would end that block. */
export const blockHtml = (nodes: readonly HtmlNode[]): string =>
  nodes
    .map((node) => write(node, (text) => text.replace(/\r/g, entityOf), true))
    .join('')
    .replace(/\n(?=[\t ]*(?:\n|$))/g, entityOf);

/** HTML within a line, where Markdown is read between the tags. Entities work in raw text too. */
export const inlineHtml = (element: HtmlElement): string =>
  write(element, (text) => text.replace(/[\\`*_~[\]@:\n\r]|(?<=www)\./gi, entityOf), false);

// Quill, Tiptap, ngx-editor and Lexical show every space and tab, by a style that is not in what they store.
import {
  attributeOf,
  createElement,
  createText,
  isElement,
  isText,
  setChildren,
} from '../html/tree';
import type { HtmlElement, HtmlNode, HtmlParent } from '../html/tree';
import { is, isBlankText, isBlock, isOpaque } from './elements';

export const keepsSpaces = (element: HtmlElement): boolean =>
  is(element, 'pre', 'textarea') ||
  /white-space(?:-collapse)?: ?(?:pre|break-spaces)/.test(attributeOf(element, 'style') ?? '');

const tab = (text: string): HtmlElement =>
  createElement('span', { style: 'white-space: pre-wrap;' }, [createText(text)]);

/** Writes spaces and tabs so that they show without that style. */
export function showSpaces(root: HtmlParent): void {
  // Whether a space here would collapse.
  let collapses = true;

  const nextSpace = (): string => {
    collapses = !collapses;
    return collapses ? ' ' : '\u00a0';
  };

  const respell = (text: string): HtmlNode[] =>
    // These editors write no newlines, so a newline with its indent is the layout of the source.
    text.split(/([ \t\r\n]+)/).flatMap((part, index): HtmlNode[] => {
      if (index % 2 === 0 || part.includes('\n')) {
        if (part) collapses = index % 2 === 1;
        return [createText(part)];
      }
      return part.split(/(\t+)/).map((each) => {
        if (!each.includes('\t')) return createText(each.replace(/ /g, nextSpace));
        collapses = false;
        return tab(each);
      });
    });

  const visit = (parent: HtmlParent): void => {
    const hasBlocks = parent.childNodes.some(isBlock);
    const children = parent.childNodes.flatMap((child): HtmlNode[] => {
      if (isText(child) && !(hasBlocks && isBlankText(child))) {
        if (/[\t\n]| {2}/.test(child.value) || (collapses && child.value.startsWith(' ')))
          return respell(child.value);
        if (child.value) collapses = child.value.endsWith(' ');
      } else if (isElement(child)) {
        if (isBlock(child)) collapses = true;
        if (isOpaque(child) || keepsSpaces(child) || is(child, 'img', 'iframe')) collapses = false;
        else visit(child);
        if (isBlock(child) || is(child, 'br')) collapses = true;
      }
      return [child];
    });
    setChildren(parent, children);
  };

  visit(root);
}

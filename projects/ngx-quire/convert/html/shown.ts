import {
  ɵATOM as ATOM,
  ɵBLOCKS as BLOCKS,
  ɵOBJECTS as OBJECTS,
  ɵVOIDS as VOIDS,
  ɵdeclarationsOf as declarationsOf,
} from 'ngx-quire/document';
import type { Warnings } from '../warnings';
import { attributeOf, createText, isElement, isText, setChildren } from './tree';
import type { HtmlElement, HtmlNode, HtmlParent, HtmlText } from './tree';

const UNSHOWN =
  /^(?:base|basefont|bgsound|datalist|keygen|link|meta|noembed|noframes|noscript|param|script|style|template|title)$/;
const OLD_PRE = /^(?:listing|plaintext|xmp)$/;

export const isNamed = (node: HtmlNode | undefined, name: string): boolean =>
  node?.nodeName === name;

export const isWidget = (element: HtmlElement): boolean => attributeOf(element, ATOM) !== undefined;

/** It stands in a line as one thing, whatever it holds. */
export const isObject = ({ tagName }: HtmlElement): boolean =>
  OBJECTS.has(tagName) || VOIDS.has(tagName) || /^(?:canvas|object|select|textarea)$/.test(tagName);

const isBlockName = (name: string): boolean =>
  BLOCKS.has(name) || /^(?:dialog|dir|form|search)$/.test(name);

export const isBlockItself = (node: HtmlNode | undefined): boolean =>
  isBlockName(node?.nodeName ?? '');

/** A block, or an inline element around one, such as a link around a card. */
export const isBlock = (node: HtmlNode): boolean =>
  isElement(node) &&
  (isBlockName(node.tagName) || (!isObject(node) && node.childNodes.some(isBlock)));

/** The blocks among the nodes, and the lines between those. */
export function partsOf(nodes: readonly HtmlNode[]): (HtmlElement | HtmlNode[])[] {
  const parts: (HtmlElement | HtmlNode[])[] = [];
  for (const node of nodes) {
    const last = parts.at(-1);
    if (isBlock(node)) parts.push(node as HtmlElement);
    else if (Array.isArray(last)) last.push(node);
    else parts.push([node]);
  }
  return parts;
}

/** The declarations of the element's `style`, by name. */
export function stylesOf(element: HtmlElement): Map<string, string> {
  const styles = new Map<string, string>();
  if (element.attrs.length === 0) return styles;
  for (const declaration of declarationsOf(attributeOf(element, 'style') ?? '')) {
    const colon = declaration.indexOf(':');
    const value = declaration.slice(colon + 2, -1);
    styles.set(
      declaration.slice(0, colon),
      declaration.startsWith('--') ? value : value.toLowerCase(),
    );
  }
  return styles;
}

export const keepsSpaces = (element: HtmlElement): boolean =>
  element.tagName === 'pre' ||
  element.tagName === 'textarea' ||
  /white-space(?:-collapse)?\s*:\s*(?:pre|break-spaces)/i.test(attributeOf(element, 'style') ?? '');

/** Follows a browser's rules for the spaces in a line, and for a break at its end. */
class SpaceCollapser {
  /** Breaks that show nothing. */
  readonly fillers = new Set<HtmlNode>();
  private isLineEmpty = true;
  private endingInSpace?: HtmlText;
  private finalBreak?: HtmlNode;

  visit(parent: HtmlParent, isKept: boolean): void {
    for (const node of parent.childNodes) {
      if (isText(node)) this.visitText(node, isKept);
      else if (isElement(node) && !UNSHOWN.test(node.tagName)) this.visitElement(node, isKept);
    }
  }

  endBlock(): void {
    if (this.finalBreak) this.fillers.add(this.finalBreak);
    this.endLine();
  }

  private visitText(text: HtmlText, isKept: boolean): void {
    if (!isKept) {
      text.value = text.value.replace(/[\t\n\f\r ]{2,}|[\t\n\f\r]/g, ' ');
      if (text.value[0] === ' ' && (this.isLineEmpty || this.endingInSpace))
        text.value = text.value.slice(1);
    }
    if (!text.value) return;
    this.addContent();
    if (!isKept && text.value.endsWith(' ')) this.endingInSpace = text;
    if (isKept && text.value.endsWith('\n')) this.isLineEmpty = true;
  }

  private visitElement(element: HtmlElement, isKept: boolean): void {
    if (OLD_PRE.test(element.tagName)) element.tagName = element.nodeName = 'pre';
    const keeps = isKept || keepsSpaces(element);
    if (element.tagName === 'br') {
      const followsContent = !this.isLineEmpty;
      this.endLine();
      if (followsContent) this.finalBreak = element;
    } else if (isBlockName(element.tagName)) {
      this.endBlock();
      this.visit(element, keeps);
      this.endBlock();
    } else if (isObject(element) || isWidget(element)) {
      // A parser reads a frame's content as raw text, which is never shown.
      if (element.tagName === 'iframe') element.childNodes = [];
      this.addContent();
      this.visit(element, keeps);
      this.addContent();
    } else {
      this.visit(element, keeps);
      if (element.childNodes.length === 0 && hasIdentity(element)) this.addContent();
    }
  }

  private addContent(): void {
    this.isLineEmpty = false;
    this.endingInSpace = this.finalBreak = undefined;
  }

  private endLine(): void {
    if (this.endingInSpace) this.endingInSpace.value = this.endingInSpace.value.slice(0, -1);
    this.isLineEmpty = true;
    this.endingInSpace = this.finalBreak = undefined;
  }
}

/** Whether an element is worth keeping when it is empty, as anchors and icons are. */
const hasIdentity = ({ attrs }: HtmlElement): boolean =>
  attrs.some(({ name }) => /^(?:id|name|class|data-.*)$/.test(name));

function isShown(element: HtmlElement, warnings?: Warnings): boolean {
  const { tagName, childNodes } = element;
  if (tagName === 'script') warnings?.add('unsafe', 'A script was left out.');
  if (tagName === 'style') warnings?.add('styles', 'A style sheet was left out.');
  if (UNSHOWN.test(tagName)) return false;
  return childNodes.length > 0 || isBlockName(tagName) || isObject(element) || hasIdentity(element);
}

function prune(parent: HtmlParent, fillers: ReadonlySet<HtmlNode>, warnings?: Warnings): void {
  const kept: HtmlNode[] = [];
  for (const node of parent.childNodes) {
    const last = kept.at(-1);
    if (isText(node)) {
      if (last && isText(last)) kept[kept.length - 1] = createText(last.value + node.value);
      else if (node.value) kept.push(node);
    } else if (isElement(node) && !fillers.has(node)) {
      const isDrawing = node.tagName === 'svg' || node.tagName === 'math';
      if (!isDrawing) prune(node, fillers, warnings);
      if (isShown(node, warnings)) kept.push(node);
    }
  }
  setChildren(parent, kept);
}

/**
 * Leaves what a browser shows: no comments, scripts or empty formats, and only the spaces and
 * breaks that take room. Text that still has a newline after that stands where spaces are kept.
 */
export function keepShown(root: HtmlParent, warnings?: Warnings): void {
  const collapser = new SpaceCollapser();
  collapser.visit(root, false);
  collapser.endBlock();
  prune(root, collapser.fillers, warnings);
}

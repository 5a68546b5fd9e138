import { isSafeLink } from 'ngx-quire/document';
import { ɵisSafeSource as isSafeSource } from 'ngx-quire/document/tree';
import { childrenOf, gridOf, isHeaderRow } from '../html/grid';
import {
  addressOfPlayer,
  alignmentOf,
  boxOf,
  codeOf,
  integerOf,
  isCheckbox,
  isList,
  isPlayer,
  itemsOf,
  placeholderOf,
  takeTick,
  MAX_NESTING,
  wordsOfDrawing,
} from '../html/parts';
import { isBlock, isBlockItself, isNamed, partsOf } from '../html/shown';
import { attributeOf, createElement, createText, isElement, isText, textOf } from '../html/tree';
import type { HtmlElement, HtmlNode } from '../html/tree';
import type { Warnings } from '../warnings';
import { MAX_LIST_NUMBER, holderOfCode, isEmptyLine, isPlainText, languageOf } from './blocks';
import { EMPHASES, marksOf } from './emphasis';
import type { Marks } from './emphasis';
import { reportLosses } from './losses';

/** A card's link repeats on its lines, but not on a whole page's. */
const MAX_LINKED_LINES = 20;

/** The formats of the elements around a text. They are put on the text itself, as Markdown has none around blocks. */
interface Formats {
  readonly marks: Marks;
  readonly isCode?: boolean;
  readonly isInLink?: boolean;
  /** A link around blocks, which goes on their lines. */
  readonly link?: { readonly attributes: Record<string, string>; lines: number };
  /** How many lists and quotes there are around it. */
  readonly depth: number;
}

function attributesOf(element: HtmlElement, ...names: string[]): Record<string, string> {
  const kept = element.attrs.filter(({ name }) => names.includes(name));
  return Object.fromEntries(kept.map(({ name, value }) => [name, value]));
}

function formatted(node: HtmlNode, { marks, isCode }: Formats): HtmlNode {
  let result = isCode && isText(node) ? createElement('code', {}, [node]) : node;
  for (const { bit, tag } of EMPHASES) if (marks & bit) result = createElement(tag, {}, [result]);
  return result;
}

/** Rebuilds a tree with only what Markdown can say. Every word stays, and each loss is reported. */
export class Simplifier {
  constructor(private readonly warnings: Warnings) {}

  simplify(
    nodes: readonly HtmlNode[],
    formats: Formats = { marks: 0, depth: 0 },
    into: HtmlNode[] = [],
  ): HtmlNode[] {
    const { link } = formats;
    for (const part of link ? partsOf(nodes) : [nodes]) {
      if (link && Array.isArray(part)) {
        const line = this.simplify(part, { ...formats, link: undefined });
        if (link.lines++ < MAX_LINKED_LINES) into.push(createElement('a', link.attributes, line));
        else line.forEach((node) => into.push(node));
        if (link.lines === MAX_LINKED_LINES + 1)
          this.warnings.add('links', `A link around blocks was kept on ${MAX_LINKED_LINES} lines.`);
        continue;
      }
      for (const node of [part].flat()) {
        if (isText(node)) this.addText(node.value, formats, into);
        else if (isElement(node)) this.addElement(node, formats, into);
      }
    }
    return into;
  }

  private addText(text: string, formats: Formats, into: HtmlNode[]): void {
    text.split(/\r\n?|\n/).forEach((line, index) => {
      if (index > 0) into.push(createElement('br'));
      if (line) into.push(formatted(createText(line), formats));
    });
  }

  private addElement(element: HtmlElement, outer: Formats, into: HtmlNode[]): unknown {
    const { tagName, childNodes } = element;
    const placeholder = placeholderOf(element);
    if (placeholder) return this.addText(placeholder, { ...outer, isCode: false }, into);
    reportLosses(element, this.warnings);
    const isCode = outer.isCode || /^(?:code|kbd|samp|tt)$/.test(tagName);
    const nests = tagName === 'blockquote' || isList(element);
    const depth = outer.depth + (nests ? 1 : 0);
    const formats = { ...outer, isCode, depth, marks: outer.marks | marksOf(element) };
    if (nests && depth > MAX_NESTING) {
      this.warnings.add(
        'formatting',
        `A list or a quote past ${MAX_NESTING} levels became paragraphs.`,
      );
      return into.push(createElement('div', {}, this.simplify(childNodes, formats)));
    }
    if (tagName === 'br' || tagName === 'hr') return into.push(createElement(tagName));
    if (tagName === 'a') return this.addLink(element, formats, into);
    if (tagName === 'img') return this.addPicture(element, formats, into);
    if (tagName === 'pre') return into.push(this.code(element));
    if (tagName === 'table') return this.addTable(element, formats, into);
    if (isList(element)) return this.addList(element, formats, into);
    if (isPlayer(element)) return this.addPlayer(element, formats, into);
    if (tagName === 'svg') return this.addText(wordsOfDrawing(element), formats, into);
    if (isCheckbox(element)) return this.addText(boxOf(element), formats, into);
    if (/^h[1-6]$/.test(tagName))
      return into.push(createElement(tagName, {}, this.oneLine(childNodes, formats)));
    if (!isBlockItself(element)) return this.simplify(childNodes, formats, into);
    const children = this.simplify(childNodes, formats);
    const isKept = tagName === 'blockquote' || (tagName === 'p' && !children.some(isBlock));
    return into.push(createElement(isKept ? tagName : 'div', {}, children));
  }

  private addLink(element: HtmlElement, formats: Formats, into: HtmlNode[]): unknown {
    const { childNodes } = element;
    const address = attributeOf(element, 'href');
    if (address === undefined || !isSafeLink(address) || formats.isInLink)
      return this.simplify(childNodes, formats, into);
    const attributes = attributesOf(element, 'href', 'title');
    const inside = { ...formats, isInLink: true };
    return childNodes.some(isBlock)
      ? this.simplify(childNodes, { ...inside, link: { attributes, lines: 0 } }, into)
      : into.push(createElement('a', attributes, this.simplify(childNodes, inside)));
  }

  private addPicture(element: HtmlElement, formats: Formats, into: HtmlNode[]): unknown {
    const address = attributeOf(element, 'src');
    if (address && isSafeSource(address)) {
      const picture = createElement('img', attributesOf(element, 'src', 'alt', 'title'));
      return into.push(formatted(picture, formats));
    }
    this.warnings.add(
      'pictures',
      'A picture without a usable address became its alternative text.',
    );
    return this.addText(attributeOf(element, 'alt') ?? '', formats, into);
  }

  private addPlayer(element: HtmlElement, formats: Formats, into: HtmlNode[]): void {
    const href = addressOfPlayer(element);
    const name = attributeOf(element, 'title') || href || '';
    const link = createElement('a', href ? { href } : {}, [createText(name)]);
    this.addLink(link, formats, into);
  }

  private code(pre: HtmlElement): HtmlElement {
    const holder = holderOfCode(pre);
    if (!holder.childNodes.every(isPlainText))
      this.warnings.add('formatting', 'Formatting within a code block was left out.');
    const language = languageOf(pre) ?? languageOf(holder);
    const text = createText(`${codeOf(pre).replace(/\r\n?/g, '\n')}\n`);
    return createElement('pre', language ? { class: `language-${language}` } : {}, [text]);
  }

  private addList(list: HtmlElement, formats: Formats, into: HtmlNode[]): void {
    const items = itemsOf(list).map((item) => {
      reportLosses(item, this.warnings);
      const tick = takeTick(item);
      const children = this.simplify(item.childNodes, {
        ...formats,
        marks: formats.marks | marksOf(item),
      });
      if (tick === undefined) return createElement('li', {}, children);
      // A task's box needs a line to stand in.
      if (children[0] && isBlock(children[0]) && !isNamed(children[0], 'p'))
        children.unshift(createElement('br'));
      return createElement('li', { 'data-checked': `${tick}` }, children);
    });
    if (items.length === 0) return;
    const start = Math.max(
      Math.min(integerOf(list, 'start') ?? 1, MAX_LIST_NUMBER - items.length),
      0,
    );
    const isOrdered = list.tagName === 'ol';
    into.push(
      createElement(isOrdered ? 'ol' : 'ul', isOrdered ? { start: `${start}` } : {}, items),
    );
  }

  private addTable(table: HtmlElement, formats: Formats, into: HtmlNode[]): void {
    const { warnings } = this;
    this.simplify(childrenOf(table, /^caption$/), formats, into);
    for (const group of childrenOf(table, /^colgroup$/)) reportLosses(group, warnings);
    const grid = gridOf(table).filter(({ cells }) => cells.length > 0);
    if (grid.length === 0) return;
    const hasHeader = isHeaderRow(grid[0]);
    if (!hasHeader) warnings.add('tables', 'A table without a header row got an empty one.');

    const alignments = new Map<number, string | null>();
    const rows = grid.map(({ element: row, cells }, top) => {
      reportLosses(row, warnings);
      const lines: HtmlNode[][] = [];
      for (const { element, left } of cells) {
        reportLosses(element, warnings);
        if (element.tagName === 'th' && (top > 0 || !hasHeader))
          warnings.add('tables', 'A header cell outside the header row became a plain one.');
        const alignment = alignmentOf(element);
        if (!alignments.has(left)) alignments.set(left, alignment);
        else if (alignments.get(left) !== alignment)
          warnings.add('tables', 'A cell took the alignment of its column.');
        while (lines.length < left) lines.push([]);
        lines.push(
          this.oneLine(element.childNodes, { ...formats, marks: formats.marks | marksOf(element) }),
        );
      }
      return lines;
    });
    if (!hasHeader) rows.unshift([]);
    const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
    // A reader fills short rows, so they stay short where filling would multiply the table.
    const size = rows.reduce((sum, { length }) => sum + length, 0);
    for (const row of width * rows.length > size * 10 ? [rows[0]] : rows)
      while (row.length < width) row.push([]);

    const cell = (line: HtmlNode[], top: number, left: number): HtmlElement => {
      const align = alignments.get(left);
      return createElement(top === 0 ? 'th' : 'td', align ? { align } : {}, line);
    };
    const body = rows.map((lines, top) =>
      createElement(
        'tr',
        {},
        lines.map((line, left) => cell(line, top, left)),
      ),
    );
    into.push(createElement('table', {}, [createElement('tbody', {}, body)]));
  }

  /** For a heading or a cell, which can hold no blocks. */
  private oneLine(nodes: readonly HtmlNode[], formats: Formats): HtmlNode[] {
    const line: HtmlNode[] = [];
    let lines = 0;
    let hasStructure = false;
    const add = (children: readonly HtmlNode[]): void => {
      for (const part of partsOf(children)) {
        if (!Array.isArray(part)) {
          hasStructure ||= !/^(?:p|div)$/.test(part.tagName);
          const code = part.tagName === 'pre' && textOf(part).trim().replace(/\s+/g, ' ');
          add(
            code
              ? [createElement('code', {}, [createText(code)])]
              : part.tagName === 'pre'
                ? []
                : part.childNodes,
          );
        } else if (!isEmptyLine(part)) {
          if (lines++ > 0) line.push(createText(' '));
          for (const node of part) line.push(node);
        }
      }
    };
    add(this.simplify(nodes, formats));
    if (lines > 1 || hasStructure)
      this.warnings.add('tables', 'The blocks in a cell or a heading became one line.');
    return line;
  }
}

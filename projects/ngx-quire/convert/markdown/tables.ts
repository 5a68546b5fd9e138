import type { Table } from 'mdast';
import { gridOf } from '../html/grid';
import { alignmentOf } from '../html/parts';
import { isBlock, isNamed, stylesOf } from '../html/shown';
import type { HtmlElement, HtmlNode } from '../html/tree';
import type { Context } from './context';
import { written } from './mdast';
import { hasOnly } from './read-line';
import { writeLine } from './write-line';

/** What the table button writes says only that the table fills the line. */
export const isDefaultTableStyle = (name: string, value: string): boolean =>
  /^(?:table-layout:fixed|width:100%|border-collapse:collapse)$/.test(`${name}:${value}`);

const isPlainCell = (cell: HtmlElement): boolean =>
  cell.attrs.every(({ name, value }) => {
    if (name === 'style') return alignmentOf(cell) && stylesOf(cell).size === 1;
    if (name === 'align') return alignmentOf(cell);
    return /^(?:colspan=1|rowspan=1|scope=col)$/.test(`${name}=${value}`);
  });

/** A cell's one line, which may stand in a paragraph. */
function lineOf({ childNodes }: HtmlElement): readonly HtmlNode[] | undefined {
  const only = childNodes.length === 1 ? (childNodes[0] as HtmlElement) : undefined;
  const nodes = only?.nodeName === 'p' && only.attrs.length === 0 ? only.childNodes : childNodes;
  if (nodes.some(isBlock)) return undefined;
  return nodes.length === 1 && isNamed(nodes[0], 'br') ? [] : nodes;
}

const isPlainSection = (section: HtmlElement): boolean =>
  /^(?:thead|tbody)$/.test(section.nodeName) &&
  section.attrs.length === 0 &&
  (section.tagName === 'tbody' || section.childNodes.length === 1);

/** The table with pipes, or `undefined` if those cannot say it. */
export function pipeTable(table: HtmlElement, context: Context): Table | undefined {
  const isPlain =
    hasOnly(table, /^style$/) &&
    [...stylesOf(table)].every((style) => isDefaultTableStyle(...style)) &&
    (table.childNodes as HtmlElement[]).every(isPlainSection);
  const rows = isPlain ? gridOf(table) : [];
  const align = rows[0]?.cells.map(({ element }) => alignmentOf(element)) ?? [];
  const fits = rows.every(
    ({ element: row, cells }, top) =>
      row.attrs.length === 0 &&
      (cells.length === align.length || !context.allowsHtml) &&
      cells.every(
        ({ element }, left) =>
          element.tagName === (top === 0 ? 'th' : 'td') &&
          isPlainCell(element) &&
          alignmentOf(element) === align[left] &&
          lineOf(element),
      ),
  );
  if (align.length === 0 || !fits) return undefined;
  const cellText = (cell: HtmlElement): string =>
    writeLine(lineOf(cell) ?? [], 'cell', context).replaceAll('|', '\\|');
  return {
    type: 'table',
    align,
    children: rows.map(({ cells }) => ({
      type: 'tableRow',
      children: cells.map(({ element }) => ({
        type: 'tableCell',
        children: written(cellText(element)),
      })),
    })),
  };
}

import {
  ɵBLOCKS as BLOCKS,
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵisElement as isElement,
  ɵserialize as serialize,
  ɵsetHtml as setHtml,
} from 'ngx-quire/document';
import { ɵhasContent as hasContent } from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { ɵemptyCell as emptyCell } from 'ngx-quire/editing/keys';
import { insertColumns, removeColumns } from './columns';
import { TableGrid, cellsOf, indexes } from './grid';
import type { Cell } from './grid';
import { unmerge } from './merge';
import { checkSize } from './refusal';
import { insertRows, removeRows } from './rows';
import { rangeIn, tableSelection } from './selection';
import { ColumnWidths } from './widths';

export interface CopiedCells {
  readonly html: string;
  /** Tabs between the cells and a line for each row, as spreadsheets have it. */
  readonly text: string;
}

function linesOf(node: Node): string {
  if (!isElement(node)) return node.nodeValue ?? '';
  if (node.localName === 'br') return '\n';
  return [...node.childNodes].reduce((text, child) => {
    const isBlock = BLOCKS.has(child.nodeName.toLowerCase());
    const endLine = (lines: string): string => (isBlock ? lines.replace(/[^\n]$/, '$&\n') : lines);
    return endLine(endLine(text) + linesOf(child));
  }, '');
}

function fieldOf({ element }: Cell): string {
  const text = linesOf(element).replace(/\n$/, '').replaceAll('\u00a0', ' ');
  return /[\t\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The selected cells, as a table of their own. */
export function copyCells(target: EditTarget): CopiedCells | undefined {
  const selection = tableSelection(target);
  if (!selection) return undefined;
  const { top, left, bottom, right } = selection.area;
  const { body } = target.root.ownerDocument.implementation.createHTMLDocument();
  const table = body.appendChild(body.ownerDocument.importNode(selection.grid.table, true));
  const grid = new TableGrid(table, target.artefacts);
  table.deleteCaption();
  removeRows(grid, bottom, grid.rows.length);
  removeRows(grid, 0, top);
  removeColumns(grid, right, grid.width);
  removeColumns(grid, 0, left);
  grid.write();
  const html = serialize(body, target.artefacts, 'live');

  // Read again, so that the text has nothing of the engine's.
  setHtml(body, html);
  const slots = new TableGrid(body.firstElementChild as HTMLTableElement, NO_ARTEFACTS).slots();
  const lines = slots.map((cells, row) =>
    cells.map((cell, at) => (cell?.top === row && cell.left === at ? fieldOf(cell) : '')),
  );
  return { html, text: lines.map((fields) => fields.join('\t')).join('\n') };
}

/** The table, if pasted blocks hold nothing but its cells. */
export function cellsAmong(blocks: readonly Element[]): HTMLTableElement | undefined {
  const [first, ...others] = blocks.filter(hasContent);
  if (!first || others.length > 0) return undefined;
  if (first.matches('div, figure')) {
    const hasText = [...first.childNodes].some((node) => !isElement(node) && hasContent(node));
    return hasText ? undefined : cellsAmong([...first.children]);
  }
  const table = first as HTMLTableElement;
  const isCells = first.localName === 'table' && !(table.caption && hasContent(table.caption));
  return isCells && [...table.rows].some((row) => cellsOf(row).length > 0) ? table : undefined;
}

/** Moves a table's cells into those from the first selected one on, which keep their look. The table grows if it must. */
export function pasteCells(target: EditTarget, table: HTMLTableElement): Range | undefined {
  const selection = tableSelection(target);
  if (!selection) return undefined;
  const { grid } = selection;
  const source = new TableGrid(table, NO_ARTEFACTS);
  const { top, left } = selection.area;
  const area = { top, left, bottom: top + source.rows.length, right: left + source.width };
  const [height, { width }] = [grid.rows.length, grid];
  checkSize(Math.max(height, area.bottom), Math.max(width, area.right));
  if (area.right > width) insertColumns(grid, width - 1, 'after', area.right - width);
  if (area.bottom > height) insertRows(grid, height - 1, 'below', area.bottom - height);

  const widths = new ColumnWidths(grid);
  for (const cell of grid.cellsIn(area)) unmerge(grid, cell);
  const slots = grid.slots();
  const sectionEnds: number[] = [];
  for (const row of indexes(top, area.bottom))
    sectionEnds[row] = sectionEnds[row - 1] > row ? sectionEnds[row - 1] : grid.sectionEnd(row);
  const covered: Cell[] = [];
  const filled = source.cells.map((pasted) => {
    const [row, column] = [top + pasted.top, left + pasted.left];
    const cell = slots[row][column] ?? grid.addCell(row, column);
    cell.bottom = Math.min(top + pasted.bottom, sectionEnds[row]);
    cell.right = left + pasted.right;
    for (const each of indexes(row, top + pasted.bottom)) {
      for (const other of slots[each].slice(column, cell.right)) {
        if (other) emptyCell(other.element);
        if (other && other !== cell && each < cell.bottom) covered.push(other);
      }
    }
    return [cell.element, pasted.element];
  });
  grid.removeCells(covered);
  widths.write();
  grid.write();

  const named = [...table.querySelectorAll('[id]')];
  const ids = new Set(
    named.length ? [...target.root.querySelectorAll('[id]')].map(({ id }) => id) : [],
  );
  for (const element of named) if (ids.has(element.id)) element.removeAttribute('id');
  for (const [cell, pasted] of filled)
    if (pasted.hasChildNodes()) cell.replaceChildren(...pasted.childNodes);
  return rangeIn(filled[filled.length - 1][0], 'end', target);
}

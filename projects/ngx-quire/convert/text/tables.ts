import { gridOf, isHeaderRow } from '../html/grid';
import type { GridCell } from '../html/grid';
import { alignmentOf } from '../html/parts';
import { attributeOf, isElement } from '../html/tree';
import type { HtmlElement } from '../html/tree';
import { widthOf } from './width';

const SEPARATOR = ' | ';

/** Longer text is wrapped at its spaces. A longer word, such as an address, sticks out. */
const MAX_COLUMN_WIDTH = 40;

/** How many times its text a table may grow by padding, which one tall or wide row can make quadratic. */
const MAX_GROWTH = 50;

interface Cell extends GridCell {
  readonly lines: readonly string[];
}

function wrapped(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line];
  const lines: string[] = [];
  let current = '';
  let used = 0;
  // Chinese and Japanese have no spaces, and break before any letter.
  for (const word of line.split(/(?<= )(?! )|(?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/u)) {
    if (current.trim() && used + widthOf(word.trimEnd()) > width) {
      lines.push(current.trimEnd());
      current = '';
      used = 0;
    }
    current += word;
    used += widthOf(word);
  }
  return [...lines, current];
}

const spanned = (width: number, columns: number): number =>
  columns * (width + SEPARATOR.length) - SEPARATOR.length;

/** Where each column starts, and where one more would. */
function edgesOf(cells: readonly Cell[]): number[] {
  const endingAt: Cell[][] = [[]];
  for (const cell of cells) (endingAt[cell.left + cell.columns] ??= []).push(cell);
  const edges = [0];
  for (let end = 1; end < endingAt.length; end++) {
    edges[end] = edges[end - 1] + SEPARATOR.length;
    for (const { lines, left, columns } of endingAt[end] ?? []) {
      const widest = lines.reduce((most, line) => Math.max(most, widthOf(line)), 1);
      const width = Math.min(widest, spanned(MAX_COLUMN_WIDTH, columns));
      edges[end] = Math.max(edges[end], edges[left] + width + SEPARATOR.length);
    }
  }
  return edges;
}

const heightOf = (row: readonly Cell[]): number =>
  row.reduce((most, { lines }) => Math.max(most, lines.length), 1);

function lineOf(row: readonly Cell[], index: number, edges: readonly number[]): string {
  const padded = (text: string, from: number, to: number, share = 0): string => {
    const room = Math.max(edges[to] - edges[from] - SEPARATOR.length - widthOf(text), 0);
    const before = Math.floor(room * share);
    return ' '.repeat(before) + text + ' '.repeat(room - before);
  };
  const pieces: string[] = [];
  let column = 0;
  for (const { element, lines, left, columns } of row) {
    // Under a cell that reaches down from a row above.
    for (; column < left; column++) pieces.push(padded('', column, column + 1));
    const share = { left: 0, center: 0.5, right: 1 }[alignmentOf(element) ?? 'left'];
    pieces.push(padded(lines[index] ?? '', left, (column = left + columns), share));
  }
  return pieces.join(SEPARATOR).trimEnd();
}

/** A table in columns, for a font of fixed width. One that only lays out a page is its cells in turn. */
export function tableLines(
  table: HtmlElement,
  linesOf: (cell: HtmlElement, isLayout: boolean) => string[],
): string[] {
  const grid = gridOf(table).filter(({ cells }) => cells.length > 0);
  const isOneColumn = grid.every(({ cells }) => cells.length === 1) && !grid.some(isHeaderRow);
  const isLayout = isOneColumn || laysOutPage(table);
  const contents = grid.map(({ cells }) =>
    cells.map((cell) => ({ ...cell, lines: linesOf(cell.element, isLayout) })),
  );
  if (isLayout) {
    const filled = contents.flat().filter(({ lines }) => lines.some((line) => line.trim()));
    const hasBlocks = filled.some(({ lines }) => lines.length > 1);
    return filled.flatMap(({ lines }, at) => (at > 0 && hasBlocks ? ['', ...lines] : lines));
  }

  const rows = contents.map((row) =>
    row.map((cell): Cell => {
      const width = spanned(MAX_COLUMN_WIDTH, cell.columns);
      return {
        ...cell,
        lines: cell.lines.flatMap((line) => wrapped(line.replaceAll('\t', '  '), width)),
      };
    }),
  );
  const cells = rows.flat();
  const edges = edgesOf(cells);
  const size = cells.reduce(
    (sum, { lines }) => sum + lines.join('\n').length + SEPARATOR.length,
    0,
  );
  const height = rows.reduce((sum, row) => sum + heightOf(row), 0);
  if (height * edges[edges.length - 1] > MAX_GROWTH * size)
    return contents.map((row) =>
      row
        .map(({ lines }) => lines.join(' '))
        .join(SEPARATOR)
        .trimEnd(),
    );

  const rule = edges
    .slice(1)
    .map((edge, column) => '-'.repeat(edge - edges[column] - SEPARATOR.length))
    .join('-+-');
  // Without rules, nobody could tell a row's second line from the next row.
  const hasTallRows = height > rows.length;
  return rows.flatMap((row, top) => {
    const lines = Array.from({ length: heightOf(row) }, (_, index) => lineOf(row, index, edges));
    const next = grid.at(top + 1);
    const endsHeader = isHeaderRow(grid[top]) && !(next && isHeaderRow(next));
    if (endsHeader) return [...lines, hasTallRows ? rule.replaceAll('-', '=') : rule];
    return hasTallRows && next ? [...lines, rule] : lines;
  });
}

const holdsTable = (element: HtmlElement): boolean =>
  element.childNodes.some(
    (node) => isElement(node) && (node.tagName === 'table' || holdsTable(node)),
  );

const laysOutPage = (table: HtmlElement): boolean =>
  /^(?:presentation|none)$/.test(attributeOf(table, 'role') ?? '') || holdsTable(table);

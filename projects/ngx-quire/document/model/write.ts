import { ɵTEXT_BLOCKS as TEXT_BLOCKS, ɵVOIDS as VOIDS } from 'ngx-quire/document';
import { writeInline } from './inline';
import { BREAK, continues, looseEnd } from './lines';
import type { Container, Line } from './lines';
import { keepsSpaces } from './spaces';
import { tablesOf } from './tables';
import type { Part, Table } from './tables';
import { tidy } from './tidy';

interface Open {
  readonly container: Container;
  readonly name: string;
  readonly isKept: boolean;
  /** What was last written directly in it. */
  last: 'nothing' | 'text' | 'block';
}

/** The table, row or cell that the innermost container stands for. */
function partAt(within: readonly Container[], tables: Map<string, Table>): Part | undefined {
  const from = within.map(({ name }) => name).lastIndexOf('table');
  const [tableKey, rowKey, column] = within.slice(from).flatMap(({ key }) => key ?? []);
  const table = tables.get(tableKey);
  const row = table?.rows.get(rowKey);
  return column !== undefined ? row?.cells.get(column) : (row ?? table);
}

const afterTag = (name: string, html: string): string =>
  name === 'pre' && html.startsWith('\n') ? `\n${html}` : html;

export interface Written {
  /** Lines from other people can hold any tag: sanitise it. */
  readonly html: string;
  /** The lines that the HTML has. Each has the very runs of the line that it stands for, if any. */
  readonly shown: readonly Line[];
}

/** Writes any lines, with no DOM. */
export function writeLines(merged: readonly Line[], isInCell = false): Written {
  const lines = tidy(merged);
  const tables = tablesOf(lines);
  const open: Open[] = [];
  const parts: string[] = [];
  const shown: Line[] = [];
  const top: Pick<Open, 'last'> = { last: 'nothing' };
  const closeTo = (depth: number): void => {
    for (const { name, last } of open.splice(depth).reverse()) {
      // A cell can have lost its only line.
      if (last === 'nothing' && TEXT_BLOCKS.has(name)) {
        parts.push(BREAK);
        shown.push({ runs: [], end: looseEnd([]) });
      }
      parts.push(`</${name}>`);
    }
  };
  const enter = (within: readonly Container[]): void => {
    const shared = open.findIndex(
      (each, depth) => !within[depth] || !continues(within[depth], each.container),
    );
    if (shared >= 0) closeTo(shared);
    for (const container of within.slice(open.length)) {
      const start =
        container.key === undefined
          ? undefined
          : partAt(within.slice(0, open.length + 1), tables)?.start;
      const { name, attributes = '' } = start ?? container;
      const tag = `<${name}${attributes}>`;
      const outer = open.at(-1);
      (outer ?? top).last = 'block';
      parts.push(tag);
      open.push({ container, name, isKept: !!outer?.isKept || keepsSpaces(tag), last: 'nothing' });
    }
  };

  for (const line of lines) {
    const { runs, end } = line;
    if (end.kind === 'column') continue;
    enter(end.within);
    if (end.kind === 'start' || end.kind === 'stop') continue;
    const outer = open.at(-1);
    const followsText = !end.name && (outer ?? top).last === 'text';
    // Two people have filled in the same missing cell.
    if (followsText && runs.length === 0) continue;
    shown.push(line);
    const name = end.name || (followsText || !(outer || isInCell) ? 'p' : '');
    const tag = `<${name}${end.attributes}>`;
    const content =
      end.kind === 'text' ? writeInline(runs, !!outer?.isKept || (!!name && keepsSpaces(tag))) : '';
    if (name) parts.push(tag, afterTag(name, content), VOIDS.has(name) ? '' : `</${name}>`);
    else parts.push(outer?.last === 'nothing' ? afterTag(outer.name, content) : content);
    (outer ?? top).last = name ? 'block' : 'text';
  }
  closeTo(0);
  return { html: parts.join(''), shown };
}

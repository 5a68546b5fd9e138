import { ɵTEXT_BLOCKS as TEXT_BLOCKS, ɵVOIDS as VOIDS } from 'ngx-quire/document';
import { writeInline } from './inline';
import { BREAK, continues, looseEnd } from './lines';
import type { Container, Line, LineEnd } from './lines';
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

/** Where a line's text stands in what was written, and how it is spelt there. */
interface Slot {
  /** Indexes in `parts` and in `shown`. */
  readonly part: number;
  readonly shown: number;
  readonly keepsSpaces: boolean;
  /** The element whose start tag is just before it, if any. */
  readonly after: string;
}

export interface Written {
  /** Lines from other people can hold any tag: sanitise it. */
  readonly html: string;
  /** The lines that the HTML has. Each has the very runs of the line that it stands for, if any. */
  readonly shown: readonly Line[];
  /** The HTML in parts, of which each line's text is one. */
  readonly parts: readonly string[];
  /** Where each line's text is, by the lines' ends. */
  readonly slots: ReadonlyMap<LineEnd, Slot>;
  /** Whether the lines needed no repair. */
  readonly wasTidy: boolean;
}

const inlineHtml = new WeakMap<Line['runs'], { html: string; keepsSpaces: boolean }>();

/** Runs never change, so a line that an edit has left alone is not written again. */
function writeText(runs: Line['runs'], { keepsSpaces, after }: Slot): string {
  let known = inlineHtml.get(runs);
  if (known?.keepsSpaces !== keepsSpaces)
    inlineHtml.set(runs, (known = { html: writeInline(runs, keepsSpaces), keepsSpaces }));
  // Parsers discard the first newline after `<pre>`.
  return after === 'pre' && known.html.startsWith('\n') ? `\n${known.html}` : known.html;
}

/**
 * What `writeLines(lines)` gives, from what it gave for `before`, if the two differ only in the text of lines.
 * Repairs depend on which lines are blank, so none may become so, nor cease to be where there were repairs.
 */
export function rewriteText(
  written: Written,
  before: readonly Line[],
  lines: readonly Line[],
): Written | undefined {
  if (lines.length !== before.length) return undefined;
  const parts = written.parts.slice();
  const shown = written.shown.slice();
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const old = before[index];
    if (line === old) continue;
    const slot = line.end === old.end && written.slots.get(line.end);
    if (!slot || line.runs.length === 0) return undefined;
    if (old.runs.length === 0 && !written.wasTidy) return undefined;
    if (shown[slot.shown].runs !== old.runs) return undefined;
    parts[slot.part] = writeText(line.runs, slot);
    shown[slot.shown] = line;
  }
  return { ...written, html: parts.join(''), shown, parts };
}

/** Tidying lists a table's columns anew, so those do not count. */
function haveSameLines(...versions: [readonly Line[], readonly Line[]]): boolean {
  const [a, b] = versions.map((lines) => lines.filter(({ end }) => end.kind !== 'column'));
  return a.length === b.length && a.every((line, index) => line === b[index]);
}

/** Writes any lines, with no DOM. */
export function writeLines(merged: readonly Line[], isInCell = false): Written {
  const lines = tidy(merged);
  const tables = tablesOf(lines);
  const open: Open[] = [];
  const parts: string[] = [];
  const shown: Line[] = [];
  const slots = new Map<LineEnd, Slot>();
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
    if (name) parts.push(tag);
    if (end.kind === 'text') {
      const slot = {
        part: parts.length,
        shown: shown.length - 1,
        keepsSpaces: !!outer?.isKept || (!!name && keepsSpaces(tag)),
        after: name || (outer?.last === 'nothing' ? outer.name : ''),
      };
      slots.set(end, slot);
      parts.push(writeText(runs, slot));
    }
    if (end.kind === 'empty' && end.fallback) parts.push(end.fallback);
    if (name && !VOIDS.has(name)) parts.push(`</${name}>`);
    (outer ?? top).last = name ? 'block' : 'text';
  }
  closeTo(0);
  return { html: parts.join(''), shown, parts, slots, wasTidy: haveSameLines(merged, lines) };
}

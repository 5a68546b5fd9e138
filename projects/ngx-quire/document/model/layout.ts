import { continues, lengthOf } from './lines';
import type { Line, LineEnd } from './lines';
import { extentOf, offsetAt, positionAt } from './positions';
import { rewriteText, writeLines } from './write';
import type { Written } from './write';

/** Lines that are written together: usually those of one top-level block. */
interface Block extends Written {
  readonly lines: readonly Line[];
  readonly length: number;
  readonly extent: number;
}

const sum = (lines: readonly Line[], measure: (line: Line) => number): number =>
  lines.reduce((total, line) => total + measure(line), 0);

/** The blocks as last written, by the end of the first line, which lasts while its text changes. */
const blocksWritten = new WeakMap<LineEnd, Block>();

function blockOf(all: readonly Line[], from: number, to: number): Block {
  const known = blocksWritten.get(all[from].end);
  const isSame =
    known?.lines.length === to - from && known.lines.every((line, at) => line === all[from + at]);
  if (isSame) return known;
  const lines = all.slice(from, to);
  const written: Written = (known && rewriteText(known, known.lines, lines)) ?? writeLines(lines);
  const block = {
    ...written,
    lines,
    length: sum(lines, lengthOf),
    extent: sum(written.shown, extentOf),
  };
  blocksWritten.set(lines[0].end, block);
  return block;
}

const tableOf = ({ end }: Line): string | undefined =>
  end.within.find(({ key }) => key !== undefined)?.key;

function dependsOn(previous: Line, { runs, end }: Line): boolean {
  const open = previous.end.within[0];
  const next = end.within[0];
  const isStray = end.kind !== 'text' && runs.length > 0;
  return isStray || (!!open && !!next && continues(next, open));
}

function blocksOf(lines: readonly Line[]): Block[] {
  // A table that a merge has left in pieces is tidied as a whole.
  const tables = lines.map(tableOf);
  const lastLines = new Map<string | undefined, number>();
  tables.forEach((key, index) => key !== undefined && lastLines.set(key, index));
  const blocks: Block[] = [];
  let from = 0;
  let reach = 0;
  lines.forEach((line, index) => {
    reach = Math.max(reach, lastLines.get(tables[index]) ?? index);
    const next = lines[index + 1];
    if (next && (reach > index || dependsOn(line, next))) return;
    blocks.push(blockOf(lines, from, index + 1));
    from = index + 1;
  });
  return blocks;
}

/** From an offset in one version of a block's lines to the same text in the other, or to what follows it. */
function translate(from: readonly Line[], to: readonly Line[], offset: number): number {
  let first = 0;
  let left = offset;
  while (first < from.length && left >= lengthOf(from[first])) left -= lengthOf(from[first++]);
  // Nearly always, the line is in both.
  const runs = from[first]?.runs;
  let index = to.findIndex((line) => line.runs === runs);
  if (index < 0) {
    const following = new Set(from.slice(first).map((line) => line.runs));
    index = to.findIndex((line) => following.has(line.runs));
    left = 0;
  }
  if (index < 0) return Math.max(sum(to, lengthOf) - 1, 0);
  return sum(to.slice(0, index), lengthOf) + Math.max(left, 0);
}

/** How merged lines show. Of a later version, only the lines that changed are written. */
export class Layout {
  /** HTML that is not sanitised, in pieces of whole blocks. */
  readonly pieces: readonly string[];

  private readonly blocks: readonly Block[];

  constructor(lines: readonly Line[]) {
    this.blocks = blocksOf(lines);
    const pieces = this.blocks.map(({ html }) => html).filter(Boolean);
    this.pieces = pieces.length > 0 ? pieces : ['<p><br></p>'];
  }

  offsetAt(position: number): number {
    let offset = 0;
    let left = position;
    for (const { lines, shown, length, extent } of this.blocks) {
      if (left < extent) return offset + translate(shown, lines, offsetAt(shown, left));
      offset += length;
      left -= extent;
    }
    return offset;
  }

  positionAt(offset: number): number {
    let position = 0;
    let left = offset;
    for (const { lines, shown, length, extent } of this.blocks) {
      if (left < length) return position + positionAt(shown, translate(lines, shown, left));
      position += extent;
      left -= length;
    }
    return position;
  }
}

import { continues, lengthOf } from './lines';
import type { Line } from './lines';
import { extentOf, offsetAt, positionAt } from './positions';
import { writeLines } from './write';
import type { Written } from './write';

/** Lines that are written together: usually those of one top-level block. */
interface Block extends Written {
  readonly lines: readonly Line[];
  readonly length: number;
  readonly extent: number;
}

const sum = (lines: readonly Line[], measure: (line: Line) => number): number =>
  lines.reduce((total, line) => total + measure(line), 0);

/** By first line. Lines never change, so a block of the same ones need not be written again. */
const written = new WeakMap<Line, Block>();

function blockOf(all: readonly Line[], from: number, to: number): Block {
  const known = written.get(all[from]);
  const isSame =
    known?.lines.length === to - from && known.lines.every((line, at) => line === all[from + at]);
  if (isSame) return known;
  const lines = all.slice(from, to);
  const { html, shown } = writeLines(lines);
  const block = { lines, html, shown, length: sum(lines, lengthOf), extent: sum(shown, extentOf) };
  written.set(lines[0], block);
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
  const lastLines = new Map(lines.map((line, index) => [tableOf(line), index]));
  lastLines.delete(undefined);
  const blocks: Block[] = [];
  let from = 0;
  let reach = 0;
  lines.forEach((line, index) => {
    reach = Math.max(reach, lastLines.get(tableOf(line)) ?? index);
    const next = lines[index + 1];
    if (next && (reach > index || dependsOn(line, next))) return;
    blocks.push(blockOf(lines, from, index + 1));
    from = index + 1;
  });
  return blocks;
}

/** From an offset in one version of a block's lines to the same text in the other, or to what follows it. */
function translate(from: readonly Line[], to: readonly Line[], offset: number): number {
  const starts = new Map<Line['runs'], number>();
  let end = 0;
  for (const line of to) {
    starts.set(line.runs, end);
    end += lengthOf(line);
  }
  let left = offset;
  for (const line of from) {
    const start = starts.get(line.runs);
    const length = lengthOf(line);
    if (left < length && start !== undefined) return start + Math.max(left, 0);
    left -= length;
  }
  return Math.max(end - 1, 0);
}

/** How merged lines show. Of a later version, only the blocks that changed are written. */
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

import { ɵkeptEnds as keptEnds } from 'ngx-quire/document';
import { ɵaddRun as addRun, ɵlengthOf as lengthOf } from 'ngx-quire/document/model';
import type { ɵLine as Line, ɵLineEnd as LineEnd, ɵRun as Run } from 'ngx-quire/document/model';
import { decodePiece, marksIn } from './encoding';
import type { Piece, Sequence } from './encoding';

// Lines that a change leaves alone keep their identity, and with it all that is cached about them.

export interface Step extends Piece {
  readonly retain?: number;
  readonly delete?: number;
}

type Unit = Run | LineEnd;

const restyled = (unit: Unit, { attributes }: Step): Unit =>
  attributes && 'text' in unit
    ? { ...unit, marks: marksIn({ attributes: { ...unit.marks, ...attributes } }) }
    : unit;

/** The sequence after a Yjs delta. */
export function followDelta(before: Sequence, delta: readonly Step[]): Sequence {
  const lines: Line[] = [];
  let runs: Run[] = [];
  let next = 0;
  /** What is left of the line that is being read, last first. */
  let open: Unit[] = [];

  const write = (unit: Unit): void => {
    if ('text' in unit) return addRun(runs, unit);
    lines.push({ runs, end: unit });
    runs = [];
  };
  const pass = (count: number, step: Step): void => {
    for (let left = count; left > 0;) {
      if (open.length === 0) {
        if (next > before.lines.length) return;
        const line = before.lines[next++] as Line | undefined;
        const isUntouched = runs.length === 0 && !step.delete && !step.attributes;
        if (line && isUntouched && lengthOf(line) <= left) {
          lines.push(line);
          left -= lengthOf(line);
        } else {
          open = (line ? [...line.runs, line.end] : [...before.rest]).reverse();
        }
        continue;
      }
      let unit = open.pop() as Unit;
      if ('text' in unit && unit.text.length > left) {
        open.push({ ...unit, text: unit.text.slice(left) });
        unit = { ...unit, text: unit.text.slice(0, left) };
      }
      left -= 'text' in unit ? unit.text.length : 1;
      if (!step.delete) write(restyled(unit, step));
    }
  };

  for (const step of delta) {
    if (step.insert === undefined) pass(step.retain ?? step.delete ?? 0, step);
    else write(decodePiece(step));
  }
  pass(Infinity, {});
  return { lines, rest: runs };
}

/** A sequence that was read anew, with the old lines at both ends where they are the same. */
export function reuseLines({ lines: old }: Sequence, { lines, rest }: Sequence): Sequence {
  const { head, tail } = keptEnds(old, lines, (a, b) => JSON.stringify(a) === JSON.stringify(b));
  const changed = lines.slice(head, lines.length - tail);
  return { lines: old.slice(0, head).concat(changed, old.slice(old.length - tail)), rest };
}

/** The offset just after the last text that a delta adds or deletes. */
export function lastChangeIn(delta: readonly Step[]): number | undefined {
  let [offset, last] = [0, undefined as number | undefined];
  for (const { retain, insert } of delta) {
    offset += retain ?? (typeof insert === 'string' ? insert.length : insert ? 1 : 0);
    if (retain === undefined) last = offset;
  }
  return last;
}

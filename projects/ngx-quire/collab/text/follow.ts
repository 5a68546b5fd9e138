import {
  ɵaddRun as addRun,
  ɵlengthOf as lengthOf,
  ɵlooseEnd as looseEnd,
} from 'ngx-quire/document/model';
import type {
  ɵEdit as Edit,
  ɵLine as Line,
  ɵMarks as Marks,
  ɵRun as Run,
} from 'ngx-quire/document/model';
import { sizeOf } from './encoding';
import type { Sequence, Unit } from './encoding';

export type Keep = Extract<Edit, { keep: number }>;
export type MarkChanges = NonNullable<Keep['marks']>;

const withMarks = (marks: Marks, changes: MarkChanges): Marks =>
  Object.fromEntries(
    Object.entries({ ...marks, ...changes }).filter(
      (entry): entry is [string, string] => !!entry[1],
    ),
  );

export function changed(unit: Unit, { marks, object, end }: Keep): Unit {
  if (!('text' in unit)) return end ?? unit;
  if (!marks && !object) return unit;
  return { ...unit, marks: withMarks(unit.marks, marks ?? {}), ...(object && { object }) };
}

/** The sequence after some edits. Lines that they leave alone keep their identity, and all that is cached about them. */
export function follow(before: Sequence, edits: readonly Edit[]): Sequence {
  if (edits.length === 0) return before;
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
  /** Without `keep`, the units are removed. */
  const pass = (count: number, keep?: Keep): void => {
    const isPlain = keep && !keep.marks && !keep.end && !keep.object;
    for (let left = count; left > 0;) {
      if (open.length === 0) {
        if (next > before.lines.length) return;
        const line = before.lines[next++] as Line | undefined;
        if (line && isPlain && runs.length === 0 && lengthOf(line) <= left) {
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
      left -= sizeOf(unit);
      if (keep) write(changed(unit, keep));
    }
  };

  for (const edit of edits) {
    if ('insert' in edit) write(edit.insert);
    else if ('remove' in edit) pass(edit.remove);
    else pass(edit.keep, edit);
  }
  pass(Infinity, { keep: Infinity });
  return { lines, rest: runs };
}

/** The lines, with an end for text that has lost its own. */
export const endedLines = ({ lines, rest }: Sequence): readonly Line[] =>
  rest.length > 0 ? [...lines, { runs: rest, end: looseEnd([]) }] : lines;

/** The offset just after the last text that the edits add or remove. */
export function lastChangeIn(edits: readonly Edit[]): number | undefined {
  let offset = 0;
  let last: number | undefined;
  for (const edit of edits) {
    if ('keep' in edit) offset += edit.keep;
    else last = offset += 'insert' in edit ? sizeOf(edit.insert) : 0;
  }
  return last;
}

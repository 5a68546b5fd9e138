import type { ɵOffsets as Offsets, ɵPair as Pair } from 'ngx-quire/document';
import { carryKeys } from './keys';
import { haveSameMarks, isSameJson, lengthOf } from './lines';
import type { Line, LineEnd, Marks, Run } from './lines';
import { matchUnits, unitsOf } from './match';
import type { Unit } from './match';
import { reachOf } from './reach';
import { slideEnds } from './slide';
import { isInsertedEnd } from './tracked-marks';

/** Steps through the sequence from its start. Lengths are in UTF-16 units; an object or end is one. */
export type Edit =
  /** `null` takes a mark off. */
  | {
      readonly keep: number;
      readonly marks?: Readonly<Record<string, string | null>>;
      readonly object?: string;
      readonly end?: LineEnd;
    }
  | { readonly remove: number }
  | { readonly insert: Run | LineEnd };

function changedMarks(before: Marks, after: Marks): Record<string, string | null> | undefined {
  if (haveSameMarks(before, after)) return undefined;
  const kinds = Object.keys({ ...before, ...after }).filter((kind) => before[kind] !== after[kind]);
  return Object.fromEntries(kinds.map((kind) => [kind, after[kind] ?? null]));
}

function join(last: Edit | undefined, edit: Edit): Edit | undefined {
  if (!last) return undefined;
  if ('remove' in last && 'remove' in edit) return { remove: last.remove + edit.remove };
  if ('keep' in last && 'keep' in edit) {
    const isAlike =
      !(last.end ?? last.object ?? edit.end ?? edit.object) && isSameJson(last.marks, edit.marks);
    return isAlike ? { ...last, keep: last.keep + edit.keep } : undefined;
  }
  if (!('insert' in last && 'insert' in edit && 'text' in last.insert && 'text' in edit.insert))
    return undefined;
  const a = last.insert;
  const b = edit.insert;
  return !a.object && !b.object && haveSameMarks(a.marks, b.marks)
    ? { insert: { ...a, text: a.text + b.text } }
    : undefined;
}

function editsFor(before: readonly Unit[], after: readonly Unit[], pairs: readonly Pair[]): Edit[] {
  const edits: Edit[] = [];
  // Most units stay as they are, and are only counted.
  let kept = 0;
  const add = (edit?: Edit): void => {
    if (kept > 0) edits.push({ keep: kept });
    kept = 0;
    if (!edit) return;
    const joined = join(edits.at(-1), edit);
    if (joined) edits[edits.length - 1] = joined;
    else edits.push(edit);
  };
  let alike: readonly Marks[] = [];
  const isKeptAs = (old: Marks, fresh: Marks): boolean => {
    if (old === alike[0] && fresh === alike[1]) return true;
    if (!haveSameMarks(old, fresh)) return false;
    alike = [old, fresh];
    return true;
  };
  let a = 0;
  let b = 0;
  const replaceUpTo = (x: number, y: number): void => {
    // Yjs puts the next letter after what is deleted, so the first goes there too, or someone else's
    // word could come between them. Text stays on its side of a table's deleted part all the same.
    const removed = before.slice(a, x);
    const leavesPart = removed.some(({ end }) => end?.within.some(({ key }) => key !== undefined));
    const remove = (): void => removed.forEach(({ text }) => add({ remove: text.length }));
    if (!leavesPart) remove();
    for (const { text, marks, object, end } of after.slice(b, y))
      add({ insert: end ?? { text, marks, object } });
    if (leavesPart) remove();
  };
  for (const [x, y] of pairs) {
    const old = before[x];
    const { text, marks, object, end } = after[y];
    if (old.text !== text) continue;
    if (x > a || y > b) replaceUpTo(x, y);
    a = x + 1;
    b = y + 1;
    if (!object && !end && !old.object && !old.end && isKeptAs(old.marks, marks)) {
      kept += text.length;
      continue;
    }
    add({
      keep: text.length,
      marks: changedMarks(old.marks, marks),
      object: old.object === object ? undefined : object,
      end: isSameJson(old.end, end) ? undefined : end,
    });
  }
  replaceUpTo(before.length, after.length);
  add();
  return edits;
}

/**
 * Enter after a heading must not restyle the old line, which someone else may be restyling. A suggested
 * line keeps its end too, as someone may be rejecting the two together.
 */
function preferLikeEnds(before: readonly Unit[], after: readonly Unit[], pairs: Pair[]): Pair[] {
  const areAlike = (a: number, b: number): boolean => isSameJson(before[a].end, after[b].end);
  const maySlide = (a: number, b: number): boolean => {
    const { end } = before[a];
    return !!end && (!areAlike(a, b) || isInsertedEnd(end));
  };
  return slideEnds(pairs, maySlide, areAlike);
}

/** From model offsets to indexes among the units, of which some are two UTF-16 units long. */
function indexAt(units: readonly Unit[], offset: number): number {
  let index = 0;
  for (let left = offset; left > 0 && index < units.length;) left -= units[index++].text.length;
  return index;
}

/** The edits from `before` to lines that were just read. `edited` is in offsets of `before`. */
export function diffLines(
  before: readonly Line[],
  read: readonly Line[],
  newKey: () => string,
  edited?: Offsets,
): Edit[] {
  const reach = reachOf(before, read);
  if (!reach) return [];
  const { head, tail } = reach;
  const first = before.slice(0, head);
  const old = before.slice(head, before.length - tail);
  const fresh = reach.fresh ?? carryKeys(old, read.slice(head, read.length - tail), newKey);
  const skipped = first.reduce((sum, line) => sum + lengthOf(line), 0);

  const from = unitsOf(old);
  const to = unitsOf(fresh);
  const place = edited && {
    start: indexAt(from, edited.start - skipped),
    end: indexAt(from, edited.end - skipped),
  };
  const edits = editsFor(from, to, preferLikeEnds(from, to, matchUnits(from, to, place)));
  return skipped > 0 ? [{ keep: skipped }, ...edits] : edits;
}

import { ɵdeletionIn as deletionIn, ɵisSameJson as isSameJson } from 'ngx-quire/document/model';
import type {
  ɵEdit as Edit,
  ɵLineEnd as LineEnd,
  ɵMarks as Marks,
  ɵRun as Run,
} from 'ngx-quire/document/model';
import { END_FIELDS, sizeOf } from './encoding';
import type { Keep, MarkChanges } from './follow';
import type { RecordedEdit, Removal, Restyling } from './recorded-edit';
import { partStartedBy, partsOf } from './table-parts';
import type { Place, PlacedLine, Span, TextIndex } from './text-index';

/** Where a span's units stand now. Those that an undo has brought back have new ids. */
export type Locate = (span: Span) => Place[];

export interface Inverse {
  readonly edits: Edit[];
  /** What the edits insert, in their order. */
  readonly restored: readonly Removal[];
}

interface Range {
  readonly offset: number;
  readonly length: number;
  /** How the units change. Without a change, they are removed. */
  readonly change?: Omit<Keep, 'keep'>;
}

interface Insertion {
  readonly offset: number;
  readonly removal: Removal;
}

const byOffset = (a: { offset: number }, b: { offset: number }): number => a.offset - b.offset;

/** A mark that someone has changed since is theirs now. */
function marksBack(before: Marks, after: Marks, now: Marks): MarkChanges | undefined {
  const kinds = Object.keys({ ...before, ...after }).filter(
    (kind) => before[kind] !== after[kind] && now[kind]?.trimEnd() === after[kind]?.trimEnd(),
  );
  return kinds.length > 0
    ? Object.fromEntries(kinds.map((kind) => [kind, before[kind] ?? null]))
    : undefined;
}

function endBack(before: LineEnd, after: LineEnd, now: LineEnd): LineEnd | undefined {
  const fields = END_FIELDS.filter(
    (field) => !isSameJson(before[field], after[field]) && isSameJson(now[field], after[field]),
  );
  if (fields.length === 0 || now.kind !== after.kind) return undefined;
  return { ...now, ...Object.fromEntries(fields.map((field) => [field, before[field]])) };
}

class Inverter {
  constructor(
    private readonly recorded: RecordedEdit,
    private readonly index: TextIndex,
    private readonly locate: Locate,
  ) {}

  invert(): Inverse {
    const { removed, struck, restyled } = this.recorded;
    const removals = this.removals();
    const leavingEnds = new Set(removals.map(({ offset }) => offset));
    const changes = new Map<number, Range>();
    for (const restyling of restyled) {
      const ranges = restyling.line
        ? this.endsBack(restyling, leavingEnds)
        : this.textBack(restyling);
      for (const range of ranges) changes.set(range.offset, range);
    }
    const insertions = [removed, struck.flatMap((each) => this.gonePartsOf(each))]
      .flatMap((list) => this.placed(list))
      .sort(byOffset);
    return {
      edits: compose([...removals, ...changes.values()].sort(byOffset), insertions),
      restored: insertions.map(({ removal }) => removal),
    };
  }

  private standing(spans: readonly Span[]): Place[] {
    return spans.flatMap(this.locate).filter(({ isDeleted }) => !isDeleted);
  }

  /** What the edit added, except the lines, rows, columns and tables that hold what others have added. */
  private removals(): Range[] {
    const { index, recorded } = this;
    const own = this.standing(recorded.added).flatMap(({ offset, length }) =>
      index.unitsAt(offset, length),
    );
    const ownText = new Map<PlacedLine, number>();
    const started = new Set<string | undefined>();
    for (const { offset, unit } of own) {
      const line = index.lines[index.lineIndexAt(offset)];
      if (!('text' in unit)) started.add(partStartedBy(unit));
      else if (isLasting(unit)) ownText.set(line, (ownText.get(line) ?? 0) + unit.text.length);
    }
    const isOccupied = (line: PlacedLine): boolean =>
      line.runs.filter(isLasting).reduce((sum, run) => sum + sizeOf(run), 0) >
      (ownText.get(line) ?? 0);
    started.delete(undefined);
    const occupied = new Set(
      started.size > 0 ? index.lines.filter(isOccupied).flatMap(({ end }) => partsOf(end)) : [],
    );
    const newLines = new Set(this.standing(recorded.newLines).map(({ offset }) => offset));
    const stays = (end: LineEnd, offset: number): boolean =>
      partsOf(end).some((part) => started.has(part) && occupied.has(part)) ||
      (newLines.has(offset) && isOccupied(index.lines[index.lineIndexAt(offset)]));
    return own
      .filter(({ offset, unit }) => 'text' in unit || !stays(unit, offset))
      .map(({ offset, unit }) => ({ offset, length: sizeOf(unit) }));
  }

  private textBack({ span, before, after }: Restyling): Range[] {
    if (!('text' in before && 'text' in after)) return [];
    return this.standing([span])
      .flatMap(({ offset, length }) => this.index.unitsAt(offset, length))
      .flatMap(({ offset, unit }): Range | [] => {
        if (!('text' in unit)) return [];
        const marks = marksBack(before.marks, after.marks, unit.marks);
        const isResized = before.object !== after.object && unit.object === after.object;
        const object = isResized ? before.object : undefined;
        return (marks ?? object) ? { offset, length: sizeOf(unit), change: { marks, object } } : [];
      });
  }

  /** Enter leaves the old end to the later line. So the lines to restore are those with the old text. */
  private endsBack({ span, before, after, line }: Restyling, leaving: Set<number>): Range[] {
    if ('text' in before || 'text' in after) return [];
    const { index } = this;
    const lines = new Set<number>();
    const take = (from: number, to: number): void => {
      for (let at = index.lineIndexAt(from); at <= index.lineIndexAt(to); at++) lines.add(at);
    };
    for (const { offset } of this.standing(line?.text ?? [])) take(offset, offset);
    const [own] = this.standing([span]) as [Place?];
    if (own && lines.size === 0) take(Math.min(this.after(line?.left), own.offset), own.offset);
    return [...lines].flatMap((first): Range | [] => {
      let at = first;
      while (leaving.has(index.lines[at]?.last) && at < index.lines.length - 1) at++;
      const { last: offset, end: now } = index.lines[at];
      const end = !leaving.has(offset) && endBack(before, after, now);
      return end ? { offset, length: 1, change: { end } } : [];
    });
  }

  private gonePartsOf({ span, unit, left }: Removal): Removal[] {
    let end = 0;
    return this.locate(span).flatMap(({ length, isDeleted }): Removal | [] => {
      const start = end;
      end += length;
      if (!isDeleted) return [];
      const part = 'text' in unit ? { ...unit, text: unit.text.slice(start, end) } : unit;
      return { span: { ...span, clock: span.clock + start, length }, unit: part, left };
    });
  }

  /** Where each was, and never before what stood before it. */
  private placed(removals: readonly Removal[]): Insertion[] {
    let offset = 0;
    return removals.map((removal) => {
      offset = Math.max(offset, this.locate(removal.span)[0].offset, this.after(removal.left));
      return { removal, offset };
    });
  }

  private after(unit: Span | undefined): number {
    const [place] = unit ? this.locate(unit) : [];
    return place ? place.offset + (place.isDeleted ? 0 : 1) : 0;
  }
}

/** Text that is struck out needs no line of its own. */
const isLasting = ({ marks }: Run): boolean => !deletionIn(marks);

function compose(ranges: readonly Range[], insertions: readonly Insertion[]): Edit[] {
  const edits: Edit[] = [];
  let offset = 0;
  let next = 0;
  const goTo = (end: number, editOf: (length: number) => Edit): void => {
    const pass = (to: number): void => {
      const last = edits.at(-1);
      const edit = editOf(to - offset);
      // Yjs looks through all that is deleted beside each removal, so many small ones would take long.
      if (last && 'remove' in last && 'remove' in edit)
        edits[edits.length - 1] = { remove: last.remove + edit.remove };
      else if (to > offset) edits.push(edit);
      offset = to;
    };
    for (; insertions[next]?.offset <= end; next++) {
      pass(insertions[next].offset);
      edits.push({ insert: insertions[next].removal.unit });
    }
    pass(end);
  };
  const keep = (length: number): Edit => ({ keep: length });
  for (const { offset: start, length, change } of ranges) {
    goTo(start, keep);
    goTo(start + length, (part) => (change ? { keep: part, ...change } : { remove: part }));
  }
  goTo(Math.max(insertions.at(-1)?.offset ?? 0, offset), keep);
  return edits;
}

/** The edits that take one back, in a text that others may have edited since. */
export const invert = (recorded: RecordedEdit, index: TextIndex, locate: Locate): Inverse =>
  new Inverter(recorded, index, locate).invert();

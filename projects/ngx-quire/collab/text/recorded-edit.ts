import { ɵliftAttributes as liftAttributes } from 'ngx-quire/document/changes';
import type { ɵStamp as Stamp } from 'ngx-quire/document/changes';
import { ɵinsertionIn as insertionIn } from 'ngx-quire/document/model';
import type { ɵEdit as Edit, ɵLineEnd as LineEnd } from 'ngx-quire/document/model';
import { sizeOf } from './encoding';
import type { Unit } from './encoding';
import { changed } from './follow';
import type { Keep } from './follow';
import type { MarkedText } from './marked-text';
import { partsOf } from './table-parts';
import { TextIndex, spanOf } from './text-index';
import type { Span } from './text-index';

export interface Removal {
  readonly span: Span;
  readonly unit: Unit;
  /** The unit before it. If that comes back first, this goes after it. */
  readonly left?: Span;
}

export interface Restyling {
  readonly span: Span;
  readonly before: Unit;
  readonly after: Unit;
  /** For a line end: its text, and the unit before that. */
  readonly line?: { readonly text: readonly Span[]; readonly left?: Span };
}

/** What it takes to undo one edit, by ids, so that it still holds after other people's edits. */
export interface RecordedEdit {
  readonly added: Span[];
  /** The added ends of lines that had no older text. */
  readonly newLines: Span[];
  readonly removed: Removal[];
  readonly restyled: Restyling[];
  /** The units that it made part of a tracked change of its author's. */
  readonly stamped: Span[];
  /** What it proposed to delete. */
  readonly struck: Removal[];
  stamp?: Stamp;
}

function trackingOf(unit: Unit): ReturnType<typeof liftAttributes>['tracking'] {
  const tags =
    'text' in unit ? Object.values(unit.marks) : [unit.within.at(-1)?.attributes, unit.attributes];
  return liftAttributes(tags.join('')).tracking;
}

export function stampOf(unit: Unit, author: string | undefined): Stamp | undefined {
  if (author === undefined) return undefined;
  const { inserted, deleted, formatted } = trackingOf(unit);
  return [deleted, inserted, formatted?.[0].stamp].find((stamp) => stamp?.author === author);
}

class Recorder {
  readonly recorded: RecordedEdit = {
    added: [],
    newLines: [],
    removed: [],
    restyled: [],
    stamped: [],
    struck: [],
  };

  private built?: TextIndex;
  private struckUpTo = 0;

  constructor(
    private readonly marked: MarkedText,
    private readonly author: string | undefined,
  ) {}

  /** Typing needs none. */
  private get index(): TextIndex {
    return (this.built ??= new TextIndex(this.marked));
  }

  write(edits: readonly Edit[]): RecordedEdit {
    const { recorded } = this;
    const inserted: { unit: Unit; isNewLine: boolean }[] = [];
    let offset = 0;
    let followsEnd = false;
    for (const edit of edits) {
      if ('insert' in edit) {
        const isEnd = !('text' in edit.insert);
        inserted.push({
          unit: edit.insert,
          isNewLine: isEnd && (followsEnd || this.startsLine(offset)),
        });
        followsEnd ||= isEnd;
      } else if ('remove' in edit) {
        for (const removal of this.removalsAt(offset, edit.remove)) recorded.removed.push(removal);
        offset += edit.remove;
      } else {
        if (edit.marks ?? edit.end ?? edit.object) this.restyle(offset, edit);
        offset += edit.keep;
        followsEnd = false;
      }
    }
    this.marked.write(edits).forEach((item, index) => {
      const span = spanOf(item);
      recorded.added.push(span);
      if (inserted[index].isNewLine) recorded.newLines.push(span);
      this.noteStamp(span, inserted[index].unit);
    });
    return recorded;
  }

  private startsLine(offset: number): boolean {
    const { index } = this;
    return (index.lines[index.lineIndexAt(offset)]?.start ?? offset) === offset;
  }

  private unitBefore(offset: number): Span | undefined {
    return offset > 0 ? this.index.spansAt(offset - 1, 1)[0] : undefined;
  }

  private removalsAt(start: number, length: number): Removal[] {
    const left = this.unitBefore(start);
    return this.index.unitsAt(start, length).flatMap(({ offset, unit }) => {
      let end = 0;
      return this.index.spansAt(offset, sizeOf(unit)).map((span) => ({
        span,
        left,
        unit: 'text' in unit ? { ...unit, text: unit.text.slice(end, (end += span.length)) } : unit,
      }));
    });
  }

  private restyle(offset: number, edit: Keep): void {
    const { index, recorded, author } = this;
    for (const removal of this.removalsAt(offset, edit.keep)) {
      const { span, unit: before } = removal;
      const after = changed(before, edit);
      const { start } = index.lines[index.lineIndexAt(offset)];
      const line = edit.end && {
        text: index.spansAt(start, offset - start),
        left: this.unitBefore(start),
      };
      recorded.restyled.push({ span, before, after, line });
      this.noteStamp(span, after);
      const isStruck =
        !!author && trackingOf(after).deleted?.author === author && !trackingOf(before).deleted;
      if (!isStruck || offset < this.struckUpTo) continue;
      if (edit.end?.kind === 'start') this.strikePart(offset, edit.end);
      else if (!('text' in before && insertionIn(before.marks))) recorded.struck.push(removal);
    }
  }

  /** A table, row or cell goes with all its line ends, though only its start says so. */
  private strikePart(offset: number, start: LineEnd): void {
    const { lines } = this.index;
    const parts = partsOf(start);
    let last = this.index.lineIndexAt(offset);
    const isInside = (end?: LineEnd): boolean =>
      !!end && parts.every((part) => partsOf(end).includes(part));
    while (isInside(lines[last + 1]?.end)) last++;
    this.struckUpTo = lines[last].last + 1;
    for (const removal of this.removalsAt(offset, this.struckUpTo - offset))
      this.recorded.struck.push(removal);
  }

  private noteStamp(span: Span, unit: Unit): void {
    const stamp = stampOf(unit, this.author);
    if (!stamp) return;
    this.recorded.stamp = stamp;
    this.recorded.stamped.push(span);
  }
}

/** Makes the edits. Call it in a transaction of the text. */
export const writeRecorded = (
  marked: MarkedText,
  edits: readonly Edit[],
  author: string | undefined,
): RecordedEdit => new Recorder(marked, author).write(edits);

import type { ɵStamp as Stamp } from 'ngx-quire/document/changes';
import type { ɵEdit as Edit } from 'ngx-quire/document/model';
import { ClockRanges } from './clock-ranges';
import { lastChangeIn } from './follow';
import { invert } from './inverse';
import type { MarkedText } from './marked-text';
import { stampOf, writeRecorded } from './recorded-edit';
import type { RecordedEdit } from './recorded-edit';
import { TextIndex } from './text-index';
import type { Place, Span } from './text-index';

export type Direction = 'undo' | 'redo';

/** Who edits here. */
export interface Author {
  readonly id: string;
  readonly onlySuggests: boolean;
}

export interface HistoryHost {
  author(): Author | undefined;
  /** Other edits, if these would do more than add or take back this person's tracked changes. */
  asSuggestion(edits: readonly Edit[], stamp: Stamp): Edit[] | undefined;
  /** Called after an undo or redo. */
  changed(): void;
}

/** Typing that rests for longer starts a new step. */
const REST_MS = 500;

const isTyping = ({ newLines, removed, restyled }: RecordedEdit): boolean =>
  newLines.length + removed.length + restyled.length === 0;

const overlap = (a: Span, b: Span): boolean =>
  a.client === b.client && a.clock < b.clock + b.length && b.clock < a.clock + a.length;

/** Whether an edit removes or restyles what one of the steps has added or restyled. */
function buildsOn({ removed, restyled }: RecordedEdit, steps: readonly RecordedEdit[][]): boolean {
  const theirs = steps
    .flat()
    .flatMap((each) => [...each.added, ...each.restyled.map(({ span }) => span)]);
  return [...removed, ...restyled].some(({ span }) => theirs.some((other) => overlap(span, other)));
}

/**
 * Takes back one person's edits, unit by unit. Yjs's own undo takes back formats and line ends whatever
 * they have come to cover, and so restyles, moves or untracks what other people have written since.
 */
export class SharedHistory {
  /** The offset after what the last undo or redo added or removed, if it did either. */
  caret?: number;

  private readonly steps: Record<Direction, RecordedEdit[][]> = { undo: [], redo: [] };
  /** For units that have been brought back: the client of their copy, and how much later its clock is. */
  private readonly copies = new ClockRanges<{ readonly client: number; readonly shift: number }>();
  private readonly groups = new WeakMap<object, RecordedEdit[]>();
  private editedAt = -Infinity;
  private name?: string;

  constructor(
    private readonly marked: MarkedText,
    private readonly host: HistoryHost,
  ) {}

  /** Makes the edits, as part of their group's step or the one under way, or as a new one. */
  write(edits: readonly Edit[], group?: object): void {
    if (edits.length === 0) return;
    const recorded = this.record(edits);
    const { undo } = this.steps;
    this.steps.redo = [];
    if (group) return this.addToGroup(recorded, group);
    if (Date.now() - this.editedAt >= REST_MS) undo.push([]);
    this.editedAt = Date.now();
    const step = undo[undo.length - 1];
    const last = step.at(-1);
    if (!last || !isTyping(last) || !isTyping(recorded)) return void step.push(recorded);
    for (const span of recorded.added) last.added.push(span);
    for (const span of recorded.stamped) last.stamped.push(span);
  }

  /** The next edit is a step of its own. */
  endStep(): void {
    this.editedAt = -Infinity;
  }

  canUndo(): boolean {
    return this.steps.undo.length > 0;
  }

  canRedo(): boolean {
    return this.steps.redo.length > 0;
  }

  undo(): void {
    this.revert('undo', 'redo');
  }

  redo(): void {
    this.revert('redo', 'undo');
  }

  private addToGroup(recorded: RecordedEdit, group: object): void {
    const { undo } = this.steps;
    const index = undo.lastIndexOf(this.groups.get(group) ?? []);
    if (index >= 0 && !buildsOn(recorded, undo.slice(index + 1)))
      return void undo[index].push(recorded);
    const step = [recorded];
    this.groups.set(group, step);
    const isUnderWay = Date.now() - this.editedAt < REST_MS;
    // Before the typing that is under way, which goes on as one step.
    if (isUnderWay && !buildsOn(recorded, undo.slice(-1))) return void undo.splice(-1, 0, step);
    undo.push(step);
    this.endStep();
  }

  /** Passes over steps of which others have left nothing. */
  private revert(from: Direction, to: Direction): void {
    this.endStep();
    this.caret = undefined;
    const time = new Date().toISOString();
    const made: RecordedEdit[] = [];
    for (let step; made.length === 0 && (step = this.steps[from].pop());) {
      const latestFirst = step.reverse();
      this.marked.transact(() => {
        for (const recorded of latestFirst) made.push(...this.takeBack(recorded, time));
      });
    }
    if (made.length > 0) this.steps[to].push(made);
    this.host.changed();
  }

  private takeBack(recorded: RecordedEdit, time: string): RecordedEdit[] {
    const index = new TextIndex(this.marked);
    const locate = (span: Span): Place[] => this.latest(span).flatMap((now) => index.placesOf(now));
    const { edits, restored } = invert(recorded, index, locate);
    if (edits.length === 0) return [];

    // Once a suggestion has been accepted, taking it back is a new one.
    const author = this.host.author();
    const isResolved = ({ offset, length, isDeleted }: Place): boolean =>
      isDeleted || index.unitsAt(offset, length).some(({ unit }) => !stampOf(unit, author?.id));
    const suggested =
      author && (author.onlySuggests || recorded.stamped.flatMap(locate).some(isResolved))
        ? this.host.asSuggestion(edits, { time, author: author.id, name: this.name ?? author.id })
        : undefined;
    if (suggested?.length === 0) return [];

    const made = this.record(suggested ?? edits);
    this.caret = lastChangeIn(suggested ?? edits) ?? this.caret;
    if (!suggested) restored.forEach(({ span }, at) => this.noteCopy(span, made.added[at]));
    return [made];
  }

  private record(edits: readonly Edit[]): RecordedEdit {
    const recorded = writeRecorded(this.marked, edits, this.host.author()?.id);
    this.name = recorded.stamp?.name ?? this.name;
    return recorded;
  }

  private noteCopy(original: Span, copy: Span): void {
    let shift = copy.clock;
    for (const { client, clock, length } of this.latest(original)) {
      const value = { client: copy.client, shift: shift - clock };
      this.copies.set(client, { from: clock, to: clock + length, value });
      shift += length;
    }
  }

  private latest({ client, clock, length }: Span): Span[] {
    return this.copies.cut(client, clock, clock + length).flatMap(({ from, to, value }) => {
      const span = { client, clock: from, length: to - from };
      return value
        ? this.latest({ ...span, client: value.client, clock: from + value.shift })
        : span;
    });
  }
}

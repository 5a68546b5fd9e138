import type { EditorSelection } from '../../api/editor';
import { copyOf, spliceBetween } from '../content/splice';
import type { Splice } from '../content/splice';
import type { History, RecordedEdit } from './history';
import { withSecondEditAlone } from './reorder';

/** Typing that rests for longer starts a new step. */
const REST_MS = 1000;

export interface HistoryContent {
  read(): string;
  restore(html: string, selection: EditorSelection): void;
}

/** Taking it puts `inserted` in place of `removed`, and selects `to`. */
interface Step extends Splice {
  readonly from: EditorSelection;
  readonly to: EditorSelection;
  readonly group?: object;
}

interface OpenStep {
  readonly html: string;
  readonly selectionBefore: EditorSelection;
  readonly selectionAfter: EditorSelection;
  readonly time: number;
}

const applied = (html: string, { at, removed, inserted }: Splice): string =>
  html.slice(0, at) + inserted + html.slice(at + removed.length);

function stepBetween(
  html: string,
  next: string,
  from: EditorSelection,
  to: EditorSelection,
  group?: object,
): Step {
  const { at, removed, inserted } = spliceBetween(html, next);
  return { at, removed: copyOf(removed), inserted: copyOf(inserted), from, to, group };
}

const shifted = ({ start, end }: EditorSelection, by: number): EditorSelection => ({
  start: start + by,
  end: end + by,
});

/** The history of content that is not shared. A step holds only the HTML that it changes. */
export class LocalHistory implements History {
  private undos: Step[] = [];
  private redos: Step[] = [];
  private open?: OpenStep;
  /** What the steps lead from. */
  private html = '';
  /** The same as the editor shows it, which after an undo can be in another spelling. */
  private shown = '';

  constructor(
    private readonly content: HistoryContent,
    private readonly depth = Infinity,
  ) {}

  record(edit: RecordedEdit): void {
    const { selectionBefore, selectionAfter, group } = edit;
    const html = this.content.read();
    if (html === this.shown) return;
    if (!group) this.extend(edit);
    else if (!this.join(html, edit)) {
      this.endStep();
      this.push(stepBetween(html, this.html, selectionAfter, selectionBefore, group));
    }
    this.html = this.shown = html;
    this.redos = [];
  }

  endStep(): void {
    const { open, html } = this;
    this.open = undefined;
    if (!open || open.html === html) return;
    this.push(stepBetween(html, open.html, open.selectionAfter, open.selectionBefore));
  }

  undo(): void {
    this.endStep();
    this.take(this.undos, this.redos);
  }

  redo(): void {
    this.endStep();
    this.take(this.redos, this.undos);
  }

  canUndo(): boolean {
    return this.undos.length > 0 || (!!this.open && this.open.html !== this.html);
  }

  canRedo(): boolean {
    return this.redos.length > 0;
  }

  /** Whether the content is as it was last recorded. */
  isUpToDate(): boolean {
    return this.content.read() === this.shown;
  }

  /** Forgets every step, and starts from what the content is now. */
  clear(): void {
    this.undos = [];
    this.redos = [];
    this.open = undefined;
    this.html = this.shown = this.content.read();
  }

  /** Passes every version of the content through `rewrite`. `edit` does the same to the content itself. */
  rewrite(rewrite: (html: string) => string, edit?: () => void): void {
    const isRecorded = this.isUpToDate();
    edit?.();
    if (isRecorded) this.shown = this.content.read();
    const rewritten = (steps: readonly Step[], start: string): Step[] => {
      let html = start;
      let last = rewrite(start);
      const nearestFirst = [...steps].reverse().map((step) => {
        const previous = last;
        html = applied(html, step);
        last = rewrite(html);
        return stepBetween(previous, last, step.from, step.to, step.group);
      });
      return nearestFirst.reverse();
    };
    this.undos = rewritten(this.undos, this.open?.html ?? this.html);
    this.redos = rewritten(this.redos, this.html);
    this.open &&= { ...this.open, html: rewrite(this.open.html) };
    this.html = rewrite(this.html);
  }

  private push(step: Step): void {
    this.undos.splice(0, this.undos.push(step) - this.depth);
  }

  private isTyping(): boolean {
    return !!this.open && Date.now() - this.open.time < REST_MS;
  }

  /** Adds an edit to the open step, or opens one. */
  private extend({ selectionBefore, selectionAfter, continues }: RecordedEdit): void {
    const last = this.open;
    const isTypingOn =
      last &&
      this.isTyping() &&
      selectionBefore.start === last.selectionAfter.start &&
      selectionBefore.end === last.selectionAfter.end;
    if (!continues && !isTypingOn) this.endStep();
    this.open = {
      html: this.html,
      selectionBefore,
      ...this.open,
      selectionAfter,
      time: Date.now(),
    };
  }

  /** Adds an edit to its group's step, as if it had come before the later steps. Not if it overlaps one of them.
   * A group's first edit goes before the typing that is under way. */
  private join(
    html: string,
    { group, change, selectionBefore, selectionAfter }: RecordedEdit,
  ): boolean {
    const { undos, open } = this;
    const found = undos.map((step) => step.group).lastIndexOf(group);
    if (found < 0 && !this.isTyping()) return false;
    const index = found < 0 ? undos.length : found;
    const growth = (change?.replacements ?? []).reduce(
      (sum, { start, end, text }) => sum + text.length - end + start,
      0,
    );
    const later = undos.slice(index + 1);
    if (open)
      later.push(stepBetween(this.html, open.html, open.selectionAfter, open.selectionBefore));
    // Each version of the content, without the edit and with it.
    let without = this.html;
    let edited = html;
    const moved: Step[] = [];
    let openHtml = '';
    for (const step of later.reverse()) {
      const older = applied(without, step);
      const result = withSecondEditAlone(older, without, edited);
      if (!result) return false;
      const by = result.isEarlier ? growth : 0;
      moved.unshift(
        stepBetween(edited, result.html, shifted(step.from, by), shifted(step.to, by), step.group),
      );
      without = older;
      edited = result.html;
      openHtml ||= edited;
    }
    const own: Step | undefined = undos[index];
    const first = own ? applied(without, own) : without;
    const joined = stepBetween(edited, first, selectionAfter, own?.to ?? selectionBefore, group);
    const typing = open && moved.pop();
    if (typing)
      this.open = {
        ...open,
        html: openHtml,
        selectionBefore: typing.to,
        selectionAfter: typing.from,
      };
    undos.length = index;
    for (const step of [joined, ...moved]) if (step.removed !== step.inserted) this.push(step);
    return true;
  }

  private take(steps: Step[], inverses: Step[]): void {
    const step = steps.pop();
    if (!step) return;
    const { at, removed, inserted, from, to } = step;
    inverses.push({ at, removed: inserted, inserted: removed, from: to, to: from });
    this.html = applied(this.html, step);
    this.content.restore(this.html, to);
    this.shown = this.content.read();
  }
}

import type { EditorSelection } from '../../api/editor';
import { copyOf, spliceBetween } from '../content/splice';
import type { Splice } from '../content/splice';
import type { History, RecordedEdit } from './history';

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
}

interface OpenStep {
  readonly html: string;
  readonly selectionBefore: EditorSelection;
  readonly selectionAfter: EditorSelection;
  readonly time: number;
}

const applied = (html: string, { at, removed, inserted }: Splice): string =>
  html.slice(0, at) + inserted + html.slice(at + removed.length);

function stepBetween(html: string, next: string, from: EditorSelection, to: EditorSelection): Step {
  const { at, removed, inserted } = spliceBetween(html, next);
  return { at, removed: copyOf(removed), inserted: copyOf(inserted), from, to };
}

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

  record({ selectionBefore, selectionAfter, continues }: RecordedEdit): void {
    const html = this.content.read();
    if (html === this.shown) return;
    const time = Date.now();
    const last = this.open;
    const isTypingOn =
      last &&
      time - last.time < REST_MS &&
      selectionBefore.start === last.selectionAfter.start &&
      selectionBefore.end === last.selectionAfter.end;
    if (!continues && !isTypingOn) this.endStep();
    this.open = { html: this.html, selectionBefore, ...this.open, selectionAfter, time };
    this.html = this.shown = html;
    this.redos = [];
  }

  endStep(): void {
    const { open, undos, html } = this;
    this.open = undefined;
    if (!open || open.html === html) return;
    undos.push(stepBetween(html, open.html, open.selectionAfter, open.selectionBefore));
    undos.splice(0, undos.length - this.depth);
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
        return stepBetween(previous, last, step.from, step.to);
      });
      return nearestFirst.reverse();
    };
    this.undos = rewritten(this.undos, this.open?.html ?? this.html);
    this.redos = rewritten(this.redos, this.html);
    this.open &&= { ...this.open, html: rewrite(this.open.html) };
    this.html = rewrite(this.html);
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

import { ɵparseTree as parseTree, ɵsourceOf as sourceOf } from 'ngx-quire/document';
import type { EditorSelection } from '../../api/editor';
import type { Drawing, Moment } from '../../api/reviser';

interface Step {
  readonly at: number;
  readonly texts: Readonly<Record<Direction, string>>;
  readonly selections: Readonly<Record<Direction, EditorSelection>>;
}

type Direction = 'undo' | 'redo';

/** Typing that rests for longer starts a new step. */
const REST_MS = 1000;
const STRIDES = [4096, 64, 1];

export const piecesOf = (html: string): string[] =>
  parseTree(html || '<p><br></p>').nodes.map(sourceOf);

export function drawingOf({ html, selection }: Moment): Drawing {
  return { pieces: piecesOf(html), selection };
}

function stepBetween(before: Moment, after: Moment): Step {
  const [a, b] = [before.html, after.html];
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  const end = (html: string, length: number): string =>
    html.slice(html.length - tail - length, html.length - tail);
  for (const n of STRIDES)
    while (head + n <= most && a.slice(head, head + n) === b.slice(head, head + n)) head += n;
  for (const n of STRIDES) while (head + tail + n <= most && end(a, n) === end(b, n)) tail += n;
  // A copy, as a slice keeps the whole string alive.
  const middle = (html: string): string =>
    JSON.parse(JSON.stringify(html.slice(head, html.length - tail)));
  return {
    at: head,
    texts: { undo: middle(a), redo: middle(b) },
    selections: { undo: before.selection, redo: after.selection },
  };
}

/** An undo history of revised values. An engine's own would hold what there was before the revision. */
export class ValueHistory {
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  private open?: { readonly before: Moment; after: Moment; time: number };

  /** What the steps lead from. An engine can show it in another spelling. */
  private html?: string;

  constructor(private readonly depth = Infinity) {}

  record(before: Moment, after: Moment): void {
    const [time, { open }] = [Date.now(), this];
    const { start, end } = before.selection;
    const goesOn =
      open &&
      time - open.time < REST_MS &&
      start === open.after.selection.start &&
      end === open.after.selection.end;
    if (!goesOn) this.endStep();
    this.open = {
      before: this.open?.before ?? { ...before, html: this.html ?? before.html },
      after,
      time,
    };
    this.html = after.html;
    this.steps.redo = [];
  }

  endStep(): void {
    const { open, steps } = this;
    this.open = undefined;
    if (open && open.before.html !== open.after.html)
      steps.undo.push(stepBetween(open.before, open.after));
    steps.undo.splice(0, steps.undo.length - this.depth);
  }

  canTravel(direction: Direction): boolean {
    return this.steps[direction].length > 0 || (direction === 'undo' && !!this.open);
  }

  travel(direction: Direction): Drawing | undefined {
    this.endStep();
    const back = direction === 'undo' ? 'redo' : 'undo';
    const step = this.steps[direction].pop();
    if (!step) return undefined;
    this.steps[back].push(step);
    const { at, texts, selections } = step;
    const { html = '' } = this;
    this.html = html.slice(0, at) + texts[direction] + html.slice(at + texts[back].length);
    return drawingOf({ html: this.html, selection: selections[direction] });
  }

  reset(): void {
    this.open = this.html = undefined;
    this.steps.undo = [];
    this.steps.redo = [];
  }
}

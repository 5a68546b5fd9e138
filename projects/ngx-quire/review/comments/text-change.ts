import type { EditorSelection } from 'ngx-quire';
import { ɵTextDiff as TextDiff } from 'ngx-quire/document';
import type { ɵKept as Kept } from 'ngx-quire/document';

/** Moves ranges from one text to the next. One whose text is all gone becomes empty. */
export class TextChange {
  private readonly diff: TextDiff;
  private readonly growth: number;

  /** `caret` gives the caret after the edit, if it was made here. */
  constructor(
    before: string,
    after: string,
    private readonly caret?: () => number,
  ) {
    this.diff = new TextDiff(before, after);
    this.growth = after.length - before.length;
  }

  /** The range may reach outside the text. */
  move(range: EditorSelection): EditorSelection {
    const kept = this.keptFor(range);
    const first = kept.find(([from, , length]) => from + length > range.start) as Kept;
    const last = [...kept].reverse().find(([from]) => from < range.end) as Kept;
    const start = first[1] + Math.max(range.start - first[0], 0);
    return { start, end: Math.max(last[1] + Math.min(range.end - last[0], last[2]), start) };
  }

  private keptFor({ start, end }: EditorSelection): Kept[] {
    const { caret, growth } = this;
    const [[, , head], ...rest] = this.diff.kept(() => [
      ...(caret ? [caret() - Math.max(growth, 0)] : []),
      start + Math.min(growth, 0),
      end,
      start,
    ]);
    const [from, to] = rest.pop() as Kept;
    const outside = Math.min(start, 0) - 1;
    return [[outside, outside, head - outside], ...rest, [from, to, Infinity]];
  }
}

import type { Change, Replacement } from '../../api/change';
import type { EditorSelection } from '../../api/editor';
import { copyOf } from '../content/splice';

/** A range's text, and what stood on either side of it. */
type Quote = readonly [before: string, text: string, after: string];

const CONTEXT = 16;
const MAX_QUOTES = 30;

/** A space turns into a no-break one and back as the text around it changes. */
const plainSlice = (text: string, start: number, end: number): string =>
  text.slice(Math.max(start, 0), end).replaceAll('\u00a0', ' ');

/** A range that stays on its letters. Text that is typed at its edges stays outside it. */
export class MovingRange {
  start: number;
  end: number;
  /** It is then empty, at the place where its text was. */
  isGone = false;
  /** As it was before each edit that took text from its edges, for undo to bring it back to. */
  private quotes?: Quote[];

  constructor(
    { start, end }: EditorSelection,
    private readonly bias?: 'before' | 'after',
  ) {
    this.start = Math.min(start, end);
    this.end = Math.max(start, end);
  }

  get range(): EditorSelection | undefined {
    return this.isGone ? undefined : { start: this.start, end: this.end };
  }

  /** `before` and `after` are the whole text. */
  move(change: Change, before: string, after: string): void {
    const { start, end } = this;
    let from = start;
    let to = end;
    let growth = 0;
    let isCut = false;
    for (const each of this.replacementsOf(change, before, after)) {
      if (each.start > end) break;
      const at = each.start + growth;
      growth += each.text.length - (each.end - each.start);
      if (each.start <= start) from = Math.max(start, each.end) + growth;
      if (each.start < end) to = end > each.end ? end + growth : at;
      isCut ||= (each.start <= start && start < each.end) || (each.start < end && end <= each.end);
    }
    if (start === end) from = to = change.map(start, this.bias);
    const quote = isCut && !this.isGone && this.quoteIn(before);
    this.isGone ||= start < end && from >= to;
    this.start = Math.min(from, to);
    this.end = to;
    if (this.quotes && change.origin !== 'local') this.restore(change, after);
    if (quote) this.keep(quote);
  }

  /** Puts it on what has taken the place of its text, which is all that differs between the two. */
  cover(before: string, after: string): void {
    this.keep(this.quoteIn(before));
    this.end = Math.max(this.end + after.length - before.length, this.start);
  }

  /** For good. */
  lose(): void {
    this.isGone = true;
    this.quotes = undefined;
  }

  /** No caret says which of like letters a peer has added or removed. If they can be at an edge, they are. */
  private replacementsOf(
    { origin, replacements }: Change,
    before: string,
    after: string,
  ): readonly Replacement[] {
    const { start, end } = this;
    const [only] = replacements;
    if (origin !== 'peer' || replacements.length !== 1 || only.start >= end || only.end <= start)
      return replacements;
    const removed = only.end - only.start;
    const added = only.text.length;
    const text = added ? after : before;
    const fits = (at: number): boolean => {
      const from = Math.min(at, only.start);
      const to = Math.max(at, only.start);
      return at >= 0 && text.startsWith(text.slice(from, to), from + added + removed);
    };
    const at = added && removed ? undefined : [start - removed, end, start].find(fits);
    return at === undefined ? replacements : [{ start: at, end: at + removed, text: only.text }];
  }

  private quoteIn(text: string): Quote {
    const { start, end } = this;
    const part = (from: number, to: number): string => copyOf(plainSlice(text, from, to));
    return [part(start - CONTEXT, start), part(start, end), part(end, end + CONTEXT)];
  }

  private keep(quote: Quote): void {
    // One undo can take back any number of keys, so the first stays.
    if ((this.quotes ??= []).push(quote) > MAX_QUOTES) this.quotes.splice(1, 1);
  }

  /** Looks for its old text where the change has been beside it. */
  private restore({ origin, replacements }: Change, text: string): void {
    const { quotes = [] } = this;
    let growth = 0;
    let from = Infinity;
    let to = -1;
    for (const { start, end, text: added } of replacements) {
      const at = start + growth;
      growth += added.length - (end - start);
      if (origin === 'peer' && !added) continue;
      if (at > this.end + CONTEXT || end + growth < this.start - CONTEXT) continue;
      from = Math.min(from, at);
      to = end + growth;
    }
    if (to < 0) return;
    // Someone else may have changed the words on one side since.
    for (const sides of ['both', 'before', 'after']) {
      for (const [index, [before, own, after]] of quotes.entries()) {
        const lead = sides === 'after' ? '' : before;
        const wanted = lead + own + (sides === 'before' ? '' : after);
        if (sides !== 'both' && (wanted === own || own.length <= this.end - this.start)) continue;
        const first = Math.max(from - own.length - lead.length, 0);
        const found = plainSlice(text, first, to + wanted.length - lead.length).indexOf(wanted);
        // Less than the whole context stood at the very start.
        if (found < 0 || (sides === 'both' && before.length < CONTEXT && first + found > 0))
          continue;
        this.start = first + found + lead.length;
        this.end = this.start + own.length;
        this.isGone = false;
        quotes.length = index;
        return;
      }
    }
  }
}

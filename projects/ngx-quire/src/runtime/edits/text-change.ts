import { ɵTextDiff as TextDiff, ɵpositionText as positionText } from 'ngx-quire/document';
import type { Change, ChangeOrigin, Replacement } from '../../api/change';
import type { EditorSelection } from '../../api/editor';

/** The blocks that an edit changed, as canonical HTML. */
export interface ChangedBlocks {
  /** The position at which they start. */
  readonly start: number;
  /** Whether a line ends just before them. */
  readonly followsLine?: boolean;
  readonly before: string;
  readonly after: string;
}

/** What the selection says of an edit. The text alone cannot tell which of two like letters is new. */
export interface EditHint {
  /** The selection before the edit, if its text may have been replaced. */
  readonly selected?: EditorSelection;
  /** The end of the selection after the edit. */
  readonly caret: number;
  /** Where that is, if the edit was made there. */
  readonly caretNode?: Node;
}

/** Its replacements are worked out when they are first asked for. */
export class TextChange implements Change {
  private readonly hint?: EditHint;
  private found?: readonly Replacement[];

  constructor(
    readonly origin: ChangeOrigin,
    private readonly blocks: ChangedBlocks,
    hint?: EditHint,
  ) {
    // Without the node, which a kept change must not keep alive.
    this.hint = hint && { selected: hint.selected, caret: hint.caret };
  }

  get replacements(): readonly Replacement[] {
    return (this.found ??= Object.freeze(replacementsIn(this.blocks, this.hint)));
  }

  /** The whole text after the change, from the whole text before it. */
  applyTo(text: string): string {
    const { start, before, after } = this.blocks;
    return (
      text.slice(0, start) + positionText(after) + text.slice(start + positionText(before).length)
    );
  }

  map(position: number, bias: 'before' | 'after' = 'after'): number {
    let growth = 0;
    for (const { start, end, text } of this.replacements) {
      if (position < start || (position === start && (start < end || bias === 'before'))) break;
      if (position < end) return start + growth + (bias === 'after' ? text.length : 0);
      growth += text.length - (end - start);
    }
    return position + growth;
  }
}

function replacementsIn(blocks: ChangedBlocks, hint: EditHint | undefined): Replacement[] {
  // Enter at a line's end leaves that line's block as it was, so its end is taken in.
  const lead = blocks.followsLine ? '\n' : '';
  const base = blocks.start - lead.length;
  const before = lead + positionText(blocks.before);
  const after = lead + positionText(blocks.after);
  // A space turns into a no-break one and back as the text around it changes.
  const [old, fresh] = [before, after].map((text) => text.replaceAll('\u00a0', ' '));
  if (old === fresh) return [];

  const diff = new TextDiff(old, fresh);
  const growth = after.length - before.length;
  const { start = 0, end = 0 } = hint?.selected ?? {};
  const isTypedOver =
    start < end &&
    hint?.caret === end + growth &&
    hint.caret >= start &&
    start >= base &&
    end - base <= before.length &&
    diff.head >= start - base &&
    diff.tail >= before.length - (end - base);
  if (isTypedOver) return [{ start, end, text: after.slice(start - base, hint.caret - base) }];

  const replacements: Replacement[] = [];
  let oldEnd = 0;
  let newEnd = 0;
  const places = (): number[] => (hint ? [hint.caret - base - Math.max(growth, 0)] : []);
  for (const [from, to, length] of diff.kept(places)) {
    if (from > oldEnd || to > newEnd)
      replacements.push({ start: base + oldEnd, end: base + from, text: after.slice(newEnd, to) });
    oldEnd = from + length;
    newEnd = to + length;
  }
  return replacements;
}

import { Doc } from 'yjs';
import { MAX_LENGTH, SharedText, applyIfPossible, depthOf, limitWorsenedBy } from '../shared';
import type { HtmlSize } from '../shared';
import type { LogEntry } from './log';
import { SizeEstimate } from './size-estimate';

const NEAR = 0.9;

/** A copy of the text, of which only the blocks that an update changes are measured again. */
class MeasuredText {
  private readonly doc = new Doc();
  private readonly text = new SharedText(this.doc);
  private depths = new Map<string, number>();

  constructor(updates: readonly Uint8Array[]) {
    this.doc.transact(() => updates.forEach((update) => this.apply(update)));
  }

  apply(update: Uint8Array): void {
    applyIfPossible(this.doc, update);
  }

  size(): HtmlSize {
    const known = this.depths;
    this.depths = new Map();
    let length = 0;
    let deepest = 0;
    for (const piece of this.text.pieces()) {
      const depth = known.get(piece) ?? depthOf(piece);
      this.depths.set(piece, depth);
      length += piece.length;
      deepest = Math.max(deepest, depth);
    }
    return { length, depth: deepest };
  }
}

/** Holds a live document to the limits of a value. It reads the text only if an estimate leaves doubt. */
export class Gauge {
  /** The gauge has every update up to this number. */
  seen = 0;

  private estimate = new SizeEstimate();
  /** Kept only near a limit, where many updates need it. */
  private text?: MeasuredText;

  /** `firstLength` is the length of the HTML, if the first entry is the whole text. */
  catchUp(log: readonly LogEntry[], firstLength?: number): void {
    if (firstLength !== undefined) this.estimate = new SizeEstimate();
    for (const [index, { number, data }] of log.entries()) {
      this.estimate.add(data);
      if (index === 0 && firstLength !== undefined) this.estimate.correct(firstLength);
      this.text?.apply(data);
      this.seen = number;
    }
  }

  /** Counts the update in, unless it takes the text past a limit, or further past one. */
  async admit(update: Uint8Array, readEarlier: () => Promise<Uint8Array[]>): Promise<boolean> {
    const addsContent = this.estimate.add(update);
    if (!addsContent || this.estimate.isWithinLimits) {
      this.text?.apply(update);
      return true;
    }
    const text = this.text ?? new MeasuredText(await readEarlier());
    const before = text.size();
    text.apply(update);
    const after = text.size();
    const fits = !limitWorsenedBy(before, after);
    this.estimate.correct((fits ? after : before).length);
    const isNeededSoon = after.length > MAX_LENGTH * NEAR || !this.estimate.isWithinLimits;
    this.text = fits && isNeededSoon ? text : undefined;
    return fits;
  }
}

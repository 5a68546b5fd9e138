import type { Change, EditorSelection, FollowedRange } from 'ngx-quire';
import type { ɵBlock as Block } from 'ngx-quire/document/changes';
import type { Ranges } from './moved-text';
import { CONTEXT, MAX_QUOTE, find, findWhole, fitsWholly, selectorAt } from './selectors';
import type { Selector } from './selectors';

/** The first one is as the thread was started, and serves if later edits were never saved. */
export type Anchor = readonly Selector[];

interface Entry {
  anchor: Anchor;
  /** Empty while its text is gone. */
  range: EditorSelection;
  /** The editor's hold on that text, through which an undo brings it back. */
  followed?: FollowedRange;
  /** What the store last had. */
  stored?: string;
  /** Whether someone has stored a new place for it, whose text may not have arrived here yet. */
  isMoving?: boolean;
  /** As it was each time just before its text went or moved, for undo to bring it back to. */
  seen?: readonly Selector[];
  /** Whether it was found by its neighbours alone, so that a newer anchor knows better. */
  isGuessed?: boolean;
  /** Whether an edit made here may have outdated what is stored. */
  isTouched?: boolean;
}

/** More than is typed at once. */
const MANY = 20;
const MAX_SEEN = 4;

const textOf = (blocks: readonly Block[]): string => blocks.map(({ text }) => text).join('');
const isEmpty = ({ start, end }: EditorSelection): boolean => start >= end;
const clip = ({ start, end }: EditorSelection): EditorSelection => ({
  start,
  end: Math.min(end, start + MAX_QUOTE),
});

/** Where threads are in a text that changes. Nothing of this is in the text. */
export class Anchors {
  private readonly entries = new Map<string, Entry>();
  private whole?: string;

  constructor(
    private blocks: readonly Block[],
    private readonly followRange: (range: EditorSelection) => FollowedRange | undefined,
  ) {}

  get text(): string {
    return (this.whole ??= textOf(this.blocks));
  }

  get hasLost(): boolean {
    return [...this.entries.values()].some(({ range, isMoving }) => isEmpty(range) || isMoving);
  }

  /** Of the threads that are surely on their text. */
  get ranges(): Ranges {
    const sure = [...this.entries].filter(
      ([, { range, isGuessed }]) => !isEmpty(range) && !isGuessed,
    );
    return new Map(sure.map(([id, { range }]) => [id, range]));
  }

  rangeOf(id: string): EditorSelection | undefined {
    return this.entries.get(id)?.range;
  }

  anchorOf(id: string): Anchor | undefined {
    return this.entries.get(id)?.anchor;
  }

  /** Returns false if there is no text in the range. */
  place(id: string, wanted: EditorSelection): boolean {
    const range = clip({
      start: Math.max(wanted.start, 0),
      end: Math.min(wanted.end, this.text.length),
    });
    if (isEmpty(range)) return false;
    const { stored, followed } = this.entries.get(id) ?? {};
    const entry = { range, followed, anchor: [selectorAt(this.text, range)], stored };
    this.entries.set(id, entry);
    this.put(entry, range);
    return true;
  }

  /** Gives a thread the place that was kept under another id. */
  replace(id: string, standIn: string): void {
    const entry = this.entries.get(standIn);
    if (!entry) return;
    const { stored, followed } = this.entries.get(id) ?? {};
    followed?.stop();
    this.entries.set(id, { ...entry, stored });
    this.entries.delete(standIn);
  }

  /** After its text was moved here. */
  move(id: string, range: EditorSelection): void {
    const entry = this.entries.get(id);
    if (!entry) return;
    this.lose(entry, range.start);
    this.put(entry, range);
    Object.assign(entry, { isMoving: false, isTouched: true });
  }

  /** Takes what the store has. One that is being followed stays where it is, unless someone has moved it. */
  use(anchors: ReadonlyMap<string, Anchor>, keeps: (id: string) => boolean): void {
    for (const id of this.entries.keys()) if (!anchors.has(id) && !keeps(id)) this.delete(id);
    for (const [id, anchor] of anchors) {
      const start = anchor.at(-1)?.start ?? 0;
      const [entry, stored] = [this.entries.get(id), JSON.stringify(anchor)];
      if (entry?.stored === stored) continue;
      const isMoving = !!entry?.stored && stored !== JSON.stringify(entry.anchor);
      // Attached to other text, it has nothing more to do with its old one.
      const isReattached = isMoving && anchor.length === 1;
      const seen = isReattached ? [] : entry?.seen;
      if (isReattached && entry && isEmpty(entry.range)) entry.followed?.stop();
      this.entries.set(id, {
        range: { start, end: start },
        ...entry,
        anchor,
        stored,
        isMoving,
        seen,
      });
    }
    this.findLost();
  }

  /** For content that has nothing to do with the last. */
  restart(blocks: readonly Block[]): void {
    for (const entry of this.entries.values()) this.lose(entry, entry.range.start);
    this.show(blocks);
    this.findLost();
  }

  /** `blocks` are what the change has led to. */
  follow(blocks: readonly Block[], change: Change): void {
    const { origin, replacements } = change;
    for (const entry of this.entries.values()) {
      const { start, end } = entry.range;
      const isNear = replacements.some(
        (each) => each.start <= end + CONTEXT && each.end >= start - CONTEXT,
      );
      entry.isTouched ||= origin !== 'peer' && (isNear || start >= end);
      const moved = entry.followed?.range();
      if (moved && !isEmpty(moved)) entry.range = moved;
      else this.lose(entry, change.map(start));
    }
    this.show(blocks);
    // As when a live document arrives.
    if (replacements.some(({ text }) => text.length > MANY)) this.findLost();
  }

  findLost(): void {
    for (const entry of this.entries.values()) {
      if (entry.isMoving) this.findMoved(entry);
      const { anchor, seen = [], range } = entry;
      if (!isEmpty(range) && !entry.isGuessed) continue;
      const selectors = [...anchor, ...seen];
      const found = find(this.text, selectors);
      const isExact =
        !!found && selectors.some(({ quote }) => quote === this.text.slice(found.start, found.end));
      if (found && (isExact || isEmpty(range))) this.put(entry, found, !isExact);
    }
  }

  /** New anchors for those that edits made here have left unable to find their place. */
  takeOutdated(): [id: string, anchor: Anchor][] {
    return [...this.entries].flatMap(([id, entry]): [string, Anchor][] => {
      const { isTouched, anchor } = entry;
      entry.isTouched = false;
      if (!isTouched || isEmpty(entry.range)) return [];
      const [range, found] = [clip(entry.range), find(this.text, anchor)];
      const quote = this.text.slice(range.start, range.end);
      if (found?.start === range.start && found.end === range.end && anchor.at(-1)?.quote === quote)
        return [];
      return [[id, (entry.anchor = [anchor[0], selectorAt(this.text, range)])]];
    });
  }

  destroy(): void {
    for (const id of this.entries.keys()) this.delete(id);
  }

  private delete(id: string): void {
    this.entries.get(id)?.followed?.stop();
    this.entries.delete(id);
  }

  private put(entry: Entry, range: EditorSelection, isGuessed = false): void {
    entry.followed?.stop();
    Object.assign(entry, { range, isGuessed, followed: this.followRange(range) });
  }

  private findMoved(entry: Entry): void {
    const { text } = this;
    const latest = entry.anchor.at(-1);
    const isThere = !latest || fitsWholly(text, latest, clip(entry.range));
    const found = isThere ? entry.range : findWhole(text, latest);
    if (found && !isThere) this.lose(entry, found.start);
    if (found) this.put(entry, found);
    const likeliest = found ?? find(text, entry.anchor.slice(-1));
    entry.isMoving = likeliest?.start !== entry.range.start || likeliest.end !== entry.range.end;
  }

  private lose(entry: Entry, start: number): void {
    if (!isEmpty(entry.range))
      entry.seen = [...(entry.seen ?? []), selectorAt(this.text, clip(entry.range))].slice(
        -MAX_SEEN,
      );
    entry.range = { start, end: start };
  }

  private show(blocks: readonly Block[]): void {
    if (blocks !== this.blocks) this.whole = undefined;
    this.blocks = blocks;
  }
}

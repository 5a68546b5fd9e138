import type { EditorSelection } from 'ngx-quire';
import { ɵsharedEnds as sharedEnds } from 'ngx-quire/document';
import { ɵlengthOf as lengthOf, ɵshift as shift } from 'ngx-quire/document/changes';
import type { ɵBlock as Block } from 'ngx-quire/document/changes';
import type { Ranges } from './moved-text';
import { MAX_QUOTE, find, findWhole, fitsWholly, selectorAt } from './selectors';
import type { Selector } from './selectors';
import { TextChange } from './text-change';

/** The first one is as the thread was started, and serves if later edits were never saved. */
export type Anchor = readonly Selector[];

interface Entry {
  anchor: Anchor;
  /** Empty while its text is gone. */
  range: EditorSelection;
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

  constructor(private blocks: readonly Block[]) {}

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
    const { stored } = this.entries.get(id) ?? {};
    this.entries.set(id, { range, anchor: [selectorAt(this.text, range)], stored });
    return true;
  }

  /** Gives a thread the place that was kept under another id. */
  replace(id: string, standIn: string): void {
    const entry = this.entries.get(standIn);
    if (entry) this.entries.set(id, { ...entry, stored: this.entries.get(id)?.stored });
    this.entries.delete(standIn);
  }

  /** After its text was moved here. */
  move(id: string, range: EditorSelection): void {
    const entry = this.entries.get(id);
    if (!entry) return;
    this.lose(entry, range.start);
    Object.assign(entry, { range, isGuessed: false, isMoving: false, isTouched: true });
  }

  /** Takes what the store has. One that is being followed stays where it is, unless someone has moved it. */
  use(anchors: ReadonlyMap<string, Anchor>, keeps: (id: string) => boolean): void {
    for (const id of this.entries.keys())
      if (!anchors.has(id) && !keeps(id)) this.entries.delete(id);
    for (const [id, anchor] of anchors) {
      const start = anchor.at(-1)?.start ?? 0;
      const [entry, stored] = [this.entries.get(id), JSON.stringify(anchor)];
      if (entry?.stored === stored) continue;
      const isMoving = !!entry?.stored && stored !== JSON.stringify(entry.anchor);
      // Attached to other text, it has nothing more to do with its old one.
      const seen = isMoving && anchor.length === 1 ? [] : entry?.seen;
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

  follow(blocks: readonly Block[], caret?: () => number): void {
    const before = this.blocks;
    if (blocks === before || this.entries.size === 0) return this.show(blocks);
    const ends = sharedEnds(before, blocks, (a, b) => a === b || a.html === b.html);
    const shorter = Math.min(before.length, blocks.length);
    // A block that came or went can be any of several alike, and may have had its end from the one before.
    const margin = before.length === blocks.length ? 0 : 1;
    const [head, tail] = [
      [ends.head, ends.tail],
      [ends.tail, ends.head],
    ].map(([own, other]) => Math.max(Math.min(own, shorter - other) - margin, 0));
    const base = lengthOf(before.slice(0, head));
    const [old, fresh] = [before, blocks].map((all) => textOf(all.slice(head, all.length - tail)));
    const change = new TextChange(old, fresh, caret && (() => caret() - base));
    for (const entry of this.entries.values()) {
      const { range } = entry;
      entry.isTouched ||= isEmpty(range) && !!caret;
      if (range.end < base) continue;
      const isAfter = range.start > base + old.length;
      const moved = isAfter
        ? shift(range, fresh.length - old.length)
        : shift(change.move(shift(range, -base)), base);
      if (isEmpty(moved)) this.lose(entry, moved.start);
      else entry.range = moved;
      entry.isTouched ||= !isAfter && !!caret;
    }
    this.show(blocks);
    // As when a live document arrives.
    if (fresh.length - old.length > MANY) this.findLost();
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
      if (found && (isExact || isEmpty(range)))
        Object.assign(entry, { range: found, isGuessed: !isExact });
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

  private findMoved(entry: Entry): void {
    const { text } = this;
    const latest = entry.anchor.at(-1);
    const isThere = !latest || fitsWholly(text, latest, clip(entry.range));
    const found = isThere ? entry.range : findWhole(text, latest);
    if (found && !isThere) this.lose(entry, found.start);
    if (found) Object.assign(entry, { range: found, isGuessed: false });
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

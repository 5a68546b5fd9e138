import type { EditorSelection } from 'ngx-quire';
import { ɵsharedEnds as sharedEnds } from 'ngx-quire/document';
import { ɵlengthOf as lengthOf, ɵshift as shift } from 'ngx-quire/document/changes';
import type { ɵBlock as Block } from 'ngx-quire/document/changes';
import { MAX_QUOTE, find, selectorAt } from './selectors';
import type { Selector } from './selectors';
import { TextChange } from './text-change';

/** The first one is as the thread was started, and serves if later edits were never saved. */
export type Anchor = readonly Selector[];

interface Entry {
  anchor: Anchor;
  /** Empty while its text is gone. */
  range: EditorSelection;
  /** As it was just before its text went. */
  lastSeen?: Selector;
  /** Whether it was found by its neighbours alone, so that a newer anchor knows better. */
  isGuessed?: boolean;
  /** Whether an edit made here may have outdated what is stored. */
  isTouched?: boolean;
}

/** More than is typed at once. */
const MANY = 20;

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
    return [...this.entries.values()].some(({ range }) => isEmpty(range));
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
    if (!isEmpty(range)) this.entries.set(id, { range, anchor: [selectorAt(this.text, range)] });
    return !isEmpty(range);
  }

  /** Takes what the store has. One that is being followed stays where it is. */
  use(anchors: ReadonlyMap<string, Anchor>, keeps: (id: string) => boolean): void {
    for (const id of this.entries.keys())
      if (!anchors.has(id) && !keeps(id)) this.entries.delete(id);
    for (const [id, anchor] of anchors) {
      const start = anchor.at(-1)?.start ?? 0;
      this.entries.set(id, { range: { start, end: start }, ...this.entries.get(id), anchor });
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
      const { anchor, lastSeen, range } = entry;
      if (!isEmpty(range) && !entry.isGuessed) continue;
      const selectors = lastSeen ? [lastSeen, ...anchor] : anchor;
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

  private lose(entry: Entry, start: number): void {
    if (!isEmpty(entry.range)) entry.lastSeen = selectorAt(this.text, clip(entry.range));
    entry.range = { start, end: start };
  }

  private show(blocks: readonly Block[]): void {
    if (blocks !== this.blocks) this.whole = undefined;
    this.blocks = blocks;
  }
}

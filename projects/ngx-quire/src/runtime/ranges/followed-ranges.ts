import { computed, signal, untracked } from '@angular/core';
import { ɵpositionText as positionText } from 'ngx-quire/document';
import type { EditorSelection } from '../../api/editor';
import type { FollowOptions, FollowedRange } from '../../api/ranges';
import type { LiveContent } from '../content/live-content';
import { findChange } from '../edits/find-change';
import type { TextChange } from '../edits/text-change';
import { MovingRange } from './moving-range';

interface Version {
  readonly html: string;
  readonly text: string;
}

/** Ranges that were given together, and the content that their positions are of. */
interface Batch {
  readonly ranges: readonly MovingRange[];
  /** Whether one that is replaced as a whole goes on to the new content. */
  readonly covers: boolean;
  version: Version;
}

export const isSameRange = (a?: EditorSelection, b?: EditorSelection): boolean =>
  a?.start === b?.start && a?.end === b?.end;

/** The text of the content, and the ranges that move with it. It reads nothing until it is asked. */
export class FollowedRanges {
  /** The range that the edit under way replaces. */
  replaced?: EditorSelection;

  private readonly batches = new Set<Batch>();
  private readonly moves = signal(0);
  private latest?: Version;

  constructor(private readonly content: LiveContent) {}

  text(): string {
    return this.now().text;
  }

  follow(
    range: EditorSelection,
    { bias }: FollowOptions = {},
    covers = true,
    version?: Version,
  ): FollowedRange {
    const moving = new MovingRange(range, bias);
    const read = (): EditorSelection | undefined => {
      this.moves();
      return moving.range;
    };
    return {
      range: computed(read, { equal: isSameRange }),
      stop: this.add([moving], covers, version),
    };
  }

  /** Moves them until the result is called. */
  add(ranges: readonly MovingRange[], covers = false, version = this.now()): () => void {
    const batch = { ranges, covers, version };
    this.batches.add(batch);
    return () => void this.batches.delete(batch);
  }

  /** Until an edit ends, ranges are of the content before it. That, if this is one of them. */
  behindWith(range: EditorSelection): Version | undefined {
    return this.batchBehind(range)?.version;
  }

  /** Where a range is now, if it was read from a followed one in the middle of an edit. */
  catchUp(range: EditorSelection): EditorSelection | undefined {
    const batch = this.batchBehind(range);
    if (!batch) return range;
    this.move();
    return batch.ranges[0].range;
  }

  /** Brings all up to the content, to which `change` has led from `html`. */
  move(html?: string, change?: TextChange): void {
    if (this.batches.size === 0) return;
    // A range that was given in the middle of an edit needs a change of its own.
    const changes = new Map<Version, TextChange>();
    const changeFrom = (version: Version): TextChange => {
      const found =
        changes.get(version) ??
        (change && version.html === html
          ? change
          : findChange(this.content, version.html, change?.origin ?? 'local'));
      changes.set(version, found);
      return found;
    };
    const now = this.now(changeFrom);
    for (const batch of this.batches) {
      const { version, ranges, covers } = batch;
      if (version === now) continue;
      batch.version = now;
      const own = changeFrom(version);
      if (covers && isSameRange(ranges[0], this.replaced) && !ranges[0].isGone)
        ranges[0].cover(version.text, now.text);
      else for (const range of ranges) range.move(own, version.text, now.text);
    }
    if (changes.size > 0) this.tell();
  }

  /** After a load. */
  loseAll(): void {
    for (const { ranges } of this.batches) for (const range of ranges) range.lose();
    this.batches.clear();
    this.latest = undefined;
    this.tell();
  }

  private batchBehind(range: EditorSelection): Batch | undefined {
    return [...this.batches].find(
      ({ ranges, covers, version }) =>
        covers && isSameRange(ranges[0], range) && version !== this.now(),
    );
  }

  private tell(): void {
    untracked(() => this.moves.update((count) => count + 1));
  }

  private now(
    changeFrom = ({ html }: Version) => findChange(this.content, html, 'local'),
  ): Version {
    const { content, latest } = this;
    const html = content.read();
    if (latest?.html === html) return latest;
    const text = latest
      ? changeFrom(latest).applyTo(latest.text)
      : positionText(content.readBlocks());
    return (this.latest = { html, text });
  }
}

import { Injectable, inject } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { EditorSelection } from 'ngx-quire';
import type {
  ɵPortableThread as PortableThread,
  ɵReviewExchange as ReviewExchange,
} from 'ngx-quire/private';
import { ɵBlocks as Blocks } from 'ngx-quire/document/changes';
import { ChangeTracker } from './changes/change-tracker';
import type { CommentText, CommentThread } from './comments/api';
import { matchThreads, newIn, portable, storable } from './comments/merge';
import { Threads } from './comments/threads';
import { Review } from './review';
import { VersionKeeper } from './versions/version-keeper';

/** Where the quote stands nearest to `start`, as the text may have changed on its way in. */
function locate(text: string, quote: string, start: number): EditorSelection {
  const places = [text.lastIndexOf(quote, start), text.indexOf(quote, start)].filter(
    (at) => at >= 0,
  );
  const [at = Math.max(Math.min(start, text.length - 1), 0)] = places.sort(
    (a, b) => Math.abs(a - start) - Math.abs(b - start),
  );
  return { start: at, end: at + quote.length };
}

/** Lets a field's review leave in a file, and come back in one. */
@Injectable()
export class Exchange implements ReviewExchange {
  private readonly review = inject(Review);
  private readonly tracker = inject(ChangeTracker);
  private readonly comments = inject(Threads);
  private readonly versions = inject(VersionKeeper);
  private readonly translator = inject(EditorTranslator);
  /** The threads whose text was gone before the last edit. A file has those at some mere point. */
  private unplaced = new Set<string>();

  isTracking(): boolean {
    return this.tracker.isTracking();
  }

  threads(): PortableThread[] {
    return this.comments.threads().map(({ id, isResolved, comments }) => ({
      range: this.comments.placeOf(id) ?? { start: 0, end: 0 },
      isResolved,
      comments: comments.map(portable),
    }));
  }

  authorIds(): Map<string, string> {
    const user = this.review.settings()?.user;
    const stamps = this.tracker.list().map(({ found }) => found.stamp);
    return new Map([
      ...(user ? [[user.name, user.id] as const] : []),
      ...stamps.map(({ name, author }) => [name, author] as const),
    ]);
  }

  canTrack(): boolean {
    return !!this.review.settings();
  }

  tracked(edit: () => void): void {
    this.tracker.withTracking(edit);
  }

  untracked(edit: () => void): void {
    this.unplaced = new Set(this.comments.threads().flatMap(({ id, range }) => (range ? [] : id)));
    this.tracker.withoutTracking(edit);
  }

  hasVersions(): boolean {
    return this.versions.isAvailable();
  }

  saveVersion(name: string): Promise<void> {
    return this.versions.save(this.translator.translate(name));
  }

  keepVersion(name?: string): void {
    this.versions.keepPresent(name && this.translator.translate(name));
  }

  async adopt(
    threads: readonly PortableThread[],
    html: string,
    signal: AbortSignal,
    insertedAt?: number,
  ): Promise<number> {
    const { comments } = this;
    if (threads.length === 0 || !comments.canComment()) return threads.length;
    const source =
      html === this.review.html()
        ? comments.text()
        : new Blocks()
            .read(html)
            .map(({ text }) => text)
            .join('');
    const arrivals = threads.map(({ range, comments }) => ({
      comments: comments.flatMap(storable),
      quote: source.slice(range.start, range.end),
    }));
    const matches = matchThreads(arrivals, insertedAt === undefined ? comments.threads() : []);
    const scope = this.review.scope();
    let failed = 0;
    for (const [index, { range, isResolved }] of threads.entries()) {
      if (signal.aborted || this.review.scope() !== scope) return failed + threads.length - index;
      const place = locate(comments.text(), arrivals[index].quote, range.start + (insertedAt ?? 0));
      await this.store(arrivals[index].comments, place, isResolved, matches[index]).catch(
        () => failed++,
      );
    }
    return failed;
  }

  private async store(
    all: readonly CommentText[],
    place: EditorSelection,
    isResolved: boolean,
    known: CommentThread | undefined,
  ): Promise<void> {
    const { comments } = this;
    const id = known?.id ?? (await comments.create(all[0], place));
    const isAstray = known?.range?.start !== place.start || known.range.end !== place.end;
    if (known && isAstray && !this.unplaced.has(id)) await comments.move(id, place);
    const replies = known ? newIn(all, known) : all.slice(1);
    for (const reply of replies) await comments.reply(id, reply);
    if (isResolved && !known?.isResolved) await comments.resolve(id);
    // It may have been resolved here since the file left. Only a new reply is a reason to undo that.
    if (!isResolved && known?.isResolved && replies.length > 0) await comments.reopen(id);
  }
}

import { Injectable, computed, effect, inject, signal } from '@angular/core';
import type { Editor, EditorSelection } from 'ngx-quire';
import { Subject } from 'rxjs';
import { messageOf } from '../envelope';
import type { Scope } from '../envelope';
import type { CommentAction } from '../models';
import { Review } from '../review';
import type { Anchor } from './anchors';
import type { CommentEvent, CommentText, CommentThread, Comments } from './api';
import { packAnchor, packBody, threadsOf } from './feed';
import type { OpenedThread } from './feed';
import { followEdits } from './follow-edits';
import { MAX_COMMENT } from './merge';
import { Outbox } from './outbox';
import { CommentStoreToken } from './store';
import type { CommentStore } from './store';
import { ThreadPlaces } from './thread-places';

interface Visit {
  readonly store: CommentStore;
  readonly scope: Scope;
  readonly places: ThreadPlaces;
  readonly outbox: Outbox;
}

const PROBLEMS = {
  length: 'Comments need some text, and at most 10,000 characters.',
  range: 'Select the text to comment on.',
  thread: 'This comment has been deleted.',
};

const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');

/** One field's comments. */
@Injectable()
export class Threads implements Comments {
  readonly store = inject(CommentStoreToken, { optional: true });
  private readonly review = inject(Review);
  private readonly visit = signal<Visit | undefined>(undefined);
  /** Placed here, and not yet back from the store. */
  private readonly awaited = new Set<string>();

  readonly events = new Subject<CommentEvent>();
  readonly opened = signal<readonly OpenedThread[]>([]);
  /** Rises when lost threads have been looked for. */
  readonly searches = signal(0);
  readonly problem = signal<string | undefined>(undefined);
  readonly draftId = signal<string | undefined>(undefined);
  readonly draft = computed(() => this.placeOf(this.draftId() ?? ''));
  readonly active = computed(() => this.opened().find(({ id }) => id === this.review.active())?.id);

  /** Apart from the places, which change with each key. */
  private readonly contents = computed(() =>
    this.opened().map(({ anchor, comments, ...thread }) => ({
      ...thread,
      quote: anchor[0]?.quote ?? '',
      comments: comments.map((comment) => ({
        ...comment,
        author: this.review.authorOf(comment.author),
      })),
    })),
  );
  readonly threads = computed(() =>
    this.contents()
      .map((thread) => ({ thread, place: this.placeOf(thread.id) ?? { start: 0, end: 0 } }))
      .sort((a, b) => a.place.start - b.place.start)
      .map(({ thread, place }): CommentThread => ({
        ...thread,
        range: place.start < place.end ? place : undefined,
      })),
  );

  constructor() {
    effect((onCleanup) => {
      const [scope, { store }] = [this.review.scope(), this];
      if (scope && store) onCleanup(this.review.outside(() => this.open(store, scope)));
    });
  }

  attach(editor: Editor): () => void {
    // Content that comes with another document's id is not this one's.
    followEdits(editor, () =>
      this.visit()?.scope === this.review.scope() ? this.visit()?.places : undefined,
    );
    return () => undefined;
  }

  canComment(): boolean {
    return !!this.visit() && this.review.can('comment');
  }

  /** As quire-server decides it. */
  canReattach({ comments: [first] }: CommentThread): boolean {
    const { review } = this;
    const isOwn = first?.author.id === review.settings()?.user.id;
    return (
      review.can('edit') ||
      review.can('suggest') ||
      (review.can('comment') && (isOwn || review.can('moderate')))
    );
  }

  /** Also of a thread whose text is gone, and then empty. */
  placeOf(id: string): EditorSelection | undefined {
    return this.visit()?.places.rangeOf(id);
  }

  /** One character for each position. */
  text(): string {
    return this.present().places.anchors.text;
  }

  begin(range: EditorSelection): void {
    const id = this.place(range);
    this.cancel();
    this.draftId.set(id);
    this.review.active.set(id);
  }

  cancel(): void {
    this.awaited.delete(this.draftId() ?? '');
    this.draftId.set(undefined);
  }

  async create(comment: CommentText, range?: EditorSelection): Promise<string> {
    const { scope, places, outbox } = this.present();
    const wanted = range ?? this.review.editor()?.getSelection();
    const isSameAgain = ({ type, threadId, text }: CommentEvent): boolean => {
      const { start, end } = places.rangeOf(threadId) ?? {};
      return (
        type === 'create' && text === comment.text && start === wanted?.start && end === wanted?.end
      );
    };
    const threadId =
      (!range && this.draftId()) ||
      (outbox.failed(isSameAgain)?.event.threadId ?? this.place(wanted));
    const anchor = await packAnchor(scope, threadId, places.anchors.anchorOf(threadId) ?? []);
    // A first try has arrived after all, and the text was changed since.
    const isReworded = (this.commentOf(threadId, threadId) ?? comment).text !== comment.text;
    const ids = { threadId, commentId: threadId };
    await this.write(
      isReworded ? { type: 'edit', ...ids } : { type: 'create', ...ids, anchor },
      comment,
    );
    if (this.draftId() === threadId) this.draftId.set(undefined);
    return threadId;
  }

  /** `rewords` is the text of a failed try that this one takes the place of. */
  async reply(threadId: string, comment: CommentText, rewords?: string): Promise<void> {
    const { outbox } = this.present();
    const replyWith =
      (wanted?: string) =>
      (event: CommentEvent): boolean =>
        event.type === 'reply' && event.threadId === threadId && event.text === wanted;
    const earlier =
      outbox.failed(replyWith(comment.text)) ?? outbox.failed(replyWith(rewords), false);
    await this.write(
      { type: 'reply', threadId, commentId: earlier?.event.commentId ?? newId() },
      comment,
    );
  }

  async edit(threadId: string, commentId: string, comment: CommentText): Promise<void> {
    await this.write({ type: 'edit', threadId, commentId }, comment);
  }

  delete(threadId: string, commentId?: string): Promise<void> {
    return this.act({ type: 'delete', threadId, ...(commentId && { commentId }) });
  }

  resolve(threadId: string): Promise<void> {
    return this.act({ type: 'resolve', threadId });
  }

  reopen(threadId: string): Promise<void> {
    return this.act({ type: 'reopen', threadId });
  }

  async reattach(threadId: string, range?: EditorSelection): Promise<void> {
    const { store, scope, places } = this.present();
    if (!this.opened().some(({ id }) => id === threadId)) throw new Error(PROBLEMS.thread);
    // The text is followed under another id until the store has agreed.
    const standIn = this.place(range ?? this.review.editor()?.getSelection());
    try {
      const anchor = await packAnchor(scope, threadId, places.anchors.anchorOf(standIn) ?? []);
      await store.apply(scope.documentId, { type: 'move', threadId, anchor });
      places.replace(threadId, standIn);
      this.searches.update((count) => count + 1);
    } finally {
      this.awaited.delete(standIn);
    }
  }

  /** Puts a thread on other text at once, whatever the store says. */
  async move(threadId: string, range: EditorSelection): Promise<void> {
    const { store, scope, places } = this.present();
    if (!places.place(threadId, range)) return;
    const anchor = await packAnchor(scope, threadId, places.anchors.anchorOf(threadId) ?? []);
    await store.apply(scope.documentId, { type: 'move', threadId, anchor });
  }

  select(threadId: string): void {
    const place = this.placeOf(threadId);
    this.review.active.set(threadId);
    if (place) this.review.reveal(place);
  }

  private open(store: CommentStore, scope: Scope): () => void {
    const move = async (threadId: string, anchor: Anchor): Promise<unknown> =>
      store.apply(scope.documentId, {
        type: 'move',
        threadId,
        anchor: await packAnchor(scope, threadId, anchor),
      });
    const places = new ThreadPlaces(
      this.review,
      async (id, anchor) => this.awaited.has(id) || move(id, anchor),
      () => this.searches.update((count) => count + 1),
    );
    const outbox = new Outbox(
      (action) => store.apply(scope.documentId, action),
      (event) => this.events.next(event),
    );
    this.visit.set({ store, scope, places, outbox });
    const watching = threadsOf(store, scope, (error) =>
      this.problem.set(messageOf(error)),
    ).subscribe((threads) => {
      for (const { id } of threads) this.awaited.delete(id);
      places.use(new Map(threads.map(({ id, anchor }) => [id, anchor])), (id) =>
        this.awaited.has(id),
      );
      this.opened.set(threads);
      this.problem.set(undefined);
      outbox.see(threads);
    });
    return () => {
      watching.unsubscribe();
      places.destroy();
      this.cancel();
      this.visit.set(undefined);
      this.opened.set([]);
      this.problem.set(undefined);
    };
  }

  private present(): Visit {
    const visit = this.visit();
    if (visit) return visit;
    throw new Error(
      'Comments need a ready editor, a `documentId` and a provider of CommentStoreToken.',
    );
  }

  private place(range: EditorSelection | undefined): string {
    const id = newId();
    if (!range || !this.present().places.place(id, range)) throw new Error(PROBLEMS.range);
    this.awaited.add(id);
    return id;
  }

  private commentOf(
    threadId: string,
    commentId: string,
  ): OpenedThread['comments'][number] | undefined {
    return this.opened()
      .find(({ id }) => id === threadId)
      ?.comments.find(({ id }) => id === commentId);
  }

  private async write(
    action: { threadId: string; commentId: string } & (
      { type: 'create'; anchor: string } | { type: 'reply' | 'edit' }
    ),
    comment: CommentText,
  ): Promise<void> {
    const { scope, outbox } = this.present();
    const { type, threadId, commentId } = action;
    const { text, mentions = [] } = comment;
    if (!text?.trim() || text.length > MAX_COMMENT) throw new Error(PROBLEMS.length);
    // Encrypted anew, the same text would look like an edit to the store.
    const again = outbox.failed(
      (event) => event.type === type && event.commentId === commentId && event.text === text,
    );
    if (again) return outbox.send(again);
    const earlier = type === 'edit' ? this.commentOf(threadId, commentId) : undefined;
    const mentioned = mentions.filter(
      ({ id }) => !earlier?.mentions.some((each) => each.id === id),
    );
    await outbox.send({
      action: { ...action, body: await packBody(scope, threadId, commentId, comment) },
      event: { type, threadId, commentId, text, mentioned },
    });
  }

  private async act(
    action: CommentAction & { type: 'delete' | 'resolve' | 'reopen' },
  ): Promise<void> {
    await this.present().outbox.send({ action, event: { ...action, mentioned: [] } });
  }
}

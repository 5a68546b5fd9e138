import type { CommentAction } from '../models';
import type { CommentEvent } from './api';
import type { OpenedThread } from './feed';

/** An action that was sent to the store. */
export interface Sent {
  readonly action: CommentAction;
  readonly event: CommentEvent;
}

interface Entry extends Sent {
  isStored: boolean;
  hasFailed: boolean;
  /** Whether the threads were seen without its result. If not, that result can be older than it. */
  wasMissing: boolean;
  /** Ends the wait for an answer. */
  confirm?: () => void;
}

function isShown(
  { type, threadId, commentId, text }: CommentEvent,
  all: readonly OpenedThread[],
): boolean {
  const thread = all.find(({ id }) => id === threadId);
  const comment = thread?.comments.find(({ id }) => id === commentId);
  if (type === 'delete') return !(commentId ? comment : thread);
  if (type === 'resolve' || type === 'reopen') return thread?.isResolved === (type === 'resolve');
  return !!comment && comment.text === text;
}

const isOfSameThing = (a: CommentEvent, b: CommentEvent): boolean =>
  a.threadId === b.threadId && a.commentId === b.commentId;

/**
 * Sends actions, and keeps those that have failed. The store may have taken one whose answer was lost,
 * so a second try must be the same action, and the threads may yet show that none is needed.
 */
export class Outbox {
  private readonly entries = new Set<Entry>();
  private threads: readonly OpenedThread[] = [];

  constructor(
    private readonly apply: (action: CommentAction) => PromiseLike<unknown>,
    /** Hears once of each action that the store has. */
    private readonly stored: (event: CommentEvent) => void,
  ) {}

  /** A failed action. Those that have turned out to be stored count only with `orStored`. */
  failed(matches: (event: CommentEvent) => boolean, orStored = true): Sent | undefined {
    return [...this.entries].find(
      ({ event, hasFailed, isStored }) => hasFailed && (orStored || !isStored) && matches(event),
    );
  }

  async send(sent: Sent): Promise<void> {
    const earlier = [...this.entries].filter(
      ({ event, hasFailed }) => hasFailed && isOfSameThing(event, sent.event),
    );
    for (const each of earlier) this.entries.delete(each);
    if (earlier.some(({ action, isStored }) => isStored && action === sent.action)) return;

    const entry: Entry = {
      action: sent.action,
      event: sent.event,
      isStored: false,
      hasFailed: false,
      wasMissing: !isShown(sent.event, this.threads),
    };
    this.entries.add(entry);
    const shown = new Promise<void>((resolve) => (entry.confirm = resolve));
    try {
      await Promise.race([this.apply(sent.action), shown]);
    } catch (error) {
      entry.hasFailed = true;
      throw error;
    }
    this.entries.delete(entry);
    this.settle(entry);
  }

  /** Takes the store's threads as they are now. */
  see(threads: readonly OpenedThread[]): void {
    this.threads = threads;
    for (const entry of this.entries) {
      const { event, hasFailed } = entry;
      const isThere = isShown(event, threads);
      const isDone = isThere && entry.wasMissing;
      entry.wasMissing ||= !isThere;
      if (isDone && hasFailed) this.settle(entry);
      else if (isDone) entry.confirm?.();
      // Anyone can resolve or delete, so later news of that would be of someone else's action.
      if (hasFailed && event.text === undefined) this.entries.delete(entry);
    }
  }

  private settle(entry: Entry): void {
    if (entry.isStored) return;
    entry.isStored = true;
    this.stored(entry.event);
  }
}

import { concatMap, defer, retry, timer } from 'rxjs';
import type { Observable } from 'rxjs';
import { damaged, messageOf, pack, unpack } from '../envelope';
import type { Scope } from '../envelope';
import type { Person, StoredComment, StoredThread } from '../models';
import type { Anchor } from './anchors';
import type { CommentText, ThreadComment } from './api';
import { isSelector } from './selectors';
import type { CommentStore } from './store';

type Body = Pick<ThreadComment, 'text' | 'mentions' | 'origin' | 'problem'>;

export interface OpenedThread extends Omit<StoredThread, 'anchor' | 'comments'> {
  readonly anchor: Anchor;
  readonly comments: readonly (Omit<StoredComment, 'body'> & Body)[];
}

const MAX_WAIT_MS = 15_000;
const MAX_NAME = 255;

const isPerson = (value: unknown): value is Person =>
  typeof Object(value).id === 'string' && typeof Object(value).name === 'string';

function originOf(value: unknown): CommentText['origin'] {
  const { name, time } = Object(value);
  const isWhole = typeof name === 'string' && typeof time === 'string';
  return isWhole ? { name: name.slice(0, MAX_NAME), time: time.slice(0, MAX_NAME) } : undefined;
}

export const packAnchor = (scope: Scope, threadId: string, selectors: Anchor): Promise<string> =>
  pack(scope, `anchor ${threadId}`, { selectors });

export const packBody = (
  scope: Scope,
  threadId: string,
  commentId: string,
  { text, mentions = [], origin }: CommentText,
): Promise<string> =>
  pack(scope, `comment ${threadId} ${commentId}`, {
    text,
    mentions: mentions.map(({ id, name }) => ({ id, name })),
    origin: originOf(origin),
  });

/** One that cannot be read must not cost the others. */
async function openThread(scope: Scope, thread: StoredThread): Promise<OpenedThread> {
  const anchor = await unpack(scope, `anchor ${thread.id}`, thread.anchor).then(
    ({ selectors }) => (Array.isArray(selectors) ? selectors.slice(0, 2).filter(isSelector) : []),
    () => [],
  );
  const comments = thread.comments.map(async ({ body, ...comment }) => {
    try {
      const { text, mentions, origin } = await unpack(
        scope,
        `comment ${thread.id} ${comment.id}`,
        body,
      );
      if (typeof text !== 'string' || !Array.isArray(mentions)) throw damaged();
      return { ...comment, text, mentions: mentions.filter(isPerson), origin: originOf(origin) };
    } catch (error) {
      return { ...comment, text: '', mentions: [], problem: messageOf(error) };
    }
  });
  return {
    id: thread.id,
    isResolved: thread.isResolved,
    anchor,
    comments: await Promise.all(comments),
  };
}

/** The store's threads, opened. It never fails, and keeps trying. */
export function threadsOf(
  store: CommentStore,
  scope: Scope,
  failed: (error: unknown) => void,
): Observable<OpenedThread[]> {
  const opened = new WeakMap<StoredThread, Promise<OpenedThread>>();
  const open = (thread: StoredThread): Promise<OpenedThread> => {
    const result = opened.get(thread) ?? openThread(scope, thread);
    opened.set(thread, result);
    return result;
  };
  const delay = (error: unknown, count: number): Observable<unknown> => {
    failed(error);
    return timer(Math.min(250 * 2 ** count, MAX_WAIT_MS));
  };
  return defer(() => store.watch(scope.documentId)).pipe(
    concatMap((threads) => Promise.all(threads.map(open))),
    retry({ delay, resetOnSuccess: true }),
  );
}

import { Injectable, inject } from '@angular/core';
import {
  ɵConnection as Connection,
  ɵNewsFeed as NewsFeed,
  ɵpath as path,
  ɵqueryString as queryString,
} from 'ngx-quire/connection';
import type {
  CommentAction,
  CommentStore,
  MentionRequest,
  MentionSource,
  NewVersion,
  Person,
  StoredThread,
  StoredVersion,
  VersionStore,
} from 'ngx-quire/review';
import { Observable } from 'rxjs';
import { ɵanySignal as anySignal } from 'ngx-quire/document';
import { followComments } from './comment-news';

interface ThreadUpdate {
  readonly revision: number;
  readonly ids: readonly string[];
  /** The threads that have changed. */
  readonly threads: readonly StoredThread[];
}

/** Longer than the server waits for news. */
const ANSWER_TIMEOUT_MS = 45_000;

/** Browsers allow six connections to a host, for all tabs together, so a hidden one holds none. */
function whenVisible(signal: AbortSignal): Promise<unknown> | undefined {
  if (!document.hidden) return undefined;
  return new Promise((resolve) =>
    document.addEventListener('visibilitychange', resolve, { once: true, signal }),
  );
}

@Injectable()
export class ServerCommentStore implements CommentStore {
  private readonly connection = inject(Connection);
  private readonly feed = inject(NewsFeed);

  watch(documentId: string): Observable<readonly StoredThread[]> {
    return new Observable((watcher) => {
      const ending = new AbortController();
      this.poll(documentId, ending.signal, (threads) => watcher.next(threads)).catch(
        (error: unknown) => watcher.error(error),
      );
      return () => ending.abort();
    });
  }

  apply(documentId: string, action: CommentAction): Promise<void> {
    return this.connection.call(path`/documents/${documentId}/comments`, {
      method: 'POST',
      body: action,
    });
  }

  private async poll(
    id: string,
    ending: AbortSignal,
    tell: (threads: StoredThread[]) => void,
  ): Promise<void> {
    const known = new Map<string, StoredThread>();
    const untilNews = followComments(this.feed, id, ending);
    for (let after: number | undefined; !ending.aborted; await whenVisible(ending)) {
      const route =
        path`/documents/${id}/comments` + (after === undefined ? '' : `?after=${after}`);
      const signal = anySignal([ending, AbortSignal.timeout(ANSWER_TIMEOUT_MS)]);
      const { revision, ids, threads } = await this.connection.call<ThreadUpdate>(route, {
        signal,
      });
      for (const thread of threads) known.set(thread.id, thread);
      if (revision !== after) tell(ids.flatMap((each) => known.get(each) ?? []));
      after = revision;
      await untilNews(revision);
    }
  }
}

@Injectable()
export class ServerVersionStore implements VersionStore {
  private readonly connection = inject(Connection);

  list(documentId: string): Promise<readonly StoredVersion[]> {
    return this.connection.call(path`/documents/${documentId}/versions`);
  }

  read(documentId: string, id: string): Promise<readonly string[]> {
    return this.connection.call(path`/documents/${documentId}/versions/${id}`);
  }

  add(documentId: string, version: NewVersion): Promise<StoredVersion> {
    return this.connection.call(path`/documents/${documentId}/versions`, {
      method: 'POST',
      body: version,
      isLeaving: document.hidden,
    });
  }
}

@Injectable()
export class ServerMentionSource implements MentionSource {
  private readonly connection = inject(Connection);

  search({ query, documentId, signal }: MentionRequest): Promise<readonly Person[]> {
    return this.connection.call(`/people${queryString({ query, document: documentId })}`, {
      signal,
    });
  }
}

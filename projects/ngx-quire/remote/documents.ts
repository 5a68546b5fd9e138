import { Injectable, inject } from '@angular/core';
import { Observable, distinctUntilChanged, map } from 'rxjs';
import { Connection, path, queryString } from './connection';
import type { Collaborator, DocumentAccess, DocumentSummary, StoredDocument } from './models';
import { NewsFeed } from './news-feed';
import { injectZone } from './platform';

export interface DocumentPage {
  readonly documents: readonly DocumentSummary[];
  /** Give it to `list` for the next page. */
  readonly next?: string;
}

/** The socket and the route give the same keys in different orders. */
const KEYS = ['id', 'title', 'role', 'state', 'isEncrypted', 'collaborators', 'name', 'email'];

const isSameAccess = (a: DocumentAccess | null, b: DocumentAccess | null): boolean =>
  JSON.stringify(a, KEYS) === JSON.stringify(b, KEYS);

/** The documents on quire-server, and who shares them. A failure rejects with `ServerError`. */
@Injectable()
export class ServerDocuments {
  private readonly connection = inject(Connection);
  private readonly feed = inject(NewsFeed);
  private readonly zone = injectZone();

  /** The most recently changed first. */
  list(cursor?: string): Promise<DocumentPage> {
    return this.connection.call(`/documents${queryString({ cursor })}`);
  }

  create(title: string, html = ''): Promise<StoredDocument> {
    return this.connection.call('/documents', { method: 'POST', body: { title, html } });
  }

  get(id: string): Promise<StoredDocument> {
    return this.connection.call(path`/documents/${id}`);
  }

  /**
   * The caller's role, the state, the title and the people: now, and after each change by anyone.
   * `null` while the document is deleted or not shared with the caller, or the caller is signed out.
   * It waits out a lost connection, and gives nothing in server-side rendering.
   */
  watch(id: string): Observable<DocumentAccess | null> {
    const changes = this.feed.of(id).pipe(
      map(({ access }) => access),
      distinctUntilChanged(isSameAccess),
    );
    return new Observable((subscriber) =>
      changes.subscribe({
        next: (access) => this.zone.run(() => subscriber.next(access)),
        error: (error: unknown) => subscriber.error(error),
      }),
    );
  }

  rename(id: string, title: string): Promise<DocumentSummary> {
    return this.connection.call(path`/documents/${id}/title`, { method: 'PUT', body: { title } });
  }

  setState(id: string, state: string): Promise<DocumentSummary> {
    return this.connection.call(path`/documents/${id}/state`, { method: 'PUT', body: { state } });
  }

  remove(id: string): Promise<void> {
    return this.connection.call(path`/documents/${id}`, { method: 'DELETE' });
  }

  collaborators(id: string): Promise<readonly Collaborator[]> {
    return this.connection.call(path`/documents/${id}/collaborators`);
  }

  /** Gives or changes a role. `user` is an email address or an id. */
  share(id: string, user: string, role: string): Promise<Collaborator> {
    return this.connection.call(path`/documents/${id}/collaborators`, {
      method: 'POST',
      body: { user, role },
    });
  }

  unshare(id: string, userId: string): Promise<void> {
    return this.connection.call(path`/documents/${id}/collaborators/${userId}`, {
      method: 'DELETE',
    });
  }
}

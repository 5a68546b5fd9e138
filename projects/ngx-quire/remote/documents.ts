import { Injectable, inject } from '@angular/core';
import {
  ɵConnection as Connection,
  ɵNewsFeed as NewsFeed,
  ɵpath as path,
  ɵqueryString as queryString,
} from 'ngx-quire/connection';
import type {
  ɵCollaborator as Collaborator,
  ɵDocumentAccess as DocumentAccess,
  ɵDocumentSummary as DocumentSummary,
  ɵStoredDocument as StoredDocument,
} from 'ngx-quire/connection';
import type { Observable } from 'rxjs';

export interface DocumentPage {
  readonly documents: readonly DocumentSummary[];
  /** Give it to `list` for the next page. */
  readonly next?: string;
}

/** The documents on quire-server, and who shares them. A failure rejects with `ServerError`. */
@Injectable()
export class ServerDocuments {
  private readonly connection = inject(Connection);
  private readonly feed = inject(NewsFeed);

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
    return this.feed.accessTo(id);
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

import { Injectable } from '@angular/core';
import type { Lineage } from './handover';
import type { DocumentVersion } from './store';

/** A stored format: see docs/workflow.md before changing it. */
export interface Draft {
  readonly format: 1;
  /** The user, the document, and the visit that wrote it, so that two tabs keep a draft each. */
  readonly key: readonly [user: string, document: string, visit: string];
  readonly html: string;
  /** The version that it is based on. */
  readonly version: DocumentVersion;
  readonly time: number;
  readonly lineage?: Lineage;
  /** Whether a save was under way, with no failure before it. */
  readonly isSaving?: boolean;
}

const DATABASE = 'quire-drafts';
const TABLE = 'drafts';

/** Drafts in IndexedDB, which takes larger documents than `localStorage`, and does not block typing. */
@Injectable({ providedIn: 'root' })
export class Drafts {
  private opening?: Promise<IDBDatabase>;
  private database?: IDBDatabase;

  /** Newest first. A format that this release does not know is left alone. */
  async list(user: string, document: string): Promise<Draft[]> {
    const all = await this.run<Draft[]>('readonly', (table) =>
      table.getAll(IDBKeyRange.bound([user, document], [user, document, []])),
    );
    return all
      .filter(({ format, html }) => format === 1 && typeof html === 'string')
      .sort((a, b) => b.time - a.time);
  }

  put(draft: Draft): Promise<unknown> {
    return this.run('readwrite', (table) => table.put(draft));
  }

  remove(key: Draft['key']): Promise<unknown> {
    return this.run('readwrite', (table) => table.delete([...key]));
  }

  private async run<T>(
    mode: IDBTransactionMode,
    request: (table: IDBObjectStore) => IDBRequest<T>,
  ): Promise<T> {
    // No waiting once it is open: a page that is closing has only this task left.
    const transaction = (this.database ?? (await this.open())).transaction(TABLE, mode);
    const pending = request(transaction.objectStore(TABLE));
    transaction.commit();
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(pending.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }

  private open(): Promise<IDBDatabase> {
    return (this.opening ??= new Promise<IDBDatabase>((resolve, reject) => {
      const request = indexedDB.open(DATABASE, 1);
      request.onupgradeneeded = () => request.result.createObjectStore(TABLE, { keyPath: 'key' });
      request.onerror = () => reject(request.error);
      request.onsuccess = () => {
        const database = (this.database = request.result);
        database.onclose = database.onversionchange = () => {
          database.close();
          this.database = undefined;
        };
        resolve(database);
      };
    }).finally(() => (this.opening = undefined)));
  }
}

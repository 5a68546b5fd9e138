// A stored format: see docs/collab.md before changing it.
const DATABASE = 'quire-live';
const FORMAT = 1;
const UPDATES = 'updates';
const FACTS = 'facts';

export type CopyKey = [server: string, document: string, user: string];

/** What the server last said of a document. */
export interface CopyFacts {
  readonly epoch: string;
  readonly mayEdit: boolean;
  readonly onlySuggests: boolean;
  readonly isEncrypted: boolean;
}

let opening: Promise<IDBDatabase> | undefined;
let database: IDBDatabase | undefined;

function open(): Promise<IDBDatabase> {
  return (opening ??= new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open(DATABASE, FORMAT);
    request.onupgradeneeded = () => {
      request.result
        .createObjectStore(UPDATES, { autoIncrement: true })
        .createIndex('copy', 'copy');
      request.result.createObjectStore(FACTS);
    };
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      const opened = (database = request.result);
      opened.onclose = opened.onversionchange = () => {
        opened.close();
        database = undefined;
      };
      resolve(opened);
    };
  }).finally(() => (opening = undefined)));
}

/** Resolves with what `work`'s result gives once all its requests are stored. */
async function run<T>(
  work: (updates: IDBObjectStore, facts: IDBObjectStore) => () => T,
): Promise<T> {
  // No waiting once it is open: a page that is closing has only this task left.
  const transaction = (database ?? (await open())).transaction([UPDATES, FACTS], 'readwrite');
  const result = work(transaction.objectStore(UPDATES), transaction.objectStore(FACTS));
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  return result();
}

const nothing = (): void => undefined;

function removeUpdates(updates: IDBObjectStore, copy: CopyKey): void {
  const keys = updates.index('copy').getAllKeys(copy);
  keys.onsuccess = () => keys.result.forEach((key) => updates.delete(key));
}

/** Who last reached this server from this browser. */
export function lastUser(server: string): Promise<string | undefined> {
  return run((_updates, facts) => {
    const request = facts.get(server);
    return () => request.result;
  });
}

export function saveFacts(copy: CopyKey, known: CopyFacts | undefined): Promise<void> {
  return run((_updates, facts) => {
    facts.put(copy[2], copy[0]);
    if (known) facts.put(known, copy);
    return nothing;
  });
}

export function addUpdate(copy: CopyKey, data: Uint8Array): Promise<void> {
  return run((updates) => {
    updates.add({ copy, data });
    updates.transaction.commit();
    return nothing;
  });
}

/** Makes one update of all that any tab has added, and gives it. */
export function readCopy(
  copy: CopyKey,
  merge: (updates: Uint8Array[]) => Uint8Array,
): Promise<{ facts?: CopyFacts; state?: Uint8Array }> {
  return run((updates, facts) => {
    const known = facts.get(copy);
    const all = updates.index('copy').getAll(copy);
    let state: Uint8Array | undefined;
    const keys = updates.index('copy').getAllKeys(copy);
    keys.onsuccess = () => {
      const parts: Uint8Array[] = all.result.map(({ data }) => data);
      state = parts.length > 1 ? merge(parts) : parts[0];
      if (parts.length < 2) return;
      keys.result.forEach((key) => updates.delete(key));
      updates.add({ copy, data: state });
    };
    return () => ({ facts: known.result, state });
  });
}

export function removeCopy(copy: CopyKey): Promise<void> {
  return run((updates, facts) => {
    removeUpdates(updates, copy);
    facts.delete(copy);
    return nothing;
  });
}

/**
 * Deletes this browser's copies of live documents, and with them any edits that were made offline
 * and not sent yet. For signing out on a shared computer, once no such document is open.
 */
export function forgetOfflineCopies(): Promise<void> {
  return run((updates, facts) => {
    updates.clear();
    facts.clear();
    return nothing;
  });
}

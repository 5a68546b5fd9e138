import { InjectionToken } from '@angular/core';
import type { NewVersion, StoredVersion } from '../models';

export interface VersionStore {
  /** The oldest first. */
  list(documentId: string): PromiseLike<readonly StoredVersion[]>;
  /** The `data` of the version and of each base before it, from the snapshot on. */
  read(documentId: string, id: string): PromiseLike<readonly string[]>;
  /** The store says who the author is and what the time is. */
  add(documentId: string, version: NewVersion): PromiseLike<StoredVersion>;
}

export const VersionStoreToken = new InjectionToken<VersionStore>('VersionStoreToken');

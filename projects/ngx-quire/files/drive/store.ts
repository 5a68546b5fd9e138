import { InjectionToken } from '@angular/core';

export interface DriveEntry {
  readonly id: string;
  readonly kind: 'folder' | 'file';
  readonly name: string;
  /** Of a file: what a document links to. It must outlast a rename and a move. */
  readonly address?: string;
  readonly thumbnail?: string;
  readonly type?: string;
  readonly size?: number;
}

export interface DriveQuery {
  /** A folder's id, or `''` for the root. */
  readonly folder: string;
  /** Finds names in the folder and below it. */
  readonly search: string;
  /** Leaves out files that are no pictures. */
  readonly pictures: boolean;
  /** The `next` of the page before. */
  readonly cursor?: string;
  readonly signal: AbortSignal;
}

export interface DrivePage {
  readonly entries: readonly DriveEntry[];
  readonly next?: string;
}

/** A person's files. The message of an error is shown. Uploads go through the transport, with `folder`. */
export interface DriveStore {
  list(query: DriveQuery): Promise<DrivePage>;
  createFolder(folder: string, name: string): Promise<unknown>;
  rename(entry: DriveEntry, name: string): Promise<unknown>;
  move(entry: DriveEntry, folder: string): Promise<unknown>;
  remove(entry: DriveEntry): Promise<unknown>;
}

export const DriveStoreToken = new InjectionToken<DriveStore>('DriveStoreToken');

import type { Readable } from 'node:stream';

/** Both ends are included. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** Where bytes are kept. Keys are made by the server, never from a user's text. */
export interface Storage {
  /** Resolves once the bytes would outlive a crash. The file at `path` stays. */
  put(key: string, path: string): Promise<void>;
  /** `undefined` if there is no such key. */
  read(key: string, range?: ByteRange): Promise<Readable | undefined>;
  remove(key: string): Promise<void>;
}

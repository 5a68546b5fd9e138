import type { Author } from '../settings';

export interface Version {
  readonly id: string;
  readonly author: Author;
  /** ISO 8601. */
  readonly time: string;
  /** An automatic version has none. */
  readonly name?: string;
}

/** Each method rejects with the store's error. */
export interface Versions {
  /** The newest first. */
  list(): Promise<readonly Version[]>;
  /** A version's HTML, before value filters. */
  read(id: string): Promise<string>;
  /** Without a name, nothing is stored if the last version is the same. */
  save(name?: string): Promise<void>;
  /** An edit, which needs the permission `edit`. The content before it and after it each become a version. */
  restore(id: string): Promise<void>;
}

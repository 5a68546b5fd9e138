import type { UserDetails } from 'ngx-quire';
import type { ɵTokenSource as TokenSource } from 'ngx-quire/connection';
import type { EncryptionProvider } from './sealing/keyring';

/** Someone else who has the document open. A person with two tabs is two peers. */
export interface Peer extends UserDetails {
  readonly clientId: string;
  /** The user's id comes from their token, so it can be trusted. */
  readonly userId: string;
  readonly name: string;
  readonly color: string;
  /** Whatever their app has set. Nothing vouches for it. */
  readonly clientInfo: unknown;
}

/** The document at a moment when the server had stored all of it. */
export interface Snapshot {
  readonly documentId: string;
  /** Rises with every edit, across clients and visits. Keep the snapshot with the highest. */
  readonly version: number;
  /** The value at that version, whenever it is called. */
  getContent(): string;
}

/** A new `documentId` or `url`, or setting or dropping `encryption`, opens the document anew. */
export interface CollabSettings {
  /** The id of a document on quire-server. */
  readonly documentId: string;
  /** By default, the `url` of `provideQuireServer`. */
  readonly url?: string;
  /** By default, the tokens of `provideQuireServer`. */
  readonly token?: TokenSource;
  /** Encrypts end to end. The document must be new, or have been started with a key. */
  readonly encryption?: EncryptionProvider;
  /** Asked only for a new document. If several people offer content, one offer is taken. */
  readonly initialContent?: (request: {
    readonly documentId: string;
  }) => string | PromiseLike<string>;
  /** Asked once for each person. */
  readonly userDetails?: (request: {
    readonly userId: string;
  }) => UserDetails | PromiseLike<UserDetails>;
  /** Anything that JSON can hold in 4 KB, for the others to see. */
  readonly clientInfo?: unknown;
  /** `false` keeps no copy in the browser. Offline edits then last only while the page is open. */
  readonly offlineCopy?: boolean;
}

// No Angular here: these are what a server stores. Each `anchor`, `body`, `data` and `name` is text
// that only the library needs to read, and is encrypted if the document is.

export interface Person {
  readonly id: string;
  readonly name: string;
}

export interface StoredComment {
  readonly id: string;
  readonly author: Person;
  /** ISO 8601. */
  readonly time: string;
  readonly isEdited: boolean;
  readonly body: string;
}

export interface StoredThread {
  readonly id: string;
  readonly anchor: string;
  readonly isResolved: boolean;
  readonly comments: readonly StoredComment[];
}

/** The client makes the ids, so an action that arrives twice can be taken once. */
export type CommentAction = { readonly threadId: string } & (
  | {
      readonly type: 'create';
      readonly commentId: string;
      readonly anchor: string;
      readonly body: string;
    }
  | { readonly type: 'reply' | 'edit'; readonly commentId: string; readonly body: string }
  /** Deletes a comment, or without `commentId` the whole thread. A thread also goes with its last comment. */
  | { readonly type: 'delete'; readonly commentId?: string }
  | { readonly type: 'resolve' | 'reopen' }
  /** Moves a thread: after an edit of the text that the thread is on, or to attach it to other text. */
  | { readonly type: 'move'; readonly anchor: string }
);

export interface NewVersion {
  /** The id of the version that `data` is a difference from. Without it, `data` is a snapshot. */
  readonly base?: string;
  readonly data: string;
  readonly name?: string;
}

export interface StoredVersion {
  readonly id: string;
  readonly author: Person;
  /** ISO 8601. */
  readonly time: string;
  readonly name?: string;
}

/** Starts whatever is encrypted. */
export const SEALED = 'sealed:';

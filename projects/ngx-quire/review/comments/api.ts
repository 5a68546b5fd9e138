import type { Signal } from '@angular/core';
import type { EditorSelection } from 'ngx-quire';
import type { Person } from '../models';
import type { Author } from '../settings';

export interface CommentText {
  /** Plain text, of at most 10,000 characters. */
  readonly text: string;
  /** Those who stand in it as `@Name`. */
  readonly mentions?: readonly Person[];
  /** Who wrote it elsewhere, such as in Word, and when. Only whoever stores it vouches for that. */
  readonly origin?: { readonly name: string; readonly time: string };
}

export interface ThreadComment extends CommentText {
  readonly id: string;
  readonly mentions: readonly Person[];
  readonly author: Author;
  /** ISO 8601. */
  readonly time: string;
  readonly isEdited: boolean;
  /** Set, in place of the text, if that could not be read. */
  readonly problem?: string;
}

export interface CommentThread {
  readonly id: string;
  /** The text that it was started on. */
  readonly quote: string;
  /** `undefined` while its text is gone. */
  readonly range: EditorSelection | undefined;
  readonly isResolved: boolean;
  readonly comments: readonly ThreadComment[];
}

export interface CommentEvent {
  readonly type: 'create' | 'reply' | 'edit' | 'resolve' | 'reopen' | 'delete';
  readonly threadId: string;
  readonly commentId?: string;
  readonly text?: string;
  /** Those whom this comment did not mention before. */
  readonly mentioned: readonly Person[];
}

/**
 * The methods that store something reject with the store's error. Each is then safe to call again: a
 * comment with the same text at the same place is stored once.
 */
export interface Comments {
  /** In the order of the text. */
  readonly threads: Signal<readonly CommentThread[]>;
  /** The id of the thread at the caret, or of the one that was chosen. */
  readonly active: Signal<string | undefined>;
  /** Where the person has asked to comment. It follows edits until `create` or `cancel`. */
  readonly draft: Signal<EditorSelection | undefined>;
  /** Why the threads could not be loaded. */
  readonly problem: Signal<string | undefined>;
  /** Starts a thread on the range, or else on the draft, or else on the selection. Resolves with its id. */
  create(comment: CommentText, range?: EditorSelection): Promise<string>;
  cancel(): void;
  reply(threadId: string, comment: CommentText): Promise<void>;
  edit(threadId: string, commentId: string, comment: CommentText): Promise<void>;
  /** Without `commentId`, the whole thread. */
  delete(threadId: string, commentId?: string): Promise<void>;
  resolve(threadId: string): Promise<void>;
  reopen(threadId: string): Promise<void>;
  /** Puts a thread on the range, or else on the selection, as when its own text is gone. */
  reattach(threadId: string, range?: EditorSelection): Promise<void>;
  /** Makes it the active one, and scrolls to its text. */
  select(threadId: string): void;
}

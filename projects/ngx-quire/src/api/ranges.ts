import type { Signal } from '@angular/core';
import type { EditorSelection } from './editor';

export interface FollowOptions {
  /** Where an empty range goes when text is inserted at it: `after` that text by default. */
  readonly bias?: 'before' | 'after';
}

/** A range that moves with its text. */
export interface FollowedRange {
  /** `undefined` while all of its text is gone. An undo that brings the text back brings the range back. */
  readonly range: Signal<EditorSelection | undefined>;
  stop(): void;
}

export interface UndoOptions {
  /** Edits that name the same object are one undo step, whatever is typed between them. */
  readonly group?: object;
}

import type { Signal, WritableSignal } from '@angular/core';
import type { EditorSelection } from 'ngx-quire';
import type { Author } from '../settings';

/** What one person did at one place. */
export interface TrackedChange {
  readonly id: string;
  readonly kind: 'insertion' | 'deletion' | 'replacement' | 'formatting';
  readonly author: Author;
  /** ISO 8601. */
  readonly time: string;
  readonly range: EditorSelection;
  /** The start of each text. A line's end is `¶`, and a picture U+FFFC. */
  readonly inserted: string;
  readonly deleted: string;
}

/** Positions stand for every change that they touch. */
export type ChangeTarget = TrackedChange | EditorSelection | 'all';

/** `final` and `original` show the text as if all were accepted or rejected, and cannot be edited. */
export type ChangeView = 'markup' | 'final' | 'original';

export interface TrackedChanges {
  /** The changes, in the order of the text. */
  readonly list: Signal<readonly TrackedChange[]>;
  readonly isTracking: Signal<boolean>;
  readonly view: WritableSignal<ChangeView>;
  /** One undo step. It needs the permission `edit`. By default, the target is the selection. */
  accept(target?: ChangeTarget): void;
  reject(target?: ChangeTarget): void;
  select(change: TrackedChange): void;
  /** Selects the next change, or after the last, the first. */
  next(): void;
  previous(): void;
}

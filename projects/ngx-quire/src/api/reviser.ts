import type { Change } from './change';
import type { EditorSelection } from './editor';

/** Content to show in place. Each piece is whole blocks, and one that is already shown costs next to nothing. */
export interface ContentUpdate {
  readonly pieces: readonly string[];
  readonly selection?: EditorSelection;
}

/** The canonical HTML and the selection at one moment. */
export interface ContentState {
  readonly html: string;
  readonly selection: EditorSelection;
}

/** `selection`: the edit was one that `prepare` comes before. `all`: it was `setHtml` or `setValue`. */
export type EditReach = 'selection' | 'all' | 'unknown';

/** Has the last word on each edit made here, before the form or anyone else hears of it. */
export interface Reviser {
  /** While it is false, edits pass as they are. */
  isActive(html: string): boolean;
  /** Before an edit at the selection: what it is to work on, if not the content as it is. */
  prepare(now: ContentState, isTyping: boolean): ContentUpdate | undefined;
  /** What to show in place of `after`, if anything. `change` leads to it from `before`, or from what `prepare` made of that. */
  revise(before: ContentState, after: ContentState, reach: EditReach, change?: Change): ContentUpdate | undefined;
}

/** What `Editor.revise` gives. */
export interface RevisedContent {
  /** Makes an edit that is not revised, as one undo step. `draw` gets the content as it is now. */
  edit(draw: (now: ContentState) => ContentUpdate | undefined): void;
}

/** @deprecated Use `ContentUpdate`. */
export type Drawing = ContentUpdate;

/** @deprecated Use `ContentState`. */
export type Moment = ContentState;

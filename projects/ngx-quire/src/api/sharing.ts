import type { EditorSelection } from './editor';

/** What an editor needs from whoever keeps its content in step with other people's. */
export interface Sharing {
  /** Set if no server may read the content. Nothing may then upload it, or files for it. */
  readonly isSecret: boolean;
  /** These take the place of the engine's history, which would undo other people's edits too. */
  undo(): void;
  redo(): void;
  canUndo(): boolean;
  canRedo(): boolean;
  /** The next edit is an undo step of its own. */
  endStep(): void;
}

/** The hold on an editor's content that `Editor.share` gives. */
export interface SharedContent {
  /**
   * Makes the content this HTML, in place and even while read-only. The control follows, and does
   * not get dirty. Each piece is whole blocks, and one that is already shown costs next to nothing.
   * `shown` runs before anyone else hears of it, and may say where the selection belongs now.
   * Throws if the HTML is past the limits.
   */
  show(pieces: readonly string[], shown?: () => EditorSelection | undefined): void;
  /** What `getHtml` would give if the form had this value. */
  toHtml(value: string): string;
  /** Hands the content back to the form, with a fresh undo history. */
  end(): void;
}

import type { Change } from './change';
import type { EditorSelection } from './editor';

/** Encrypts for one document. What was sealed for one purpose does not open for another. */
export interface Cipher {
  seal(purpose: string, text: string): Promise<string>;
  open(purpose: string, sealed: string): Promise<string>;
}

/** What an editor needs from whoever keeps its content in step with other people's. */
export interface Sharing {
  /** Set if no server may read the content. Nothing may then upload it unsealed, or files for it. */
  readonly cipher?: Cipher;
  /**
   * Hears first of each edit made here. `place` is where it was made, in the content before it. Edits of
   * one `group` are an undo step of their own, and `endStep` does not come between them and the typing.
   */
  record(html: string, place: EditorSelection, change?: Change, group?: object): void;
  /** These take the place of the editor's own history, which would undo other people's edits too. */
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
   * HTML that is past the limits is shown, to be trimmed. Throws if it is too far past them for that.
   */
  show(pieces: readonly string[], shown?: () => EditorSelection | undefined): void;
  /** Has any edit that is under way recorded now. Call it before working out what to `show`. */
  flush(): void;
  /** What `getHtml` would give if the form had this value. */
  toHtml(value: string): string;
  /** Hands the content back to the form, with a fresh undo history. */
  end(): void;
}

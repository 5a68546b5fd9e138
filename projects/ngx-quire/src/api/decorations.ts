import type { EditorSelection } from './editor';

/** Something that is drawn on the text, follows it, and never reaches the value. */
export interface Decoration {
  readonly range: EditorSelection;
}

/** What `Editor.decorate` gives. */
export interface DecorationSet {
  set(decorations: readonly Decoration[]): void;
  remove(): void;
}

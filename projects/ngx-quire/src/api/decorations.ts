import type { EditorSelection } from './editor';

/** Something that is drawn on a range, follows it, and never reaches the value. Colours are CSS colours. */
export interface Decoration {
  readonly range: EditorSelection;

  readonly background?: string;
  readonly color?: string;
  readonly underline?: 'solid' | 'wavy' | 'dotted' | 'dashed';
  readonly underlineColor?: string;
  /** Where colours overlap, the higher one is on top. 0 by default. */
  readonly priority?: number;

  /** For each paragraph, item or cell that the range touches, such as `{ borderLeft: '3px solid red' }`. */
  readonly blockStyle?: Readonly<Record<string, string>>;
  /** Faint text after the range. It takes room in the line, and no position. */
  readonly ghostText?: string;
  /** It is put into a box that lies over the range, and takes no room and no clicks. */
  readonly overlay?: HTMLElement;

  /** Gets the range as it is now. */
  readonly click?: (range: EditorSelection, event: MouseEvent) => void;
  /** Gets the range when the pointer comes, and `undefined` when the pointer or the decoration goes. */
  readonly hover?: (range: EditorSelection | undefined) => void;
}

/** What `Editor.decorate` gives. */
export interface DecorationSet {
  /** Takes the place of all that the set had. */
  set(decorations: readonly Decoration[]): void;
  /** Those that touch a range, or else all, with their ranges as they are now. Reactive. */
  find(range?: EditorSelection): readonly Decoration[];
  /** For good: a later `set` does nothing. */
  remove(): void;
}

/** Positions of the text before a change, and the text that has taken their place. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  /** One character for each position: `\n` for a line's end, and U+FFFC for a picture. */
  readonly text: string;
}

/** `local`: an edit made here. `peer`: by someone the content is shared with. `form`: code wrote a value. */
export type ChangeOrigin = 'local' | 'peer' | 'undo' | 'redo' | 'form';

/** What one edit did to the text. */
export interface Change {
  readonly origin: ChangeOrigin;
  /** In order. There are none if only formats or structure changed, or whether a space is a no-break one. */
  readonly replacements: readonly Replacement[];
  /**
   * Where a position of the old text is now. `bias` says on which side of new text it ends up if that
   * was inserted at the position or has replaced the text around it; `after` by default.
   */
  map(position: number, bias?: 'before' | 'after'): number;
}

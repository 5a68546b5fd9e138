/** A paste or a drop, as the readers get it. Nothing in it is sanitised. */
export interface Clipboard {
  /** What the paste filters have returned. Without HTML on the clipboard, they were given the text's lines. */
  readonly html: string;
  /** Whether a filter has changed the HTML. What a filter made must stay. */
  readonly isFiltered: boolean;
  /** What the clipboard itself holds of a type, such as `text/html`, or `''`. */
  getData(type: string): string;
  readonly place: Place;
}

/** Where the paste goes. */
export interface Place {
  readonly singleLine: boolean;
  readonly isInCell: boolean;
  /** Whether the line is empty, or all of it is selected. */
  readonly isLineEmpty: boolean;
}

/** What a reader makes of a clipboard. It is sanitised afterwards. */
export interface Pasted {
  readonly html: string;
  /** How many pictures the clipboard named but did not hold, or held too large. */
  readonly lostPictures?: number;
}

/** Gives nothing for a clipboard that is not its kind. */
export type Reader = (clipboard: Clipboard) => Pasted | undefined;

/** Formats that are on or off. */
export type ToggleFormat =
  | 'bold'
  | 'italic'
  | 'underline'
  | 'strike'
  | 'code'
  | 'subscript'
  | 'superscript'
  | 'bulletList'
  | 'numberedList'
  | 'quote';

/** Formats with a value: a CSS value, a tag name for `block`, an address for `link`. */
export type ValueFormat =
  'color' | 'backgroundColor' | 'fontFamily' | 'fontSize' | 'align' | 'block' | 'link';

export type FormatAction = 'indent' | 'outdent' | 'clear';

export type Format = ToggleFormat | ValueFormat | FormatAction;

/** A built-in format, or one that an extension has added. */
export type FormatName = Format | (string & Record<never, never>);

/** A format of an extension's own, or its way to do a built-in one. */
export interface FormatHandler {
  readonly name: FormatName;
  /** Runs inside an undo step. `false` leaves the work to an earlier handler, or to Quire. */
  readonly apply: (value: string | null) => boolean | void;
  /** Without it, a built-in format is read as usual. */
  readonly isActive?: (value?: string) => boolean;
}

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

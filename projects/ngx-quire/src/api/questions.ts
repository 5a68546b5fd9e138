/** One field of the dialog that `Editor.ask` opens. Its texts pass through `EditorTranslator`. */
export interface Question<Name extends string = string> {
  readonly name: Name;
  readonly label: string;
  readonly type?: 'text' | 'number' | 'checkbox';
  /** For a checkbox, any text means ticked. */
  readonly value: string;
  /** A line of help under the field. */
  readonly hint?: string;
  /** The message for a value that will not do. */
  readonly check?: (value: string) => string | undefined;
}

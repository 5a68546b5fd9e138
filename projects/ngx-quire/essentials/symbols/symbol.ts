/** Text that can be picked. */
export interface PickableSymbol {
  readonly text: string;
  /** Passed through `EditorTranslator`. */
  readonly name: string;
  readonly keywords?: readonly string[];
  /** Shown in place of text that has no shape. */
  readonly glyph?: string;
  readonly hasSkinTones?: boolean;
}

export interface SymbolGroup {
  /** Passed through `EditorTranslator`. */
  readonly label: string;
  /** Stands for the group on its button: a path in 20 × 20, or else the first symbol does. */
  readonly icon?: string;
  readonly symbols: readonly PickableSymbol[];
}

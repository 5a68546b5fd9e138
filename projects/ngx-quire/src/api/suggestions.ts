import type { Type } from '@angular/core';

/** Its texts are plain, and are not translated. */
export interface SuggestionItem {
  readonly label: string;
  /** Shown under the label. */
  readonly description?: string;
  /** A heading, shown above each item whose group differs from that of the one before. */
  readonly group?: string;
  /** The markup of one `<svg>` element. */
  readonly icon?: string;
  /** Takes the place of the trigger and the query. Without it they are deleted. */
  readonly text?: string;
}

/** A list that opens when its trigger is typed at the start of a word. */
export interface Suggestions<Item = SuggestionItem> {
  /** One or more characters, such as `/` or `{{`. */
  readonly trigger: string;
  /** Names the list for screen readers. Plain text, passed through `EditorTranslator`. */
  readonly title: string;
  /**
   * Gives the items for what was typed after the trigger, the best first. The first 50 are shown.
   * `signal` is aborted when the answer is no longer wanted.
   */
  readonly search: (
    query: string,
    signal: AbortSignal,
  ) => readonly (Item & SuggestionItem)[] | PromiseLike<readonly (Item & SuggestionItem)[]>;
  /** Runs when the trigger and the query have been replaced, in the same undo step. */
  readonly choose?: (item: Item) => void;
  /** What a query must match. By default it is one word, or nothing. */
  readonly pattern?: RegExp;
  /** For how many milliseconds typing must pause before `search` is called. */
  readonly debounce?: number;
  /** Shown when `search` fails. Plain text, passed through `EditorTranslator`. */
  readonly failureMessage?: string;
  /** Draws each item, which it gets as its input `item`. */
  readonly component?: Type<unknown>;
  /** A text control, such as one in a panel, to offer the list in. By default it is the editor's text. */
  readonly control?: HTMLInputElement | HTMLTextAreaElement;
}

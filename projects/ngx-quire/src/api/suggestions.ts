/** A list that opens when its trigger is typed. */
export interface Suggestions<Item> {
  readonly trigger: string;
  search(query: string, signal: AbortSignal): readonly Item[] | PromiseLike<readonly Item[]>;
}

export interface SuggestionItem {
  /** Plain text, shown as it is. */
  readonly label: string;
}

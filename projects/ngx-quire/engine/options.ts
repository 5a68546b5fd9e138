/** For every editor through `provideQuireEngine`, or for one through `nativeOptions.quire`. */
export interface QuireEngineOptions {
  /** Whether the browser checks spelling, as it does by default. */
  readonly spellcheck?: boolean;
}

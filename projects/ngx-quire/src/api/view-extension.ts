/** Content that is shown without an engine. */
export interface ContentView {
  /** It holds the sanitised content. For print, it is in another document. */
  readonly root: HTMLElement;
  /** A lazy field's `preview` can be typed in, and its DOM is then read as the value: leave that as it is. */
  readonly kind: 'view' | 'preview' | 'print';
  /** Aborted when this content has been replaced, or has gone. */
  readonly signal: AbortSignal;
}

/** Takes part in what `<quire-view>`, a lazy field and print show. */
export interface ViewExtension {
  /** Unique. One of the same name in a nearer injector replaces this one. */
  readonly name: string;
  /** Runs in an injection context, each time that content has been drawn in a browser. Print waits for it. */
  render(view: ContentView): void | Promise<void>;
}

export interface FromMarkdownOptions {
  /**
   * What becomes of HTML in the Markdown. `keep`, the default, keeps what is safe, and shows other tags as text.
   * `text` shows all of it as text.
   */
  readonly html?: 'keep' | 'text';
  /** Whether each line's end in a paragraph is a break, as in a chat. By default it is a space. */
  readonly breaks?: boolean;
  /** Whether bare web and e-mail addresses become links. They do by default. */
  readonly autolink?: boolean;
  /** The hosts whose frames are kept, as in `provideEmbedHosts`. YouTube and Vimeo by default. */
  readonly embedHosts?: readonly string[];
}

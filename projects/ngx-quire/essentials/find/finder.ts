import { computed, signal } from '@angular/core';
import type { Change, Decoration, DecorationSet, Editor, EditorSelection } from 'ngx-quire';
import { ɵfirstIndex as firstIndex } from 'ngx-quire/document';
import type { Query } from './matches';
import { replaceAll } from './replace-all';
import { replaceOne } from './replace-text';
import { SearchText } from './search-text';
import type { Match } from './search-text';

/** How long edits must rest before the text is searched again. */
const REST_MS = 200;
/** How many matches are marked on either side of the current one. Each costs a little at every key. */
const MARKED = 5000;

const MATCH: Partial<Decoration> = { background: 'var(--quire-match, #ffc80052)', priority: 10 };
const CURRENT: Partial<Decoration> = {
  background: 'var(--quire-current-match, #ff9632)',
  color: '#000',
  priority: 11,
};

/** The matches of one query in a text that goes on changing, and which of them is the current one. */
export class Finder {
  readonly matches = signal<readonly Match[]>([]);
  readonly index = signal(0);
  readonly current = computed((): Match | undefined => this.matches()[this.index()]);
  /** Set while all are being replaced. */
  readonly progress = signal<{ replaced: number; total: number } | undefined>(undefined);

  private readonly marks: DecorationSet;
  private readonly stops: readonly (() => void)[];
  private query: Query = { text: '', matchCase: false, wholeWords: false };
  /** Dropped at each change. */
  private text?: SearchText;
  /** The current match is the first from here. */
  private anchor = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private replacing?: AbortController;

  constructor(
    private readonly editor: Editor,
    private readonly reveal: (match: EditorSelection) => void,
  ) {
    this.marks = editor.decorate([]);
    const changed = (change: Change): void => {
      this.text = undefined;
      if (this.replacing) return;
      this.anchor = change.origin === 'form' ? 0 : change.map(this.anchor);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.update(), REST_MS);
    };
    this.stops = [editor.on('change', changed), editor.on('load', changed)];
  }

  /** Goes to the first match from a position, or else from the current match. */
  search(query: Query, from = this.anchor): void {
    this.query = query;
    this.anchor = from;
    this.update();
    this.show();
  }

  step(by: 1 | -1): void {
    const current = this.catchUp();
    const matches = this.matches();
    if (matches.length === 0) return;
    // If the current match has gone, the next has taken its place already.
    const index = this.index() + (current || by < 0 ? by : 0);
    this.index.set((index + matches.length) % matches.length);
    this.anchor = matches[this.index()].start;
    this.mark();
    this.show();
  }

  replace(text: string): void {
    const match = this.catchUp();
    // Someone has changed it. The person must see the next before that is replaced.
    if (!match) return this.show();
    if (match.isLocked) return this.step(1);
    const { editor } = this;
    const rest = editor.getText().length - match.end;
    replaceOne(editor, match, text);
    this.search(this.query, editor.getText().length - rest);
  }

  /** Resolves with how many were replaced. */
  async replaceAll(text: string): Promise<number> {
    const { query } = this;
    const { signal } = (this.replacing = new AbortController());
    clearTimeout(this.timer);
    this.marks.set([]);
    try {
      return await replaceAll(this.editor, {
        find: () => this.find(query),
        text,
        signal,
        onProgress: (replaced, total) => this.progress.set({ replaced, total }),
      });
    } finally {
      const isEnded = this.replacing === undefined;
      this.replacing = undefined;
      this.progress.set(undefined);
      if (!isEnded) this.update();
    }
  }

  stopReplacing(): void {
    this.replacing?.abort();
  }

  /** Brings the matches up to the text. Gives the current one, unless an edit has just taken it away. */
  catchUp(): Match | undefined {
    if (this.text) return this.current();
    const { anchor } = this;
    this.update();
    return this.anchor === anchor ? this.current() : undefined;
  }

  destroy(): void {
    this.stopReplacing();
    this.replacing = undefined;
    clearTimeout(this.timer);
    this.stops.forEach((stop) => stop());
    this.marks.remove();
  }

  private find(query: Query): Match[] {
    return query.text ? (this.text ??= new SearchText(this.editor)).find(query) : [];
  }

  private update(): void {
    if (this.replacing) return;
    clearTimeout(this.timer);
    const matches = this.find(this.query);
    this.matches.set(matches);
    this.index.set(firstIndex(matches, ({ start }) => start >= this.anchor) % matches.length || 0);
    this.anchor = this.current()?.start ?? this.anchor;
    this.mark();
  }

  private mark(): void {
    const index = this.index();
    const current = this.current();
    const near = this.matches().slice(Math.max(index - MARKED, 0), index + MARKED);
    this.marks.set(near.map((range) => ({ ...(range === current ? CURRENT : MATCH), range })));
  }

  private show(): void {
    const current = this.current();
    if (current) this.reveal(current);
  }
}

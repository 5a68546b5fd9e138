import { signal } from '@angular/core';
import type { EditorSelection } from 'ngx-quire';
import type { Review } from '../review';
import { Anchors } from './anchors';
import type { Anchor } from './anchors';

const [SEARCH_AFTER_MS, STORE_AFTER_MS] = [300, 1000];

/** The anchors of one document, kept up with its editor. It reads nothing until there is one. */
export class ThreadPlaces {
  private readonly revision = signal(0);
  private known?: Anchors;
  private searching?: ReturnType<typeof setTimeout>;
  private storing?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly review: Review,
    private readonly store: (id: string, anchor: Anchor) => void,
    /** After a search that no change of the content came just before. */
    private readonly searched: () => void,
  ) {}

  get anchors(): Anchors {
    return (this.known ??= new Anchors(this.review.blocks()));
  }

  /** Reactive. It is empty while the text is gone. */
  rangeOf(id: string): EditorSelection | undefined {
    this.revision();
    return this.known?.rangeOf(id);
  }

  use(anchors: ReadonlyMap<string, Anchor>, keeps: (id: string) => boolean): void {
    if (anchors.size > 0 || this.known) this.change(() => this.anchors.use(anchors, keeps));
  }

  place(id: string, range: EditorSelection): boolean {
    return this.change(() => this.anchors.place(id, range));
  }

  load(): void {
    this.flush();
    this.change(() => this.known?.restart(this.review.blocks()));
  }

  /** `caret` is set for an edit made here. */
  follow(caret?: () => number): void {
    const { known, review } = this;
    if (!known) return;
    this.change(() => known.follow(review.blocks(), caret));
    review.outside(() => {
      if (known.hasLost) {
        clearTimeout(this.searching);
        this.searching = setTimeout(() => this.search(), SEARCH_AFTER_MS);
      }
      if (!caret) return;
      clearTimeout(this.storing);
      this.storing = setTimeout(() => this.flush(), STORE_AFTER_MS);
    });
  }

  flush(): void {
    clearTimeout(this.searching);
    clearTimeout(this.storing);
    this.search();
    for (const [id, anchor] of this.known?.takeOutdated() ?? []) this.store(id, anchor);
  }

  private search(): void {
    if (!this.known?.hasLost) return;
    this.change(() => this.known?.findLost());
    this.searched();
  }

  private change<T>(run: () => T): T {
    const result = run();
    this.revision.update((count) => count + 1);
    return result;
  }
}

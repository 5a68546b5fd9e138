import { signal } from '@angular/core';
import type { Change, EditorSelection } from 'ngx-quire';
import type { Review } from '../review';
import { Anchors } from './anchors';
import type { Anchor } from './anchors';
import { MovedText } from './moved-text';

const [SEARCH_AFTER_MS, STORE_AFTER_MS] = [300, 1000];

/** The anchors of one document, kept up with its editor. It reads nothing until there is one. */
export class ThreadPlaces {
  private readonly revision = signal(0);
  private known?: Anchors;
  private lifted?: MovedText;
  /** Threads whose new anchor the store has not taken. */
  private readonly unsaved = new Set<string>();
  private searching?: ReturnType<typeof setTimeout>;
  private storing?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly review: Review,
    private readonly store: (id: string, anchor: Anchor) => Promise<unknown>,
    /** After a search that no change of the content came just before. */
    private readonly searched: () => void,
  ) {}

  get anchors(): Anchors {
    const { review } = this;
    return (this.known ??= new Anchors(review.blocks(), (range) => review.editor()?.follow(range)));
  }

  /** Reactive. It is empty while the text is gone. */
  rangeOf(id: string): EditorSelection | undefined {
    this.revision();
    return this.known?.rangeOf(id);
  }

  use(anchors: ReadonlyMap<string, Anchor>, keeps: (id: string) => boolean): void {
    if (anchors.size > 0 || this.known) this.change(() => this.anchors.use(anchors, keeps));
    this.saveAgain();
  }

  place(id: string, range: EditorSelection): boolean {
    return this.change(() => this.anchors.place(id, range));
  }

  replace(id: string, standIn: string): void {
    this.change(() => this.anchors.replace(id, standIn));
  }

  /** Before the selection is cut or dragged. */
  lift(selection: EditorSelection): void {
    const ranges = this.known?.ranges;
    this.lifted = ranges?.size ? new MovedText(this.review.blocks(), selection, ranges) : undefined;
  }

  /** After a paste or a drop. If that was of the lifted text, its threads go with it. */
  land(caret: number): void {
    const { known, lifted } = this;
    if (!known || !lifted) return;
    const moves = lifted.arrive(this.review.blocks(), caret, known.ranges);
    if (moves.size === 0) return;
    this.change(() => moves.forEach((range, id) => known.move(id, range)));
    this.flush();
  }

  load(): void {
    this.flush();
    this.change(() => this.known?.restart(this.review.blocks()));
  }

  follow(change: Change): void {
    const { known, review } = this;
    if (!known) return;
    this.change(() => known.follow(review.blocks(), change));
    review.outside(() => {
      if (known.hasLost) {
        clearTimeout(this.searching);
        this.searching = setTimeout(() => this.search(), SEARCH_AFTER_MS);
      }
      if (change.origin === 'peer') return;
      clearTimeout(this.storing);
      this.storing = setTimeout(() => this.flush(), STORE_AFTER_MS);
    });
  }

  flush(): void {
    clearTimeout(this.searching);
    clearTimeout(this.storing);
    this.search();
    for (const [id, anchor] of this.known?.takeOutdated() ?? []) this.save(id, anchor);
    this.saveAgain();
  }

  destroy(): void {
    this.flush();
    this.known?.destroy();
  }

  /** Until it succeeds, others look for the thread by its older quote. */
  private save(id: string, anchor: Anchor): void {
    this.unsaved.delete(id);
    this.store(id, anchor).catch(() => this.unsaved.add(id));
  }

  private saveAgain(): void {
    for (const id of [...this.unsaved]) {
      const anchor = this.known?.anchorOf(id);
      if (anchor) this.save(id, anchor);
      else this.unsaved.delete(id);
    }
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

import { computed, signal } from '@angular/core';
import type { DriveEntry, DriveStore } from './store';

export const messageOf = (error: unknown): string =>
  (error instanceof Error && error.message) || 'The server could not be reached.';

/** What the drive's browser shows: a folder or a search, page by page. */
export class Listing {
  readonly trail = signal<readonly DriveEntry[]>([]);
  readonly folder = computed(() => this.trail().at(-1)?.id ?? '');
  readonly search = signal('');
  readonly entries = signal<readonly DriveEntry[]>([]);
  readonly next = signal<string | undefined>(undefined);
  readonly isLoading = signal(false);
  readonly problem = signal('');

  private loading?: AbortController;

  constructor(
    private readonly store: DriveStore,
    private readonly pictures: () => boolean,
  ) {}

  go(trail: readonly DriveEntry[], search = ''): Promise<void> {
    this.trail.set(trail);
    this.search.set(search);
    this.entries.set([]);
    this.next.set(undefined);
    return this.load();
  }

  /** Without a cursor, from the first page. An answer that a later request has overtaken is dropped. */
  async load(cursor?: string): Promise<void> {
    this.stop();
    const { signal: ending } = (this.loading = new AbortController());
    this.isLoading.set(true);
    this.problem.set('');
    try {
      const query = {
        folder: this.folder(),
        search: this.search(),
        pictures: this.pictures(),
        cursor,
        signal: ending,
      };
      const { entries, next } = await this.store.list(query);
      if (ending.aborted) return;
      this.entries.update((earlier) => (cursor ? [...earlier, ...entries] : entries));
      this.next.set(next);
    } catch (error) {
      if (!ending.aborted) this.problem.set(messageOf(error));
    } finally {
      if (!ending.aborted) this.isLoading.set(false);
    }
  }

  stop(): void {
    this.loading?.abort();
  }
}

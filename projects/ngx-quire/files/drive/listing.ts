import { computed, linkedSignal, signal } from '@angular/core';
import { UploadError } from '../transports/transport';
import type { DriveEntry, DrivePage, DriveQuery } from './store';

/** What `EditorTranslator` takes. */
export interface Problem {
  readonly message: string;
  readonly params?: Readonly<Record<string, string | number>>;
}

export const problemOf = (error: unknown): Problem => ({
  message: (error instanceof Error && error.message) || 'The server could not be reached.',
  params: error instanceof UploadError ? error.details.params : undefined,
});

/** What the drive's browser shows: a folder or a search, page by page. */
export class Listing {
  readonly trail = signal<readonly DriveEntry[]>([]);
  readonly folder = computed(() => this.trail().at(-1)?.id ?? '');
  readonly search = signal('');
  readonly entries = signal<readonly DriveEntry[]>([]);
  readonly selected = linkedSignal<readonly DriveEntry[], DriveEntry | undefined>({
    source: this.entries,
    computation: (entries, last) => entries.find(({ id }) => id === last?.value?.id),
  });
  readonly next = signal<string | undefined>(undefined);
  readonly isLoading = signal(false);
  readonly problem = signal<Problem | undefined>(undefined);

  private loading?: AbortController;

  constructor(private readonly list: (query: Omit<DriveQuery, 'pictures'>) => Promise<DrivePage>) {}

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
    this.problem.set(undefined);
    try {
      const query = { folder: this.folder(), search: this.search(), cursor, signal: ending };
      const { entries, next } = await this.list(query);
      if (ending.aborted) return;
      this.show(cursor ? [...this.entries(), ...entries] : entries);
      this.next.set(next);
    } catch (error) {
      if (!ending.aborted) this.problem.set(problemOf(error));
    } finally {
      if (!ending.aborted) this.isLoading.set(false);
    }
  }

  showFirst(entry: DriveEntry): void {
    this.show([entry, ...this.entries()]);
    this.selected.set(entry);
  }

  stop(): void {
    this.loading?.abort();
    this.isLoading.set(false);
  }

  /** Pages can overlap, when files come and go between them. */
  private show(entries: readonly DriveEntry[]): void {
    this.entries.set([...new Map(entries.map((entry) => [entry.id, entry])).values()]);
  }
}

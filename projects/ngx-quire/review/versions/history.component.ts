import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import { EditorTranslator, PanelRef } from 'ngx-quire';
import { ChangeTracker } from '../changes/change-tracker';
import { messageOf } from '../envelope';
import { formatTime } from '../format-time';
import { Review } from '../review';
import { BylineComponent } from '../sidebar/byline.component';
import type { Version } from './api';
import { ComparisonComponent } from './comparison.component';
import { MAX_NAME, VersionKeeper } from './version-keeper';

const PAGE = 50;
/** In place of an id: the content as it is now, and as it was before there was any. */
const NOW = '\0now';
const NOTHING = '\0nothing';

/** The dialog in which versions are named, compared and restored. */
@Component({
  selector: 'quire-history',
  imports: [BylineComponent, ComparisonComponent],
  templateUrl: './history.component.html',
  styleUrl: './history.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HistoryComponent {
  protected readonly translator = inject(EditorTranslator);
  protected readonly changes = inject(ChangeTracker);
  private readonly keeper = inject(VersionKeeper);
  private readonly ref = inject(PanelRef);
  /** The content as the dialog opened, so that others' typing does not start the comparison again and again. */
  private readonly present = inject(Review).html();

  protected readonly now = NOW;
  protected readonly maxName = MAX_NAME;
  protected readonly versions = signal<readonly Version[] | undefined>(undefined);
  protected readonly count = signal(PAGE);
  protected readonly shown = computed(() => this.versions()?.slice(0, this.count()) ?? []);
  protected readonly chosen = signal(NOW);
  protected readonly other = linkedSignal(() => {
    const versions = this.versions() ?? [];
    return versions[versions.findIndex(({ id }) => id === this.chosen()) + 1]?.id ?? NOTHING;
  });
  protected readonly others = computed(() =>
    [
      { id: NOW, label: this.translator.translate('Now') },
      ...(this.versions() ?? [])
        .slice(0, this.count() + 1)
        .map((each) => ({ id: each.id, label: this.labelOf(each) })),
      { id: NOTHING, label: this.translator.translate('An empty document') },
    ].filter(({ id }) => id !== this.chosen()),
  );
  protected readonly pair = signal<readonly string[] | undefined>(undefined);
  protected readonly differencesOnly = signal(false);
  protected readonly problem = signal('');
  protected readonly isBusy = signal(false);

  constructor() {
    void this.attempt(() => this.load());
    effect((onCleanup) => {
      const ids = [NOW, ...(this.versions()?.map(({ id }) => id) ?? []), NOTHING];
      const olderFirst = [this.chosen(), this.other()].sort(
        (a, b) => ids.indexOf(b) - ids.indexOf(a),
      );
      let isStale = !this.versions();
      this.pair.set(undefined);
      untracked(() => Promise.all(olderFirst.map((id) => this.read(id)))).then(
        (pair) => isStale || this.pair.set(pair),
        (error: unknown) => isStale || this.problem.set(messageOf(error)),
      );
      onCleanup(() => (isStale = true));
    });
  }

  protected showMore(): void {
    this.count.update((count) => count + PAGE);
  }

  protected save(event: Event, field: HTMLInputElement): void {
    event.preventDefault();
    void this.attempt(async () => {
      await this.keeper.save(field.value);
      field.value = '';
      await this.load();
      this.chosen.set(this.versions()?.[0]?.id ?? NOW);
    });
  }

  protected restore(): void {
    void this.attempt(() => this.keeper.restore(this.chosen()).then(() => this.ref.close()));
  }

  private labelOf({ name, time, author }: Version): string {
    return [name ?? author.name, formatTime(time, this.translator.locale().code)].join(', ');
  }

  private async read(id: string): Promise<string> {
    return id === NOW ? this.present : id === NOTHING ? '' : this.keeper.read(id);
  }

  private async load(): Promise<void> {
    this.versions.set(await this.keeper.list());
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    if (this.isBusy()) return;
    this.isBusy.set(true);
    this.problem.set('');
    await work().catch((error: unknown) => this.problem.set(messageOf(error)));
    this.isBusy.set(false);
  }
}

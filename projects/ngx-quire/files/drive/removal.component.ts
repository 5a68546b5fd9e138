import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  output,
  signal,
  untracked,
} from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { countContents } from './folder-contents';
import type { FolderContents } from './folder-contents';
import { DriveStoreToken } from './store';
import type { DriveEntry } from './store';

/** The question before a deletion, with what would go along. */
@Component({
  selector: 'quire-drive-removal',
  template: `
    <div>{{ question() }}</div>
    @if (entry().kind === 'folder') {
      <div class="contents" role="status">
        {{ summary() }}
        @for (name of contents()?.names; track $index) {
          <bdi>{{ name }}</bdi>
        }
        @if (hasMore()) {
          <bdi>…</bdi>
        }
      </div>
    }
  `,
  styles: `
    :host {
      flex: 1 1 16em;
      min-width: 0;
      overflow-wrap: anywhere;
    }
    .contents {
      color: var(--q-muted);
      font-size: 13px;
    }
    bdi + bdi {
      margin-inline-start: 4px;
    }
    bdi {
      display: inline-block;
      padding-inline: 6px;
      border-radius: 4px;
      background: var(--q-hover);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RemovalComponent {
  readonly entry = input.required<DriveEntry>();
  /** A folder's contents are on show, or are known to be unreadable. */
  readonly counted = output();

  private readonly store = inject(DriveStoreToken);
  private readonly translator = inject(EditorTranslator);
  private readonly hasFailed = signal(false);
  protected readonly contents = signal<FolderContents | undefined>(undefined);

  private readonly isEmpty = computed(
    () => !!this.contents()?.isComplete && this.contents()?.names.length === 0,
  );
  protected readonly hasMore = computed(() => {
    const { files = 0, folders = 0, names = [] } = this.contents() ?? {};
    return files + folders > names.length;
  });
  protected readonly question = computed(() => {
    const { kind, name } = this.entry();
    const isAlone = kind === 'file' || this.isEmpty();
    const question = isAlone ? 'Delete {name}?' : 'Delete {name} and everything in it?';
    return this.translator.translate(question, { name });
  });
  protected readonly summary = computed(() => {
    const { translator } = this;
    const contents = this.contents();
    if (!contents)
      return translator.translate(
        this.hasFailed() ? 'Its contents could not be read.' : 'Loading…',
      );
    if (this.isEmpty()) return translator.translate('This folder is empty.');
    const { files, folders, isComplete } = contents;
    return translator.translate(
      isComplete
        ? 'Files: {files}. Folders: {folders}.'
        : 'Files: at least {files}. Folders: at least {folders}.',
      { files, folders },
    );
  });

  constructor() {
    effect((onCleanup) => {
      const { kind, id } = this.entry();
      const counting = new AbortController();
      if (kind === 'folder') void untracked(() => this.count(id, counting.signal));
      onCleanup(() => counting.abort());
    });
  }

  private async count(folder: string, ending: AbortSignal): Promise<void> {
    this.contents.set(undefined);
    this.hasFailed.set(false);
    try {
      for await (const soFar of countContents(this.store, folder, ending)) {
        this.contents.set(soFar);
        this.counted.emit();
      }
    } catch {
      if (ending.aborted) return;
      this.hasFailed.set(true);
      this.counted.emit();
    }
  }
}

import type { DriveStore } from './store';

export interface FolderContents {
  readonly files: number;
  readonly folders: number;
  /** Of the first entries, nearest the top. */
  readonly names: readonly string[];
  /** False while there may be more. */
  readonly isComplete: boolean;
}

const MAX_REQUESTS = 20;
const MAX_NAMES = 5;

/** Counts what is in a folder and below it. Gives the count so far after each page. */
export async function* countContents(
  store: Pick<DriveStore, 'list'>,
  folder: string,
  signal: AbortSignal,
): AsyncGenerator<FolderContents> {
  const pages: { folder: string; cursor?: string }[] = [{ folder }];
  const seen = new Set<string>();
  const names: string[] = [];
  let folders = 0;
  for (let asked = 0; asked < Math.min(pages.length, MAX_REQUESTS); asked++) {
    const page = pages[asked];
    // With what the gallery does not show, as that goes too.
    const { entries, next } = await store.list({ ...page, search: '', pictures: false, signal });
    signal.throwIfAborted();
    if (next) pages.push({ folder: page.folder, cursor: next });
    for (const { id, kind, name } of entries) {
      if (seen.has(id)) continue;
      seen.add(id);
      if (names.length < MAX_NAMES) names.push(name);
      if (kind !== 'folder') continue;
      folders++;
      pages.push({ folder: id });
    }
    const isComplete = asked + 1 === pages.length;
    yield { files: seen.size - folders, folders, names: [...names], isComplete };
  }
}

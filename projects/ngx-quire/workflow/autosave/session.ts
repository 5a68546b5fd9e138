import { signal } from '@angular/core';
import type { Draft, Drafts } from './drafts';
import { SaveQueue } from './save-queue';
import type { AutosaveOptions, AutosaveStore, DocumentVersion } from './store';

/** The stored document that a field shows. */
export interface AutosaveDocument {
  readonly id: string;
  /** The version of the content that was loaded. */
  readonly version: DocumentVersion;
  /** Keeps apart the drafts of people who share a browser. */
  readonly user?: string;
}

const DRAFT_INTERVAL_MS = 300;

/** One visit to one document: its saves, and the draft that stands in until each is through. */
export class Session {
  readonly queue: SaveQueue;
  /** Drafts that earlier visits have left, newest first. */
  readonly found = signal<readonly Draft[]>([]);
  /** Whether the browser has kept the last draft that it was given. */
  readonly hasDraft = signal(false);

  private readonly key: Draft['key'];
  private readonly versions: Set<DocumentVersion>;
  private pause?: ReturnType<typeof setTimeout>;
  private isDraftBehind = false;

  constructor(
    private readonly document: AutosaveDocument,
    store: AutosaveStore,
    options: AutosaveOptions,
    private readonly drafts: Drafts | undefined,
  ) {
    const { id, version, user = '' } = document;
    this.key = [user, id, crypto.getRandomValues(new Uint32Array(2)).join('-')];
    this.versions = new Set([version]);
    this.queue = new SaveQueue(id, version, store, options, () => this.follow());
  }

  /** Also true for a version that this visit has made, which an app may well hand back. */
  isFor({ id, version, user }: AutosaveDocument): boolean {
    return id === this.document.id && user === this.document.user && this.versions.has(version);
  }

  async findDrafts(shown: () => string | undefined): Promise<void> {
    const all = (await this.drafts?.list(this.key[0], this.key[1]).catch(() => [])) ?? [];
    const [earlier, value] = [all.filter(({ key }) => key[2] !== this.key[2]), shown()];
    this.found.set(earlier);
    // Its save did get through.
    for (const draft of earlier) if (draft.html === value) this.discard(draft);
  }

  discard(draft: Draft): void {
    this.found.update((all) => all.filter((each) => each !== draft));
    this.drafts?.remove(draft.key).catch(() => undefined);
  }

  /** Resolves with whether the browser holds what is unsaved. */
  async writeDraft(): Promise<boolean> {
    const { drafts, key, queue } = this;
    const { unsaved: html, version } = queue;
    this.isDraftBehind = false;
    const writing =
      html === undefined
        ? drafts?.remove(key)
        : drafts?.put({ format: 1, key, html, version, time: Date.now() });
    const isWritten = await writing?.then(
      () => true,
      () => false,
    );
    this.hasDraft.set(!!isWritten && html !== undefined);
    return !!isWritten;
  }

  flush(isLeaving: boolean): Promise<boolean> {
    if (this.isDraftBehind) void this.writeDraft();
    return this.queue.flush(isLeaving);
  }

  close(): Promise<boolean> {
    if (this.isDraftBehind) void this.writeDraft();
    return this.queue.close();
  }

  private follow(): void {
    this.versions.add(this.queue.version);
    this.isDraftBehind = true;
    if (this.pause !== undefined && this.queue.unsaved !== undefined) return;
    void this.writeDraft();
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      if (this.isDraftBehind) this.follow();
    }, DRAFT_INTERVAL_MS);
  }
}

import { signal } from '@angular/core';
import type { Draft, Drafts } from './drafts';
import { OwnDraft } from './own-draft';
import type { DraftContent } from './own-draft';
import { Relay } from './relay';
import { SaveQueue } from './save-queue';
import type { AutosaveOptions, AutosaveStore, DocumentVersion } from './store';
import type { VisitChannels } from './visit-channels';

/** The stored document that a field shows. */
export interface AutosaveDocument {
  readonly id: string;
  /** The version of the content that was loaded. */
  readonly version: DocumentVersion;
  /** Keeps apart the drafts of people who share a browser. */
  readonly user?: string;
}

export interface SessionParts {
  readonly store: AutosaveStore;
  readonly options: AutosaveOptions;
  readonly drafts: Drafts | undefined;
  readonly channels: VisitChannels;
  /** Puts a value in the field, as no edit. Returns whether it could. */
  readonly show: (value: string) => boolean;
}

/** One visit to one document: its saves, and the draft that stands in until each is through. */
export class Session {
  readonly queue: SaveQueue;
  readonly draft: OwnDraft;
  readonly relay: Relay;
  /** Drafts that earlier visits have left, newest first. */
  readonly found = signal<readonly Draft[]>([]);

  private readonly key: Draft['key'];
  private readonly drafts?: Drafts;
  /** A page that closes aborts its request, which may still arrive. That is no failure. */
  private wasSavingOnLeaving = false;

  constructor(
    private readonly document: AutosaveDocument,
    { store, options, drafts, channels, show }: SessionParts,
  ) {
    const { id, version, user = '' } = document;
    this.key = [user, id, crypto.getRandomValues(new Uint32Array(2)).join('-')];
    this.drafts = drafts;
    this.queue = new SaveQueue(id, version, store, options, () => {
      if (this.queue.state() !== 'failed') this.wasSavingOnLeaving &&= this.isSaving();
      this.relay.follow();
      void this.draft.write();
    });
    this.draft = new OwnDraft(drafts, this.key, () => this.draftContent());
    this.relay = new Relay(this.key, this.queue, channels, {
      show,
      onTaken: () => {
        void this.draft.write();
        this.offer(this.found());
      },
      onStoredElsewhere: () => {
        void this.draft.write();
        // The answer brings the version.
        void this.queue.flush();
      },
    });
  }

  /** Also true for a version that this visit has made, which an app may well hand back. */
  isFor({ id, version, user }: AutosaveDocument): boolean {
    return id === this.document.id && user === this.document.user && this.relay.hasHad(version);
  }

  /** Looks for what other visits have written. `shown` gives `undefined` until the editor is ready. */
  async findOtherVisits(shown: () => string | undefined): Promise<void> {
    const loaded = shown();
    this.relay.ask(loaded);
    if (loaded === undefined) return;
    this.offer((await this.drafts?.list(this.key[0], this.key[1]).catch(() => [])) ?? []);
    for (const draft of this.found()) this.relay.consider(draft);
    const value = shown();
    // Its save did get through.
    for (const draft of this.found()) if (draft.html === value) this.discard(draft);
  }

  /** Whether closing the page now could lose text. */
  isAtRisk(): boolean {
    return this.needsDraft() && !this.draft.isKept();
  }

  edit(html: string): void {
    this.wasSavingOnLeaving = false;
    this.relay.noteEdit();
    this.queue.edit(html);
    this.draft.writeSoon();
  }

  /** Another visit's draft goes only once this visit has its own. */
  async supersede(draft: Draft): Promise<void> {
    this.found.update((all) => all.filter((each) => each !== draft));
    if (await this.draft.write()) this.discard(draft);
  }

  discard(draft: Draft): void {
    this.found.update((all) => all.filter((each) => each !== draft));
    this.drafts?.remove(draft.key).catch(() => undefined);
  }

  flush(isLeaving: boolean): Promise<boolean> {
    this.draft.flush();
    const saving = this.queue.flush(isLeaving);
    if (isLeaving && this.isSaving()) this.wasSavingOnLeaving = true;
    return saving;
  }

  close(): Promise<void> {
    this.draft.flush();
    return this.relay.close(this.queue.close());
  }

  /** A draft that this visit has built on is not offered. A running visit removes its own. */
  private offer(drafts: readonly Draft[]): void {
    const { relay } = this;
    const others = drafts.filter(({ key }) => key[2] !== this.key[2]);
    this.found.set(others.filter((draft) => !relay.isBuiltOn(draft)));
    for (const draft of others)
      if (relay.isBuiltOn(draft) && !relay.isRunning(draft.key[2])) void this.supersede(draft);
  }

  private isSaving(): boolean {
    return this.queue.state() === 'saving' && !this.queue.isRefused;
  }

  private needsDraft(): boolean {
    return this.queue.unsaved !== undefined && !this.relay.isStoredElsewhere();
  }

  private draftContent(): DraftContent | undefined {
    const { unsaved: html = '', version, isRefused } = this.queue;
    if (!this.needsDraft()) return undefined;
    const isSaving = this.isSaving() || (this.wasSavingOnLeaving && !isRefused);
    return { html, version, lineage: this.relay.lineage(), isSaving };
  }
}

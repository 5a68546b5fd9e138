import { DestroyRef, Injectable, NgZone, inject, signal } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { Drafts } from './drafts';
import type { Draft } from './drafts';
import { Session } from './session';
import type { AutosaveDocument } from './session';
import { AUTOSAVE_OPTIONS, AutosaveStoreToken } from './store';
import type { AutosaveStore } from './store';

function injectStore(): AutosaveStore {
  const store = inject(AutosaveStoreToken, { optional: true });
  if (store) return store;
  throw new Error(
    "quireAutosave has no store. Add provideAutosave(YourStore) from 'ngx-quire/workflow'.",
  );
}

/** Connects one field to the session of its document. It outlives a restart of the engine. */
@Injectable()
export class Autosaver {
  readonly session = signal<Session | undefined>(undefined);

  private readonly store = injectStore();
  private readonly options = inject(AUTOSAVE_OPTIONS, { optional: true }) ?? {};
  private readonly drafts = this.options.drafts === false ? undefined : inject(Drafts);
  private readonly zone = inject(NgZone);
  private editor?: Editor;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.open(undefined));
  }

  open(document: AutosaveDocument | null | undefined): void {
    const last = this.session();
    if (document && last?.isFor(document)) return;
    if (
      document &&
      (typeof document.id !== 'string' || !/^(?:number|string)$/.test(typeof document.version))
    ) {
      throw new Error(
        'quireAutosave needs the `id` of the document, and the `version` that was loaded.',
      );
    }
    this.outside(() => last?.close());
    this.session.set(
      document ? new Session(document, this.store, this.options, this.drafts) : undefined,
    );
    this.findDrafts();
  }

  /** Returns the clean-up. */
  attach(editor: Editor): () => void {
    const page = editor.element.ownerDocument;
    const ending = new AbortController();
    const listen = (
      target: EventTarget | null,
      type: string,
      listener: (event: Event) => unknown,
    ): void =>
      this.outside(() => target?.addEventListener(type, listener, { signal: ending.signal }));

    editor.on('ready', () => {
      this.editor = editor;
      this.findDrafts();
    });
    editor.on('change', () => {
      // A shared document stores itself, and may be one that the store must not read.
      if (!editor.sharing()) this.outside(() => this.session()?.queue.edit(editor.getValue()));
    });
    editor.on('blur', () => void this.flush());
    editor.on('load', () => void this.flush());
    listen(page, 'visibilitychange', () => page.hidden && this.flush(true));
    listen(page.defaultView, 'pagehide', () => this.flush(true));
    listen(page.defaultView, 'online', () => this.flush());
    listen(page.defaultView, 'beforeunload', (event) => {
      const session = this.session();
      void this.flush(true);
      // With a draft nothing can be lost, so nobody need be asked.
      if (session?.queue.unsaved !== undefined && !session.hasDraft()) event.preventDefault();
    });
    return () => {
      ending.abort();
      this.editor = undefined;
    };
  }

  flush(isLeaving = false): Promise<boolean> {
    return this.outside(() => this.session()?.flush(isLeaving)) ?? Promise.resolve(true);
  }

  async restore(draft: Draft): Promise<void> {
    const [session, editor] = [this.session(), this.editor];
    if (!session || !editor || editor.sharing()) return;
    const { queue } = session;
    // What was typed in the meantime is saved first, so that the person chooses between the two.
    await this.flush();
    if (this.session() !== session || this.editor !== editor || editor.readonly()) return;
    const shown = editor.getValue();
    editor.setValue(draft.html);
    if (editor.getValue() === shown) return;
    if (draft.version !== queue.version) {
      queue.raiseConflict(draft.version, queue.theirs ?? { version: queue.version, html: shown });
    }
    // The old draft goes only once this visit has its own.
    session.found.update((all) => all.filter((each) => each !== draft));
    if (await session.writeDraft()) session.discard(draft);
  }

  /** Taking theirs is an edit, so undo brings one's own text back. */
  resolve(keep: 'mine' | 'theirs'): void {
    const queue = this.session()?.queue;
    if (!queue?.theirs || !this.editor || this.editor.readonly()) return;
    if (keep === 'theirs') this.editor.setValue(queue.theirs.html);
    this.outside(() => queue.settle(keep));
  }

  private findDrafts(): void {
    if (this.editor) this.outside(() => this.session()?.findDrafts(() => this.editor?.getValue()));
  }

  /** Timers in the zone would keep the app from ever being stable. */
  private outside<T>(run: () => T): T {
    return this.zone.runOutsideAngular(run);
  }
}

import { DestroyRef, Injectable, NgZone, inject, signal } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { Drafts } from './drafts';
import type { Draft } from './drafts';
import { Session } from './session';
import type { AutosaveDocument } from './session';
import { AUTOSAVE_OPTIONS, AutosaveStoreToken } from './store';
import type { AutosaveStore } from './store';
import { VisitChannels } from './visit-channels';

function injectStore(): AutosaveStore {
  const store = inject(AutosaveStoreToken, { optional: true });
  if (store) return store;
  throw new Error(
    "quireAutosave has no store. Add provideAutosave(YourStore) from 'ngx-quire/workflow'.",
  );
}

/**
 * Changes the content as a peer would: the control follows and stays pristine, the caret stays with
 * its text, nothing is tracked, and a read-only field takes it too.
 */
function showAsReceived(editor: Editor, value: string): void {
  const nothing = (): boolean => false;
  const content = editor.share({
    record: nothing,
    undo: nothing,
    redo: nothing,
    canUndo: nothing,
    canRedo: nothing,
    endStep: nothing,
  });
  try {
    content.show([content.toHtml(value) || '<p><br></p>']);
  } finally {
    content.end();
  }
}

/** Connects one field to the session of its document. It outlives a restart of the engine. */
@Injectable()
export class Autosaver {
  readonly session = signal<Session | undefined>(undefined);

  private readonly store = injectStore();
  private readonly options = inject(AUTOSAVE_OPTIONS, { optional: true }) ?? {};
  private readonly drafts = this.options.drafts === false ? undefined : inject(Drafts);
  private readonly channels = inject(VisitChannels);
  private readonly zone = inject(NgZone);
  private editor?: Editor;
  /** Whether the content is as code wrote it. */
  private isAsLoaded = false;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.open(undefined));
  }

  open(document: AutosaveDocument | null | undefined): void {
    const last = this.session();
    if (document && last?.isFor(document) && !this.hasGoneBack(last, document)) return;
    if (
      document &&
      (typeof document.id !== 'string' || !/^(?:number|string)$/.test(typeof document.version))
    ) {
      throw new Error(
        'quireAutosave needs the `id` of the document, and the `version` that was loaded.',
      );
    }
    this.outside(() => last?.close());
    const { store, options, drafts, channels } = this;
    const parts = { store, options, drafts, channels, show: (value: string) => this.show(value) };
    this.session.set(document ? this.outside(() => new Session(document, parts)) : undefined);
    this.findOtherVisits();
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
      this.findOtherVisits();
    });
    editor.on('change', () => {
      this.isAsLoaded = false;
      // A shared document stores itself, and may be one that the store must not read.
      if (!editor.sharing()) this.outside(() => this.session()?.edit(editor.getValue()));
    });
    editor.on('blur', () => void this.flush());
    editor.on('load', () => {
      this.isAsLoaded = true;
      void this.flush();
      this.findOtherVisits();
    });
    listen(page, 'visibilitychange', () => page.hidden && this.flush(true));
    listen(page.defaultView, 'pagehide', () => this.flush(true));
    listen(page.defaultView, 'online', () => this.flush());
    listen(page.defaultView, 'beforeunload', (event) => {
      const session = this.session();
      void this.flush(true);
      // With a draft nothing can be lost, so nobody need be asked.
      if (session?.isAtRisk()) event.preventDefault();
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
    editor.setValue(draft.html, { revise: false });
    if (editor.getValue() === shown) return;
    const isContinuation =
      !queue.theirs && (session.relay.join(draft.lineage) || draft.version === queue.version);
    if (!isContinuation) {
      queue.raiseConflict(draft.version, queue.theirs ?? { version: queue.version, html: shown });
    }
    await session.supersede(draft);
  }

  /** Taking theirs is an edit, so undo brings one's own text back. */
  resolve(keep: 'mine' | 'theirs'): void {
    const queue = this.session()?.queue;
    if (!queue?.theirs || !this.editor || this.editor.readonly()) return;
    if (keep === 'theirs') this.editor.setValue(queue.theirs.html, { revise: false });
    this.outside(() => queue.settle(keep));
  }

  private findOtherVisits(): void {
    this.outside(() => this.session()?.findOtherVisits(() => this.editor?.getValue()));
  }

  /** Whether the app has read the document again, and got it as it was before the last save. */
  private hasGoneBack({ relay }: Session, { version }: AutosaveDocument): boolean {
    return this.isAsLoaded && !!this.editor && relay.hasOutgrown(version, this.editor.getValue());
  }

  private show(value: string): boolean {
    const { editor } = this;
    if (!editor || editor.sharing()) return false;
    if (editor.getValue() !== value) showAsReceived(editor, value);
    return true;
  }

  /** Timers in the zone would keep the app from ever being stable. */
  private outside<T>(run: () => T): T {
    return this.zone.runOutsideAngular(run);
  }
}

import { Injectable, computed, inject } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import { ChangeTracker } from '../changes/change-tracker';
import { messageOf } from '../envelope';
import { formatTime } from '../format-time';
import { Review } from '../review';
import type { Version, Versions } from './api';
import { VersionStoreToken } from './store';
import { VersionLog } from './version-log';

export const MAX_NAME = 200;
const INTERVAL_MS = 300_000;

const PROBLEMS = {
  forbidden: 'You may no longer edit this document.',
  name: 'The name of a version has at most 200 characters.',
};

/** One field's versions: the automatic ones, and those that are asked for. */
@Injectable()
export class VersionKeeper implements Versions {
  readonly store = inject(VersionStoreToken, { optional: true });
  private readonly review = inject(Review);
  private readonly changes = inject(ChangeTracker);
  private readonly translator = inject(EditorTranslator);
  private readonly log = computed(() => {
    const scope = this.review.scope();
    return scope && this.store ? new VersionLog(this.store, scope) : undefined;
  });
  /** A version to be stored, with its log, as the field may show another document by the time that it is stored. */
  private unsaved?: { readonly log: VersionLog; readonly html: string };
  private timer?: ReturnType<typeof setTimeout>;

  attach(editor: Editor): () => void {
    const { review } = this;
    const page = editor.element.ownerDocument;
    let before = '';
    let started: VersionLog | undefined;
    const note = (): void => void (before = review.html());
    const leave = (): void => void (page.hidden && this.flush());
    editor.on('ready', note);
    editor.on('change', note);
    editor.on('load', () => {
      this.flush();
      started = undefined;
      note();
    });
    editor.on('edit', () => {
      const log = this.isAvailable() && this.log();
      if (!log) return;
      if (this.unsaved?.log !== log) this.flush();
      // What the first edit changes may be in no version yet.
      if (started !== log) this.keep((started = log), before);
      this.unsaved = { log, html: review.html() };
      this.timer ??= review.outside(() =>
        setTimeout(() => this.flush(), review.settings()?.versionInterval ?? INTERVAL_MS),
      );
    });
    review.outside(() => page.addEventListener('visibilitychange', leave));
    return () => {
      page.removeEventListener('visibilitychange', leave);
      this.flush();
    };
  }

  isAvailable(): boolean {
    return !!this.log() && this.review.can('history');
  }

  async list(): Promise<Version[]> {
    const versions = await this.present().list();
    return versions
      .map((version) => ({ ...version, author: this.review.authorOf(version.author) }))
      .reverse();
  }

  async read(id: string): Promise<string> {
    return this.present().read(id);
  }

  async save(name?: string): Promise<void> {
    if (name && name.length > MAX_NAME) throw new Error(PROBLEMS.name);
    const log = this.present();
    const { unsaved } = this;
    await log.add(this.review.html(), name?.trim() || undefined);
    if (this.unsaved === unsaved && unsaved?.log === log) this.unsaved = undefined;
  }

  async restore(id: string): Promise<void> {
    const { translator, changes } = this;
    const log = this.present();
    const [html, versions] = await Promise.all([log.read(id), log.list()]);
    const { name, time = '' } = versions.find((version) => version.id === id) ?? {};
    await log.add(this.review.html());
    if (!changes.canResolve() || log !== this.log()) throw new Error(PROBLEMS.forbidden);
    // What others have typed meanwhile.
    this.keepPresent();
    changes.overwrite(html);
    const source = name ?? formatTime(time, translator.locale().code);
    await this.save(translator.translate('Restored: {name}', { name: source }).slice(0, MAX_NAME));
  }

  /** Stores a version without waiting for it. A failure is told to the person. */
  keepPresent(name?: string): void {
    const log = this.log();
    if (log) this.keep(log, this.review.html(), name);
  }

  private present(): VersionLog {
    const log = this.log();
    if (log) return log;
    throw new Error(
      'Versions need a ready editor, a `documentId` and a provider of VersionStoreToken.',
    );
  }

  private flush(): void {
    const { unsaved } = this;
    this.unsaved = this.timer = void clearTimeout(this.timer);
    if (unsaved) this.keep(unsaved.log, unsaved.html);
  }

  private keep(log: VersionLog, html: string, name?: string): void {
    const tell = (error: unknown): void => {
      // Offline, the next version will have this one's edits.
      if ((Object(error).status === 0 && !name) || log !== this.log()) return;
      this.review.editor()?.notify('No version was stored. {reason}', {
        reason: this.translator.translate(messageOf(error)),
      });
    };
    this.review.outside(() => log.add(html, name).catch(tell));
  }
}

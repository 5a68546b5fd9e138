import { signal } from '@angular/core';
import { firstValueFrom, from, timeout } from 'rxjs';
import type { AutosaveOptions, AutosaveStore, DocumentVersion, SaveResult } from './store';

export type SaveState = 'unsaved' | 'saving' | 'saved' | 'failed' | 'conflict';

export interface StoredContent {
  readonly version: DocumentVersion;
  readonly html: string;
}

const ANSWER_TIMEOUT_MS = 30_000;
const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;

/** Saves one document: one request at a time, each based on the answer to the last. */
export class SaveQueue {
  readonly state = signal<SaveState>('saved');
  /** Why the store refused, if it did. */
  readonly refusal = signal('');
  /** The newest content, until the store has it. */
  unsaved?: string;
  /** In a conflict, what the store holds. */
  theirs?: StoredContent;

  /** Saves that got no answer. The store may hold any of them. */
  private readonly unanswered = new Set<string>();
  private sending?: Promise<void>;
  private timer?: ReturnType<typeof setTimeout>;
  private dueAt?: number;
  private failures = 0;
  private isClosed = false;

  constructor(
    private readonly id: string,
    public version: DocumentVersion,
    private readonly store: AutosaveStore,
    private readonly options: AutosaveOptions,
    /** Called when `unsaved` or `version` has changed. */
    private readonly onChanged: () => void,
  ) {}

  edit(html: string): void {
    this.unsaved = html;
    this.onChanged();
    // Typing does not hurry a retry.
    if (this.theirs || this.failures > 0) return;
    if (!this.sending) this.state.set('unsaved');
    const { delay = 1000, maxDelay = 10_000 } = this.options;
    this.dueAt ??= Date.now() + Math.max(maxDelay, delay);
    this.sendIn(Math.min(delay, this.dueAt - Date.now()));
  }

  /** Saves now. Resolves with whether the store has all that was written by then. */
  async flush(isLeaving = false): Promise<boolean> {
    while (this.sending) await this.sending;
    const { unsaved } = this;
    if (unsaved === undefined || this.theirs) return !this.theirs;
    clearTimeout(this.timer);
    this.dueAt = undefined;
    await (this.sending = this.send(unsaved, isLeaving).finally(() => (this.sending = undefined)));
    return this.state() === 'saved' || this.state() === 'unsaved';
  }

  /** Saves one last time. What fails then is left to the draft. */
  close(): Promise<boolean> {
    this.isClosed = true;
    clearTimeout(this.timer);
    return this.flush();
  }

  /** Holds saving back, as what follows is based on a version older than `theirs`. */
  raiseConflict(base: DocumentVersion, theirs: StoredContent): void {
    this.version = base;
    this.theirs = theirs;
    this.state.set('conflict');
  }

  /** Ends a conflict: what is unsaved now replaces their version, or is dropped. */
  settle(keep: 'mine' | 'theirs'): void {
    if (!this.theirs) return;
    this.version = this.theirs.version;
    this.theirs = undefined;
    if (keep === 'theirs') this.unsaved = undefined;
    this.state.set(this.unsaved === undefined ? 'saved' : 'unsaved');
    this.onChanged();
    void this.flush();
  }

  private sendIn(delay: number): void {
    clearTimeout(this.timer);
    if (!this.isClosed) this.timer = setTimeout(() => void this.flush(), delay);
  }

  private async send(html: string, isLeaving: boolean): Promise<void> {
    // While retrying, the failure stays on show.
    if (this.failures === 0) this.state.set('saving');
    this.refusal.set('');
    const result = await this.ask(html, isLeaving);
    if (!result) {
      this.unanswered.add(html);
      this.state.set('failed');
      const wait = Math.min(FIRST_RETRY_MS * 2 ** this.failures++, LAST_RETRY_MS);
      // Spread out, so that clients do not all return at once.
      return this.sendIn(wait * (0.75 + Math.random() / 2));
    }

    this.failures = 0;
    if (result.status === 'refused') {
      this.refusal.set(result.reason);
      return this.state.set('failed');
    }
    const stored = result.status === 'saved' ? html : result.html;
    const isOurs =
      stored === html || (this.unanswered.has(stored) && result.version !== this.version);
    this.unanswered.clear();
    if (!isOurs) return this.raiseConflict(this.version, { version: result.version, html: stored });

    this.version = result.version;
    if (this.unsaved === stored) this.unsaved = undefined;
    this.onChanged();
    if (stored !== html && this.unsaved !== undefined) return this.send(this.unsaved, isLeaving);
    this.state.set(this.unsaved === undefined ? 'saved' : 'unsaved');
    if (this.unsaved !== undefined && this.dueAt === undefined)
      this.sendIn(this.options.delay ?? 1000);
  }

  /** Resolves with `undefined` if the store gives no usable answer. */
  private async ask(html: string, isLeaving: boolean): Promise<SaveResult | undefined> {
    const { id, version } = this;
    const waiting = new AbortController();
    try {
      const answer = this.store.save({ id, html, version, isLeaving, signal: waiting.signal });
      const result = await firstValueFrom(from(answer).pipe(timeout(ANSWER_TIMEOUT_MS)));
      const isUsable =
        result?.status === 'refused' ||
        (result?.version !== undefined &&
          (result.status === 'saved' ||
            (result.status === 'conflict' && typeof result.html === 'string')));
      return isUsable
        ? result
        : { status: 'refused', reason: 'The server gave an answer that makes no sense.' };
    } catch {
      waiting.abort();
      return undefined;
    }
  }
}

import { signal } from '@angular/core';
import { firstValueFrom, from, timeout } from 'rxjs';
import { digestOf, digestsOfStored } from './digest';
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
  /** What the store held at `version`, once it has said so. */
  stored?: StoredContent;
  /** Whether the last answer was a refusal. Unlike `refusal`, it outlasts the start of the next save. */
  isRefused = false;
  /** The digests of this person's own texts that the store may hold, such as saves with no answer. */
  readonly expected = new Set<string>();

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
    /** Called when a save starts or ends, and when a conflict does. */
    private readonly onChanged: () => void,
  ) {}

  get isSending(): boolean {
    return !!this.sending;
  }

  edit(html: string): void {
    this.unsaved = html;
    // Typing does not hurry a retry.
    if (this.theirs || this.failures > 0) return;
    if (!this.sending) this.state.set('unsaved');
    const { delay = 1000, maxDelay = 10_000 } = this.options;
    this.dueAt ??= Date.now() + Math.max(maxDelay, delay);
    this.sendIn(Math.min(delay, this.dueAt - Date.now()));
  }

  /** Goes on from another visit's text, which the store is known to have if `storedAs` is given. */
  takeOver(html: string, storedAs?: DocumentVersion): void {
    if (storedAs !== undefined && this.unsaved === undefined) {
      this.advance({ version: storedAs, html });
      return this.onChanged();
    }
    this.unsaved = html;
    void this.flush();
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
    this.expected.clear();
    this.state.set('conflict');
    this.onChanged();
  }

  /** Ends a conflict: what is unsaved now replaces their version, or is dropped. */
  settle(keep: 'mine' | 'theirs'): void {
    if (!this.theirs) return;
    if (keep === 'theirs') this.unsaved = undefined;
    this.advance(this.theirs);
    this.theirs = undefined;
    this.state.set(this.unsaved === undefined ? 'saved' : 'unsaved');
    this.onChanged();
    void this.flush();
  }

  private advance(stored: StoredContent): void {
    this.stored = stored;
    this.version = stored.version;
    if (this.unsaved === stored.html) this.unsaved = undefined;
    // No older save can arrive after this one, as its version is past.
    if (this.unsaved === undefined) this.expected.clear();
  }

  private sendIn(delay: number): void {
    clearTimeout(this.timer);
    if (!this.isClosed) this.timer = setTimeout(() => void this.flush(), delay);
  }

  private async send(html: string, isLeaving: boolean): Promise<void> {
    // While retrying, the failure stays on show.
    if (this.failures === 0) this.state.set('saving');
    this.refusal.set('');
    const digest = digestOf(html);
    this.expected.add(digest);
    this.onChanged();
    const result = await this.ask(html, isLeaving);
    this.isRefused = result?.status === 'refused';
    if (!result) {
      this.state.set('failed');
      this.onChanged();
      const wait = Math.min(FIRST_RETRY_MS * 2 ** this.failures++, LAST_RETRY_MS);
      // Spread out, so that clients do not all return at once.
      return this.sendIn(wait * (0.75 + Math.random() / 2));
    }

    this.failures = 0;
    if (result.status === 'refused') {
      this.refusal.set(result.reason);
      this.state.set('failed');
      return this.onChanged();
    }
    const { version } = result;
    const stored = result.status === 'saved' ? html : result.html;
    const held = result.status === 'saved' ? [digest] : digestsOfStored(stored);
    const isThrough = held.includes(digest);
    const isOurs =
      isThrough || (version !== this.version && held.some((each) => this.expected.has(each)));
    if (!isOurs) return this.raiseConflict(this.version, { version, html: stored });

    held.forEach((each) => this.expected.delete(each));
    this.advance({ version, html: isThrough ? html : stored });
    if (!isThrough && this.unsaved !== undefined) return this.send(this.unsaved, isLeaving);
    this.state.set(this.unsaved === undefined ? 'saved' : 'unsaved');
    this.onChanged();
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

import * as Y from 'yjs';
import { compact } from '../text/stored-text';
import { addUpdate, lastUser, readCopy, removeCopy, saveFacts } from './copy-store';
import type { CopyFacts, CopyKey } from './copy-store';

const WRITE_INTERVAL_MS = 250;
const WRITES_BEFORE_MERGING = 2000;

/** One person's copy of the outer document, in this browser. If that is sealed, so is the copy. */
export class OfflineCopy {
  /** False if the browser has refused to store something. */
  isWhole = true;

  private key?: CopyKey;
  private unwritten: Uint8Array[] = [];
  private pause?: ReturnType<typeof setTimeout>;
  private writes = 0;

  constructor(
    private readonly server: string,
    private readonly documentId: string,
    private readonly outer: Y.Doc,
    private readonly changed: () => void,
  ) {
    outer.on('update', (update, origin) => {
      if (origin === this || !this.key) return;
      this.unwritten.push(update);
      if (this.pause === undefined) this.flush();
    });
  }

  lastUser(): Promise<string | undefined> {
    return lastUser(this.server).catch(() => undefined);
  }

  async read(user: string): Promise<{ facts?: CopyFacts; restore: () => boolean }> {
    const key = (this.key = [this.server, this.documentId, user]);
    const { facts, state } = (await this.attempt(readCopy(key, compact))) ?? {};
    const restore = (): boolean => {
      if (state) Y.applyUpdate(this.outer, state, this);
      return !!state;
    };
    return { facts, restore };
  }

  async note(user: string, facts: CopyFacts | undefined): Promise<void> {
    await this.attempt(saveFacts([this.server, this.documentId, user], facts));
  }

  flush(): void {
    const { key, unwritten } = this;
    clearTimeout(this.pause);
    this.pause = undefined;
    if (!key || unwritten.length === 0) return;
    this.unwritten = [];
    this.pause = setTimeout(() => this.flush(), WRITE_INTERVAL_MS);
    // After a failed write there is a gap, which only the whole state closes.
    const data = this.isWhole ? Y.mergeUpdates(unwritten) : Y.encodeStateAsUpdate(this.outer);
    const mends = !this.isWhole;
    void this.attempt(addUpdate(key, data).then(() => mends && this.setWhole(true)));
    if (++this.writes % WRITES_BEFORE_MERGING === 0) void this.attempt(readCopy(key, compact));
  }

  async remove(): Promise<void> {
    const { key } = this;
    this.key = undefined;
    if (key) await this.attempt(removeCopy(key));
  }

  private attempt<T>(work: Promise<T>): Promise<T | undefined> {
    return work.catch(() => void this.setWhole(false));
  }

  private setWhole(isWhole: boolean): void {
    this.isWhole = isWhole;
    this.changed();
  }
}

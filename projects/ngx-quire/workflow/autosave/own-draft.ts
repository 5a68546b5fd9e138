import { signal } from '@angular/core';
import type { Draft, Drafts } from './drafts';

const INTERVAL_MS = 300;

export type DraftContent = Omit<Draft, 'format' | 'key' | 'time'>;

/** Keeps one visit's draft in step with what is unsaved. */
export class OwnDraft {
  /** Whether the browser has kept the last draft that it was given. */
  readonly isKept = signal(false);

  private pause?: ReturnType<typeof setTimeout>;
  private isBehind = false;

  constructor(
    private readonly drafts: Drafts | undefined,
    private readonly key: Draft['key'],
    /** `undefined` while no draft is needed. */
    private readonly content: () => DraftContent | undefined,
  ) {}

  /** Resolves with whether the browser holds what is unsaved. */
  async write(): Promise<boolean> {
    const { drafts, key } = this;
    if (!drafts) return false;
    const content = this.content();
    this.isBehind = false;
    const writing = content
      ? drafts.put({ format: 1, key, ...content, time: Date.now() })
      : drafts.remove(key);
    const isWritten = await writing.then(
      () => true,
      () => false,
    );
    this.isKept.set(isWritten && !!content);
    return isWritten;
  }

  /** For typing: writes at once, and then at most every `INTERVAL_MS`. */
  writeSoon(): void {
    this.isBehind = true;
    if (this.pause !== undefined) return;
    void this.write();
    this.pause = setTimeout(() => {
      this.pause = undefined;
      if (this.isBehind) this.writeSoon();
    }, INTERVAL_MS);
  }

  flush(): void {
    if (this.isBehind) void this.write();
  }
}

import { Injectable, computed, signal } from '@angular/core';
import type { Signal } from '@angular/core';

export interface UploadCounts {
  readonly running: number;
  readonly failed: number;
}

/** The uploads of all editors under one `provideFiles`. */
export abstract class EditorUploads {
  abstract readonly running: Signal<number>;
  /** Those that wait for the person to try again or to remove them. */
  abstract readonly failed: Signal<number>;
  /** Resolves when none is running and the controls have their values, with whether none has failed. */
  abstract whenDone(): Promise<boolean>;
}

@Injectable()
export class UploadTally extends EditorUploads {
  private readonly counts = signal<ReadonlyMap<object, UploadCounts>>(new Map());
  private readonly waiting: ((succeeded: boolean) => void)[] = [];

  readonly running = computed(() => this.total('running'));
  readonly failed = computed(() => this.total('failed'));

  whenDone(): Promise<boolean> {
    if (this.running() === 0) return Promise.resolve(this.failed() === 0);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  report(editor: object, own: UploadCounts): void {
    const counts = new Map(this.counts()).set(editor, own);
    if (own.running + own.failed === 0) counts.delete(editor);
    this.counts.set(counts);
    if (this.running() === 0)
      this.waiting.splice(0).forEach((resolve) => resolve(this.failed() === 0));
  }

  private total(kind: keyof UploadCounts): number {
    return [...this.counts().values()].reduce((sum, own) => sum + own[kind], 0);
  }
}

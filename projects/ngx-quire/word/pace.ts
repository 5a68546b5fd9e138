import type { DocxProgress } from './api';

const SLICE_MS = 16;

/** A timer would wait for a second in a tab that is hidden. */
export function nextTask(): Promise<unknown> {
  if (typeof MessageChannel === 'undefined') return new Promise((resolve) => setTimeout(resolve));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Cuts long work into slices, between which the page draws, and the work can be cancelled. */
export class Pace {
  private due = performance.now() + SLICE_MS;
  private from = 0;
  private to = 0;
  private done = 0;

  constructor(private readonly options: DocxProgress = {}) {}

  get isDue(): boolean {
    return performance.now() > this.due;
  }

  /** Starts a stage, which ends at this fraction of the whole. */
  stage(to: number): void {
    this.from = this.to;
    this.to = to;
    this.advance(0);
  }

  /** How far the present stage is. */
  advance(fraction: number): void {
    this.done = Math.max(this.done, this.from + (this.to - this.from) * Math.min(fraction, 1));
  }

  async rest(): Promise<void> {
    this.report(this.done);
    await nextTask();
    this.options.signal?.throwIfAborted();
    this.due = performance.now() + SLICE_MS;
  }

  /** Waits for the app's own work, but not past a cancel. */
  async wait<T>(work: PromiseLike<T>): Promise<T> {
    const { signal } = this.options;
    const over = new AbortController();
    return new Promise<T>((resolve, reject) => {
      work.then(resolve, reject);
      this.report(this.done);
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: over.signal });
    }).finally(() => over.abort());
  }

  report(fraction: number): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.(fraction);
  }
}

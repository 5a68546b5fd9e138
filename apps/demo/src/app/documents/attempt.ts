import { signal } from '@angular/core';

/** Runs one request at a time, and keeps the message of a failure for the page to show. */
export class Attempt {
  readonly problem = signal('');
  readonly isBusy = signal(false);

  async run(work: () => Promise<unknown>): Promise<void> {
    if (this.isBusy()) return;
    this.isBusy.set(true);
    this.problem.set('');
    try {
      await work();
    } catch (error) {
      this.problem.set(error instanceof Error ? error.message : String(error));
    } finally {
      this.isBusy.set(false);
    }
  }
}

import { signal } from '@angular/core';

/** A line of the report. */
export interface Remark {
  readonly message: string;
  readonly count: number;
}

/** An import or export, as its bar shows it. */
export class Task {
  readonly progress = signal(0);
  /** Set when it has ended with something to tell. Without remarks, the title is why it failed. */
  readonly report = signal<{ title: string; remarks: readonly Remark[] } | undefined>(undefined);

  constructor(readonly label: string) {}
}

import { Injectable, signal } from '@angular/core';

const KEPT = 8;

/** The latest colours from outside the palette, for all fields, until the page is left. */
@Injectable({ providedIn: 'root' })
export class RecentColors {
  readonly values = signal<readonly string[]>([]);

  add(value: string): void {
    this.values.update((others) => [...new Set([value, ...others])].slice(0, KEPT));
  }
}

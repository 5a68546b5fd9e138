import { Injectable, signal } from '@angular/core';
import type { AutosaveStore, SaveRequest, SaveResult } from 'ngx-quire/workflow';
import { SAMPLE } from './sample';

export interface StoredReport {
  readonly html: string;
  readonly version: number;
}

const KEY = 'quire-demo-report-1';
const LATENCY_MS = 400;

/** Plays the server, in `localStorage`. Two tabs of the demo share it. */
@Injectable({ providedIn: 'root' })
export class ReportStore implements AutosaveStore {
  readonly isOffline = signal(false);

  load(): StoredReport {
    return JSON.parse(localStorage.getItem(KEY) ?? 'null') ?? { html: SAMPLE, version: 1 };
  }

  async save({ html, version, isLeaving }: SaveRequest): Promise<SaveResult> {
    if (!isLeaving) await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
    if (this.isOffline()) throw new Error('Offline');
    const stored = this.load();
    if (stored.version !== version) return { status: 'conflict', ...stored };
    return { status: 'saved', version: this.write(html) };
  }

  saveAsColleague(): void {
    this.write(`${this.load().html}<p>A colleague added this line.</p>`);
  }

  private write(html: string): number {
    const version = this.load().version + 1;
    localStorage.setItem(KEY, JSON.stringify({ html, version }));
    return version;
  }
}

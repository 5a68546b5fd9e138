import { InjectionToken } from '@angular/core';
import type { Provider, Type } from '@angular/core';
import type { Observable } from 'rxjs';

/** Whatever the store tells versions apart by: a counter, or an ETag. */
export type DocumentVersion = number | string;

export interface SaveRequest {
  readonly id: string;
  readonly html: string;
  /** The version that this HTML is based on. If the store has another, it must not save. */
  readonly version: DocumentVersion;
  /** Set when the page may be about to close: send it with `keepalive` if it is small enough. */
  readonly isLeaving: boolean;
  /** Aborted when the answer is no longer waited for. */
  readonly signal: AbortSignal;
}

export type SaveResult =
  | { readonly status: 'saved'; readonly version: DocumentVersion }
  /** With what the store holds now. */
  | { readonly status: 'conflict'; readonly version: DocumentVersion; readonly html: string }
  /** For a failure that trying again will not mend. The reason is shown. */
  | { readonly status: 'refused'; readonly reason: string };

export interface AutosaveStore {
  /** An error counts as a passing failure, and the save is tried again. */
  save(request: SaveRequest): PromiseLike<SaveResult> | Observable<SaveResult>;
}

export const AutosaveStoreToken = new InjectionToken<AutosaveStore>('AutosaveStoreToken');

export interface AutosaveOptions {
  /** Milliseconds of quiet before a save. 1,000 by default. */
  readonly delay?: number;
  /** Milliseconds after which steady typing is saved all the same. 10,000 by default. */
  readonly maxDelay?: number;
  /** `false` keeps no draft in the browser. */
  readonly drafts?: boolean;
}

export const AUTOSAVE_OPTIONS = new InjectionToken<AutosaveOptions>('AutosaveOptions');

/** Provides the store that fields with `quireAutosave` save to. */
export function provideAutosave(
  store: Type<AutosaveStore>,
  options: AutosaveOptions = {},
): Provider[] {
  return [
    { provide: AutosaveStoreToken, useClass: store },
    { provide: AUTOSAVE_OPTIONS, useValue: options },
  ];
}

import { InjectionToken } from '@angular/core';
import type { Person } from '../models';

export interface MentionRequest {
  /** What was typed after the trigger. It is always empty for an encrypted document. */
  readonly query: string;
  readonly documentId?: string;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

export interface MentionSource {
  /** The best first. */
  search(request: MentionRequest): PromiseLike<readonly Person[]>;
}

export const MentionSourceToken = new InjectionToken<MentionSource>('MentionSourceToken');

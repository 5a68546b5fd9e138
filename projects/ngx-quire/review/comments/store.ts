import { InjectionToken } from '@angular/core';
import type { Observable } from 'rxjs';
import type { CommentAction, StoredThread } from '../models';

export interface CommentStore {
  /** Gives all threads at once, and again after each action, anyone's. After an error it is asked again. */
  watch(documentId: string): Observable<readonly StoredThread[]>;
  /** The store says who the author is and what the time is, and checks who may do this. */
  apply(documentId: string, action: CommentAction): PromiseLike<unknown>;
}

export const CommentStoreToken = new InjectionToken<CommentStore>('CommentStoreToken');

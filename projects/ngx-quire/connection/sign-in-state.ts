import { Injectable, inject } from '@angular/core';
import { Subject } from 'rxjs';
import { SERVER_CONFIG } from './config';
import { ServerError } from './http';

export const OTHER_USER = 'other_user';

/** What the last request for a token has shown of who is signed in. */
@Injectable()
export class SignInState {
  private readonly config = inject(SERVER_CONFIG);

  /** Whether tokens come for the server's own cookie, which all tabs of a browser share. */
  readonly usesCookie = [undefined, `${this.config.url}/auth/token`].includes(
    this.config.token as string | undefined,
  );
  /** When `isSignedOut` has changed, or the user may have. */
  readonly changed = new Subject<void>();
  isSignedOut = false;

  private userId?: string;

  /** Throws if another tab has signed in as someone else, who must not send this page's text. */
  admit(userId: string | undefined): void {
    if (this.usesCookie && (this.userId ??= userId) !== userId)
      throw new ServerError(401, OTHER_USER, 'Sign in again.');
  }

  set(isSignedOut: boolean): void {
    if (isSignedOut === this.isSignedOut) return;
    this.isSignedOut = isSignedOut;
    this.changed.next();
  }

  /** The app has changed its user, so the next token may be anyone's. */
  reset(): void {
    this.userId = undefined;
    this.isSignedOut = false;
    this.changed.next();
  }
}

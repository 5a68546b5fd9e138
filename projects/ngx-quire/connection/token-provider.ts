import { Injectable, Injector, inject, runInInjectionContext } from '@angular/core';
import { SERVER_CONFIG } from './config';
import { ServerError, fetchJson, isUnauthorized } from './http';
import { SignInState } from './sign-in-state';

interface Held {
  readonly token: string;
  readonly userId?: string;
  readonly renewAt: number;
  readonly endsAt: number;
}

const RENEW_AFTER = 0.8;
/** Nearer to its end than this, a token may expire on the way. */
const MARGIN_MS = 5000;

function hold(token: unknown): Held {
  try {
    const { exp, iat, sub } = JSON.parse(
      atob(String(token).split('.')[1].replaceAll('-', '+').replaceAll('_', '/')),
    );
    const left = exp * 1000 - Date.now();
    const whole = (exp - iat) * 1000;
    // A time left that cannot be true means that this device's clock is wrong.
    const lifetime = whole > 0 && (left <= 0 || left > whole) ? whole : left;
    if (Number.isFinite(lifetime)) {
      return {
        token: String(token),
        userId: sub,
        renewAt: Date.now() + lifetime * RENEW_AFTER,
        endsAt: Date.now() + lifetime - MARGIN_MS,
      };
    }
  } catch {
    // Reported below.
  }
  throw new ServerError(401, 'invalid_token', 'The token source must give a JWT that has "exp".');
}

/** The one source of tokens for all requests to the server. */
@Injectable()
export class TokenProvider {
  private readonly config = inject(SERVER_CONFIG);
  private readonly injector = inject(Injector);
  private readonly signIn = inject(SignInState);
  private held?: Held;
  private fetching?: Promise<string>;

  /** A token that is valid now. Near its end it is renewed, once for all callers. */
  get(): Promise<string> {
    const { held } = this;
    if (!held || Date.now() >= held.endsAt) return this.renew();
    if (Date.now() >= held.renewAt) this.renew().catch(() => undefined);
    return Promise.resolve(held.token);
  }

  /** Forgets the token, as after a change of user. Given one, does so only if it is still that one. */
  clear(token?: string): void {
    if (token === undefined) this.fetching = undefined;
    if (token === undefined || token === this.held?.token) this.held = undefined;
    if (token === undefined) this.signIn.reset();
  }

  private renew(): Promise<string> {
    if (this.fetching) return this.fetching;
    const fetching: Promise<string> = this.ask()
      .then((answer) => {
        const held = hold(typeof answer === 'string' ? answer : answer?.token);
        if (this.fetching !== fetching) return held.token;
        this.signIn.admit(held.userId);
        this.held = held;
        this.signIn.set(false);
        return held.token;
      })
      .catch((error: unknown) => {
        if (this.fetching === fetching && isUnauthorized(error)) this.signIn.set(true);
        throw error;
      })
      .finally(() => this.fetching === fetching && (this.fetching = undefined));
    return (this.fetching = fetching);
  }

  private async ask(): Promise<string | { readonly token: string }> {
    const { url, token: source = `${url}/auth/token` } = this.config;
    if (typeof source === 'function') return runInInjectionContext(this.injector, source);
    return fetchJson(source, {
      method: 'POST',
      credentials: 'include',
      signal: AbortSignal.timeout(30_000),
    });
  }
}

import { Injectable, inject, signal } from '@angular/core';
import type { Signal } from '@angular/core';
import { Connection } from './connection';
import { ServerError, fetchJson } from './http';
import type { User } from './models';

/** Who is signed in, and the server's built-in accounts. A failure rejects with `ServerError`. */
@Injectable()
export class ServerAccount {
  private readonly connection = inject(Connection);
  private readonly known = signal<User | null | undefined>(undefined);

  /** `null` when signed out, and `undefined` until `load` has found out. */
  readonly user: Signal<User | null | undefined> = this.known.asReadonly();

  async load(): Promise<User | null> {
    const user = await this.connection.call<User>('/me').catch((error: unknown) => {
      if (error instanceof ServerError && error.status === 401) return null;
      throw error;
    });
    this.known.set(user);
    return user;
  }

  register(details: {
    readonly name: string;
    readonly email: string;
    readonly password: string;
  }): Promise<User> {
    return this.become('register', details);
  }

  signIn(details: { readonly email: string; readonly password: string }): Promise<User> {
    return this.become('sign-in', details);
  }

  async signOut(): Promise<void> {
    await this.become('sign-out');
  }

  private async become(route: string, body?: object): Promise<User> {
    const { config, tokens } = this.connection;
    const user = await fetchJson<User>(`${config.url}/auth/${route}`, {
      method: 'POST',
      body,
      credentials: 'include',
    });
    tokens.clear();
    this.known.set(user ?? null);
    return user;
  }
}

import { InjectionToken } from '@angular/core';

/** An address that answers a POST with `{ token }`, or a function, which runs in an injection context. */
export type TokenSource = string | (() => Promise<string | { readonly token: string }>);

export interface ServerConfig {
  /** Where quire-server is, with its `basePath`: `/api`, or `https://quire.example.org`. */
  readonly url: string;
  /** By default, the server's own endpoint for its built-in accounts. */
  readonly token?: TokenSource;
  /** Sends files straight to the server's bucket. Otherwise they go to the server, large ones by tus. */
  readonly directUploads?: boolean;
}

export const SERVER_CONFIG = new InjectionToken<ServerConfig>('ServerConfig');

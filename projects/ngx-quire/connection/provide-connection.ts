import type { Provider } from '@angular/core';
import { SERVER_CONFIG } from './config';
import type { ServerConfig } from './config';
import { Connection } from './connection';
import { NewsFeed } from './news-feed';
import { SignInState } from './sign-in-state';
import { TokenProvider } from './token-provider';

/** The connection to one quire-server, without any feature's store. */
export function provideConnection(config: ServerConfig): Provider[] {
  if (!/^(?:\/(?!\/)|https?:\/\/)/.test(config?.url)) {
    throw new Error(
      "provideQuireServer() needs the server's `url`, such as '/api' or 'https://quire.example.org'.",
    );
  }
  return [
    { provide: SERVER_CONFIG, useValue: { ...config, url: config.url.replace(/\/+$/, '') } },
    [SignInState, TokenProvider, Connection, NewsFeed],
  ];
}

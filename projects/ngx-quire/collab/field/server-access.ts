import { Injector } from '@angular/core';
import {
  ɵConnection as Connection,
  ɵNewsFeed as NewsFeed,
  ɵprovideConnection as provideConnection,
} from 'ngx-quire/connection';
import type { CollabSettings } from '../settings';
import type { LiveFieldHost } from './live-field';

const OPEN_TIMEOUT_MS = 60_000;

/** What provides the app's connection to quire-server, or one of this field's own if its settings ask for that. */
function injectorFor({ url, token }: CollabSettings, parent: Injector): Injector {
  const shared = parent.get(Connection, null);
  if (shared && !url && !token) return parent;
  const config = {
    url: url ?? shared?.config.url,
    token: token ?? (url ? undefined : shared?.config.token),
  };
  if (config.url)
    return Injector.create({
      parent,
      providers: provideConnection({ ...config, url: config.url }),
    });
  throw new Error(
    "quireCollab has no server. Add provideQuireServer() from 'ngx-quire/remote', or give it a `url`.",
  );
}

export function accessTo(
  settings: CollabSettings,
  parent: Injector,
): Pick<LiveFieldHost, 'server' | 'open' | 'token' | 'access'> {
  const { documentId } = settings;
  const injector = injectorFor(settings, parent);
  const connection = injector.get(Connection);
  return {
    server: new URL(connection.config.url || '/', location.href).href.replace(/\/$/, ''),
    open: (body) =>
      connection.call(`/documents/${encodeURIComponent(documentId)}/live`, {
        method: 'POST',
        body,
        signal: AbortSignal.timeout(OPEN_TIMEOUT_MS),
      }),
    token: () => connection.tokens.get(),
    access: () => injector.get(NewsFeed).accessTo(documentId),
  };
}

import { Injector } from '@angular/core';
import { ɵConnection as Connection, provideQuireServer } from 'ngx-quire/remote';
import type { SessionHost } from '../live/session';
import type { CollabSettings } from '../settings';

const OPEN_TIMEOUT_MS = 60_000;

/** The app's connection to quire-server, or one of this field's own if its settings ask for that. */
export function connectionFor({ url, token }: CollabSettings, parent: Injector): Connection {
  const shared = parent.get(Connection, null);
  if (shared && !url && !token) return shared;
  const config = {
    url: url ?? shared?.config.url,
    token: token ?? (url ? undefined : shared?.config.token),
  };
  if (config.url)
    return Injector.create({
      parent,
      providers: provideQuireServer({ ...config, url: config.url }),
    }).get(Connection);
  throw new Error(
    "quireCollab has no server. Add provideQuireServer() from 'ngx-quire/remote', or give it a `url`.",
  );
}

export function accessTo(
  connection: Connection,
  documentId: string,
): Pick<SessionHost, 'server' | 'open' | 'token'> {
  return {
    server: new URL(connection.config.url || '/', location.href).href.replace(/\/$/, ''),
    open: (body) =>
      connection.call(`/documents/${encodeURIComponent(documentId)}/live`, {
        method: 'POST',
        body,
        signal: AbortSignal.timeout(OPEN_TIMEOUT_MS),
      }),
    token: () => connection.tokens.get(),
  };
}

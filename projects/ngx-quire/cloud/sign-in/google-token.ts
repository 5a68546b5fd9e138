import * as v from 'valibot';
import type { Client, Credentials } from '../http/client';
import { popupBlocked, popupClosed } from './popup';

interface TokenClientConfig {
  readonly client_id: string;
  readonly scope: string;
  readonly include_granted_scopes: boolean;
  readonly callback: (answer: unknown) => void;
  readonly error_callback: (error: { readonly type: string }) => void;
}

interface GoogleOAuth {
  initTokenClient(config: TokenClientConfig): { requestAccessToken(): void };
}

export interface GoogleApp {
  readonly clientId: string;
  readonly scope: string;
  readonly scriptUrl: string;
  readonly nonce: string | null;
}

const Answer = v.union([
  v.object({ access_token: v.string(), scope: v.string() }),
  v.object({ error: v.string() }),
]);

const loaded = (): GoogleOAuth | undefined =>
  (window as { google?: { accounts?: { oauth2?: GoogleOAuth } } }).google?.accounts?.oauth2;

interface ScriptPolicy {
  createScriptURL(url: string): string;
}

let policy: ScriptPolicy | undefined;

/** For Trusted Types. The address is Google's, or one that the app has configured. */
function trustedUrl(url: string): string {
  const rules: ScriptPolicy = { createScriptURL: (given) => given };
  const { trustedTypes } = window as {
    trustedTypes?: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy };
  };
  try {
    policy ??= trustedTypes?.createPolicy('ngx-quire#google', rules);
  } catch {
    // The browser reports the name that the CSP lacks, and may still take a string.
    policy = rules;
  }
  return policy?.createScriptURL(url) ?? url;
}

async function load(client: Client, { scriptUrl, nonce }: GoogleApp): Promise<GoogleOAuth> {
  const script = Object.assign(document.createElement('script'), {
    src: trustedUrl(scriptUrl),
    nonce,
  });
  await new Promise((done) => {
    script.onload = script.onerror = done;
    document.head.append(script);
  });
  script.remove();
  const oauth = loaded();
  if (oauth) return oauth;
  throw client.error('{name} could not be reached.');
}

/** By Google's own token client, as its code flow needs a secret. Only a click gets a new token. */
export async function signInWithGoogle(client: Client, app: GoogleApp): Promise<Credentials> {
  const oauth = loaded() ?? (await load(client, app));
  const given = await new Promise((callback, fail) =>
    oauth
      .initTokenClient({
        client_id: app.clientId,
        scope: app.scope,
        include_granted_scopes: false,
        callback,
        error_callback: ({ type }) =>
          fail(type === 'popup_failed_to_open' ? popupBlocked() : popupClosed()),
      })
      .requestAccessToken(),
  );
  const answer = client.check(Answer, given);
  // The person can sign in and leave the box for Drive unticked.
  if ('access_token' in answer && answer.scope.split(' ').includes(app.scope))
    return { headers: { authorization: `Bearer ${answer.access_token}` } };
  const reason = 'error' in answer ? answer.error : 'access_denied';
  throw client.error('{name} refused: {reason}', { reason });
}

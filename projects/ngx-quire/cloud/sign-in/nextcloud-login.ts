import { ɵbase64 as base64, ɵpause as pause } from 'ngx-quire/files';
import * as v from 'valibot';
import { WebAddress } from '../http/client';
import type { Client } from '../http/client';
import { absolute } from '../settings';
import { withPopup } from './popup';

const POLL_MS = 1000;

const Start = v.object({ login: WebAddress, poll: v.object({ token: v.string() }) });
const Login = v.object({ loginName: v.string(), appPassword: v.string() });

/** Login Flow v2. Resolves with the value of `Authorization`. Requests go to `api`, and people to `url`. */
export function signInToNextcloud(
  client: Client,
  { url, api }: { readonly url: string; readonly api: string },
  ending: AbortSignal,
): Promise<string> {
  return withPopup(ending, async (popup, signal) => {
    const post = { method: 'POST', signal, isAnonymous: true };
    const { login, poll } = await client.get(Start, { ...post, url: `${api}/index.php/login/v2` });
    if (new URL(login).origin !== absolute(url).origin) throw client.unexpected('login');
    popup.location.href = login;
    for (;;) {
      await pause(POLL_MS, signal);
      // Not the endpoint that the answer names, which would go past a proxy.
      const answer = await client.send({
        ...post,
        url: `${api}/index.php/login/v2/poll`,
        body: new URLSearchParams({ token: poll.token }),
        accepts: [404],
        isRepeatable: true,
      });
      if (answer.status === 404) continue;
      const { loginName, appPassword } = client.read(Login, answer);
      return `Basic ${base64(`${loginName}:${appPassword}`)}`;
    }
  });
}

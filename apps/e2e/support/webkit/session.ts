import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function request(method, url, body?) {
  const answer = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await answer.json();
  if (!answer.ok) throw new Error(`WebDriver, ${url}: ${value.error} ${value.message}`);
  return value;
}

/** WebKitGTK on a virtual screen, driven by WebDriver. Playwright drives only its own, patched build. */
export async function startWebKit(driverPath: string) {
  const port = await freePort();
  // The driver ends with its input, so that a worker that dies leaves nothing running.
  const script = `"$0" --port=${port} & read _; kill $!`;
  const driver = spawn(
    'xvfb-run',
    ['--auto-servernum', '--server-args=-screen 0 1280x1024x24', 'sh', '-c', script, driverPath],
    {
      stdio: ['pipe', 'ignore', 'ignore'],
      // Emulating a graphics card would take most of the time.
      env: {
        ...process.env,
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
        NO_AT_BRIDGE: '1',
        GTK_IM_MODULE: 'gtk-im-context-simple',
      },
    },
  );
  await once(driver, 'spawn');
  const url = `http://127.0.0.1:${port}`;
  await expect(() => request('GET', `${url}/status`)).toPass({ timeout: 60_000, intervals: [100] });
  const { sessionId } = await request('POST', `${url}/session`, { capabilities: {} });
  const session = `${url}/session/${sessionId}`;
  const send = (path, body = {}) => request('POST', `${session}/${path}`, body);
  await send('timeouts', { script: 90_000 });
  await send('window/rect', { width: 1100, height: 850 });
  return {
    send,
    async end() {
      await request('DELETE', session).finally(() => driver.stdin.end());
      await once(driver, 'exit');
    },
  };
}

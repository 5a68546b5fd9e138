import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serve } from '../../../scripts/serve.mjs';
import { startServer } from '../../../scripts/start-server.mjs';
import { built, test as base } from './test';

export const test = base.extend({
  /** Starts quire-server in its own process, and a built app that passes `/api` on to it. */
  stack: async ({ page }, use) => {
    const dataDir = mkdtempSync(join(tmpdir(), 'quire-stack-'));
    let server, site;
    await use(async (app, own = {}) => {
      const options = { dataDir, basePath: '/api', ...own };
      server = await startServer(options);
      site = await serve(built(app), server.url);
      const { port } = new URL(server.url);
      return {
        url: site.url,
        api: server.url,
        kill: () => server.stop('SIGKILL'),
        restart: async () => (server = await startServer(options, { port })),
      };
    });
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    site?.close();
    await server?.stop('SIGKILL');
    rmSync(dataDir, { recursive: true });
  },
});

/** A ready field on the test page, for a new account. */
export async function mountSignedIn({ page, quire, engine }, { url }, config = {}, value = '') {
  await page.goto(`${url}/?engine=${engine}`);
  await page.evaluate(() => window.starting.then(() => undefined));
  const field = await quire.mount(
    (0, eval)(`() => ({
      value: ${JSON.stringify(value)},
      providers: [
        app.tools.provideQuireServer({ url: '/api', ...${JSON.stringify(config)} }),
        app.tools.provideFiles(),
      ],
    })`),
  );
  await field.run(({ injector }) =>
    injector
      .get(app.tools.ServerAccount)
      .register({ name: 'Cy', email: 'cy@example.org', password: 'long enough here' }),
  );
  return field;
}

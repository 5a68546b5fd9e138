import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from '../../../scripts/start-server.mjs';
import { test as base } from './test';

export const test = base.extend({
  /** Starts quire-server in its own process, and a built app that passes `/api` on to it. */
  stack: async ({ page, siteFor }, use) => {
    const dataDir = mkdtempSync(join(tmpdir(), 'quire-stack-'));
    let server, site;
    await use(async (app, own = {}) => {
      const options = { dataDir, basePath: '/api', ...own };
      server = await startServer(options);
      site = await siteFor(app);
      site.passTo(server.url);
      const { port } = new URL(server.url);
      return {
        url: site.url,
        api: server.url,
        kill: () => server.stop('SIGKILL'),
        restart: async () => (server = await startServer(options, { port })),
      };
    });
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    site?.passTo(undefined);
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

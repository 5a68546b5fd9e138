import { test as base, expect } from '@playwright/test';
import { serve } from '../../../scripts/serve.mjs';
import { startTrialServer } from '../../../scripts/trial-server.mjs';
import { networkTo } from '../../e2e/support/network';
import { watchForProblems } from '../../e2e/support/test';
import { RELEASED, commandOf } from '../release.mjs';
import { User } from './user';

export { expect };

const ROLES = { Ada: 'owner', Ben: 'editor', Sue: 'suggester', Sam: 'suggester' };

export const test = base.extend({
  /** Whose server runs at first. */
  serverBuild: [RELEASED, { option: true }],

  /** `restart()` puts today's server on its data folder and its port. */
  server: async ({ serverBuild }, use) => {
    const server = await startTrialServer(
      { accounts: 'open' },
      { command: commandOf(serverBuild) },
    );
    for (const name of Object.keys(ROLES)) await server.call('GET /me', undefined, name);
    await use(server);
    await server.stop();
  },

  /** Makes a document of Ada's, of the kind `autosaved`, `live` or `encrypted`. */
  create: async ({ server: { call } }, use) => {
    await use(async (kind, html) => {
      const stored = kind === 'encrypted' ? '' : html;
      const { id } = await call('POST /documents', { title: kind, html: stored });
      for (const [user, role] of Object.entries(ROLES).slice(1))
        await call(`POST /documents/${id}/collaborators`, { user, role });
      return { id, kind, html, stored: () => call(`GET /documents/${id}`) };
    });
  },

  /** Gives a person a browser with empty storage. An uncaught error in it fails the test. */
  browserOf: async ({ browser, server, viewport }, use) => {
    const problems = [];
    const users = [];
    await use(async (name, engine) => {
      const page = await browser.newPage({ viewport });
      watchForProblems(page, problems);
      await page.exposeFunction('getToken', () => server.tokenOf(name));
      const network = await networkTo(server.url);
      const site = await serve('', network.url);
      const user = new User(page, engine);
      users.push(Object.assign(user, { name, role: ROLES[name], network, site }));
      return user;
    });
    for (const user of users) {
      await user.leave();
      problems.push(...user.reported);
      await user.page.close();
      user.network.close();
      user.site.close();
    }
    expect(problems).toEqual([]);
  },
});

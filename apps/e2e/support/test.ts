import { fileURLToPath } from 'node:url';
import { test as base } from '@playwright/test';
import { serve } from '../../../scripts/serve.mjs';
import { expect } from './expect';
import { FieldDriver } from './field';
import { PagePool } from './page-pool';
import { WebKitPages } from './webkit/page';
import { startWebKit } from './webkit/session';

export { expect };

const DIST = process.env['QUIRE_DIST'] ?? 'dist';

export const built = (app: string) =>
  fileURLToPath(new URL(`../../../${DIST}/${app}/browser`, import.meta.url));

export const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

export function watchForProblems(page, problems: string[]) {
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    const isNetwork = /^(?:Failed to load resource|WebSocket connection to)/.test(message.text());
    if (message.type() === 'error' && !isNetwork) problems.push(message.text());
  });
  page.on('request', (request) => {
    const isOutside = /^https?:\/\/(?!localhost[:/])/.test(request.url());
    if (isOutside) problems.push(`Request to ${request.url()}`);
  });
}

export const test = base.extend({
  engine: ['froala', { option: true }],
  zone: [false, { option: true }],

  keepsApp: false,

  /** Where `page` is, if not in Chromium. `browser` stays Chromium, to compare with. */
  otherBrowser: [undefined, { option: true, scope: 'worker' }],

  pages: [
    async ({ browser, playwright, otherBrowser }, use) => {
      // Playwright drives an unpatched Firefox through WebDriver BiDi. Its version is pinned:
      // 1.66 sends a command that Firefox ESR lacks.
      const options = {
        channel: 'moz-firefox',
        executablePath: process.env['FIREFOX_BIN'],
        args: [],
      };
      const firefox =
        otherBrowser === 'firefox' ? await playwright.firefox.launch(options) : undefined;
      const pool =
        otherBrowser === 'webkit'
          ? new WebKitPages(await startWebKit(process.env['WEBKIT_DRIVER']))
          : new PagePool(firefox ?? browser);
      await use(pool);
      await pool.end();
      await firefox?.close();
    },
    { scope: 'worker', timeout: 90_000 },
  ],

  page: async ({ pages, keepsApp }, use, info) => {
    await use(await pages.take(0, { keepsApp }));
    await pages.giveBack(0, { hasPassed: info.status === 'passed', keepsApp });
  },

  context: ({ page }, use) => use(page.context()),

  /** Serves a built app to a seat, always at the same address, so that its page can cache it. */
  siteFor: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const sites = {};
      await use(
        (app, seat = 0) =>
          (sites[`${app} ${seat}`] ??= serve(built(app), undefined, { isCached: true })),
      );
      for (const site of Object.values(sites)) (await site).close();
    },
    { scope: 'worker' },
  ],

  site: [async ({ siteFor }, use) => use((await siteFor('e2e')).url), { scope: 'worker' }],

  /** Every test fails on an uncaught error, and on a request to another host. */
  problems: [
    async ({ page }, use) => {
      const problems: string[] = [];
      watchForProblems(page, problems);
      await use(problems);
      const reported = await page.evaluate(() => window.app?.errors ?? []);
      expect([...problems, ...reported]).toEqual([]);
    },
    { auto: true },
  ],

  quire: async ({ page, site, engine, zone }, use) => {
    let isWarm = page.url() !== 'about:blank';
    const open = async (path = '/', query = '') => {
      isWarm = false;
      await page.goto(`${site}${path}?engine=${engine}${zone ? '&zone' : ''}${query}`);
      await page.evaluate(() => window.starting.then(() => undefined));
    };
    /** Options with functions in them are given as a function that runs in the page. */
    const start = async (options = {}) => {
      const source = typeof options === 'function' ? `(${options})()` : JSON.stringify(options);
      const index = await page.evaluate(`app.mount(${source}), app.fields.length - 1`);
      return new FieldDriver(page, engine, index);
    };
    if (!isWarm) await open();
    await use({
      open,
      /** For tests of start-up, which need an engine that has yet to load. */
      start: async (options?) => {
        if (isWarm && !(await page.evaluate(() => app.fields.length))) await open();
        isWarm = false;
        return start(options);
      },
      mount: async (options?) => (await start(options)).ready(),
      /** A ready field with `provideAuthoring(options)`, which may be a function as above. */
      author: async (value = '', options = {}, inputs = {}) => {
        const source = typeof options === 'function' ? `(${options})()` : JSON.stringify(options);
        const rest = JSON.stringify({ value, ...inputs });
        const mount = `() => ({ ...${rest}, providers: app.tools.provideAuthoring(${source}) })`;
        return (await start((0, eval)(mount))).ready();
      },
      field: (index = 0) => new FieldDriver(page, engine, index),
      /** Keeps a part of the code from arriving until the returned function is called. */
      hold: async (chunk) => {
        let release;
        const released = new Promise((resolve) => (release = resolve));
        await page.route(`**/${chunk}-*.js`, (route) => released.then(() => route.continue()));
        return release;
      },
      takeErrors: () => page.evaluate(() => app.errors.splice(0)),
    });
  },
});

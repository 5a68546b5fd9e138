import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { serve } from '../../../scripts/serve.mjs';
import { FieldDriver } from './field';

export { expect };

export const built = (app: string) =>
  fileURLToPath(new URL(`../../../dist/${app}/browser`, import.meta.url));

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

  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await serve(built('e2e'));
      await use(server.url);
      server.close();
    },
    { scope: 'worker' },
  ],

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
      /** Keeps the engine from arriving until the returned function is called. */
      holdEngine: async () => {
        let release;
        const released = new Promise((resolve) => (release = resolve));
        await page.route('**/engine-*.js', (route) => released.then(() => route.continue()));
        return release;
      },
      takeErrors: () => page.evaluate(() => app.errors.splice(0)),
    });
  },
});

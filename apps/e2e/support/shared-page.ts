import { test as base } from './test';

export { PIXEL, expect } from './test';

/**
 * For tests that change nothing but their own fields. Starting the app and loading an engine take
 * longer than most tests do, so these follow each other on one page.
 */
export const test = base.extend({
  spare: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const spare = {};
      await use(spare);
      await spare.page?.context().close();
    },
    { scope: 'worker' },
  ],

  page: async ({ browser, spare, viewport, permissions }, use) => {
    const page =
      spare.page ?? (await (await browser.newContext({ viewport, permissions })).newPage());
    spare.page = undefined;
    let isAltered = false;
    for (const method of ['addStyleTag', 'setViewportSize', 'emulateMedia']) {
      page[method] = (...args) => {
        isAltered = true;
        return Object.getPrototypeOf(page)[method].apply(page, args);
      };
    }
    await use(page);
    if (base.info().status !== 'passed' || isAltered) return page.context().close();
    await page.unrouteAll();
    await page.mouse.move(0, 0);
    for (const event of ['pageerror', 'console', 'request']) page.removeAllListeners(event);
    const isClean = await page.evaluate(() => window.app?.reset());
    if (isClean) spare.page = page;
    else await page.context().close();
  },
});

import { chromium } from '@playwright/test';
import { BROWSER_ARGS, findBrowser } from '../../../scripts/find-browser.mjs';
import { serve } from '../../../scripts/serve.mjs';
import { startTrialServer } from '../../../scripts/trial-server.mjs';
import { joinAsPeer } from './second-person.mjs';

/** Longer than the half second for which engines and bindings put work off. */
const DEFERRED_MS = 700;

/** One page of the benchmark app, with its main thread's CPU clock. */
class BenchPage {
  constructor(page, devTools, server) {
    this.server = server;
    this.page = page;
    this.devTools = devTools;
  }

  async metric(name) {
    const { metrics } = await this.devTools.send('Performance.getMetrics');
    return metrics.find((metric) => metric.name === name).value;
  }

  /** Main-thread CPU milliseconds from now until `action` has resolved. */
  async cpu(action, clock = 'TaskDuration') {
    const before = await this.metric(clock);
    await action();
    return ((await this.metric(clock)) - before) * 1000;
  }

  async mount(subject, document, count) {
    const { server } = this;
    const isShared = /shared|encrypted/.test(subject);
    const made =
      (isShared || subject.endsWith('review')) &&
      (await server.call('POST /documents', { title: subject }));
    const live = made ? { documentId: made.id, token: server.tokenOf('Ada') } : undefined;
    await this.page.evaluate((args) => bench.mount(...args), [subject, document, count, live]);
    if (isShared) this.peer = await joinAsPeer(server, live, subject.endsWith('encrypted'));
  }

  painted() {
    return this.page.evaluate(() => bench.painted());
  }

  async settle() {
    await this.page.waitForTimeout(DEFERRED_MS);
    await this.painted();
  }

  async heap() {
    for (let round = 0; round < 3; round++) await this.devTools.send('HeapProfiler.collectGarbage');
    return this.metric('JSHeapUsedSize');
  }

  async close() {
    await this.peer?.close();
    return this.page.close();
  }
}

export async function withSession(use) {
  const server = await startTrialServer();
  const site = await serve('dist/bench/browser', server.url);
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  const open = async (url = site.url) => {
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => {
      console.error(error);
      process.exitCode = 1;
    });
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.goto(url);
    // Lets the work of opening the page end.
    await page.waitForTimeout(300);
    return new BenchPage(page, devTools, server);
  };
  try {
    await use({ open, version: browser.version() });
  } finally {
    await browser.close();
    site.close();
    await server.stop();
  }
}

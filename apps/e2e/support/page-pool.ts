const EVENTS = ['pageerror', 'console', 'request', 'websocket', 'dialog', 'filechooser'];
/** What these do cannot be taken back, so their page is not used again. */
const ALTERING = ['addInitScript', 'addStyleTag', 'setViewportSize', 'emulateMedia'];

function onCall(target, method, listener) {
  const original = target[method].bind(target);
  target[method] = (...args) => {
    const result = original(...args);
    listener(result);
    return result;
  };
}

/**
 * One page for each seat, which tests use in turn. A page that has had the app before loads it five
 * times as fast as a new one, as it keeps the compiled code.
 */
export class PagePool {
  private readonly seats = new Map();

  constructor(private readonly browser) {}

  /** A blank page with nothing in storage, or with `keepsApp`, perhaps one with the app running. */
  async take(seat, { keepsApp = false } = {}) {
    const entry = this.seats.get(seat) ?? (await this.open(seat));
    if (keepsApp || entry.page.url() === 'about:blank') return entry.page;
    await this.wipe(seat);
    return this.take(seat);
  }

  async giveBack(seat, { hasPassed, keepsApp = false }) {
    const { page, sessions, isAltered } = this.seats.get(seat);
    if (!hasPassed || isAltered || page.isClosed()) return this.close(seat);
    for (const other of page.context().pages()) if (other !== page) await other.close();
    for (const each of [page, page.context()]) await each.unrouteAll({ behavior: 'ignoreErrors' });
    await page.mouse.move(0, 0);
    for (const event of EVENTS) page.removeAllListeners(event);
    for (const session of sessions.splice(0)) await (await session).detach().catch(() => undefined);
    if (!keepsApp || !(await page.evaluate(() => window.app?.reset()))) await this.wipe(seat);
  }

  async end() {
    for (const seat of [...this.seats.keys()]) await this.close(seat);
  }

  private async open(seat) {
    const context = await this.browser.newContext();
    const page = await context.newPage();
    const entry = { page, origins: new Set(), sessions: [], isAltered: false };
    const alter = () => (entry.isAltered = true);
    for (const method of ALTERING) onCall(page, method, alter);
    onCall(context, 'setOffline', alter);
    onCall(context, 'newCDPSession', (session) => entry.sessions.push(session));
    page.on('load', () => entry.origins.add(new URL(page.url()).origin));
    this.seats.set(seat, entry);
    return entry;
  }

  private async wipe(seat) {
    const { page, origins } = this.seats.get(seat);
    if (page.url() === 'about:blank') return;
    if (this.browser.browserType().name() !== 'chromium') return this.close(seat);
    await page.evaluate(() => sessionStorage.clear());
    await page.goto('about:blank');
    const devTools = await page.context().newCDPSession(page);
    for (const origin of origins)
      await devTools.send('Storage.clearDataForOrigin', {
        origin,
        storageTypes: 'cookies,indexeddb,local_storage',
      });
    origins.clear();
  }

  private async close(seat) {
    await this.seats.get(seat).page.context().close();
    this.seats.delete(seat);
  }
}

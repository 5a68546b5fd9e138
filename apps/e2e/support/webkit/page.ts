import { EventEmitter } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { WebKitLocator } from './locator';

const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  ControlOrMeta: '\ue009',
  Escape: '\ue00c',
  Space: ' ',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
};

const stroke = (type) => (key) => ({ type, value: KEYS[key] ?? key });
const [down, up] = [stroke('keyDown'), stroke('keyUp')];

/** Runs in the page. WebDriver has no events, so these go back with the next answer. */
function collectErrors() {
  const errors = (window.uncaught = []);
  addEventListener('error', ({ error, message }) => errors.push(`${message}\n${error?.stack}`));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  console.error = (...parts) => errors.push(parts.join(' '));
}

/** The part of Playwright's `Page` that the specs for WebKit use. */
export class WebKitPage extends EventEmitter {
  readonly keyboard = {
    down: (key) => this.act('key', [down(key)]),
    up: (key) => this.act('key', [up(key)]),
    press: (chord) => {
      const keys = chord.split('+');
      return this.act('key', [...keys.map(down), ...keys.reverse().map(up)]);
    },
    type: (text) =>
      this.act(
        'key',
        [...text].flatMap((key) => [down(key), up(key)]),
      ),
  };

  readonly mouse = {
    click: (x, y) =>
      this.act('pointer', [
        { type: 'pointerMove', x, y, duration: 0 },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
  };

  private address = 'about:blank';

  constructor(private readonly session) {
    super();
  }

  url() {
    return this.address;
  }

  /** Playwright's fixtures ask for it. */
  context() {
    return undefined;
  }

  async goto(url) {
    await this.session.send('url', { url });
    this.address = url;
    // The driver may answer before the page's scripts have run.
    const state = () => this.evaluate(() => [location.href, document.readyState]);
    await expect.poll(state, { intervals: [25] }).toEqual([url, 'complete']);
    await this.evaluate(collectErrors);
  }

  async evaluate(action, argument?) {
    const call = typeof action === 'string' ? action : `(${action})(${JSON.stringify(argument)})`;
    const script = `return (async () => (0, eval)(arguments[0]))()
      .then((value) => ({ value }), (error) => ({ failure: error + '\\n' + error.stack }))
      .then((result) => JSON.stringify({ ...result, uncaught: window.uncaught?.splice(0) }))`;
    const answer = await this.session.send('execute/sync', { script, args: [call] });
    const { value, failure, uncaught = [] } = JSON.parse(answer);
    for (const message of uncaught) this.emit('pageerror', { message });
    if (failure) throw new Error(failure);
    return value;
  }

  locator(selector) {
    return new WebKitLocator(this).locator(selector);
  }

  getByRole(role, options) {
    return new WebKitLocator(this).getByRole(role, options);
  }

  waitForTimeout(ms) {
    return setTimeout(ms);
  }

  private act(type, actions) {
    return this.session.send('actions', { actions: [{ type, id: type, actions }] });
  }
}

/** As `PagePool`, with one seat. Playwright starts a new worker, and so a new browser, after a failure. */
export class WebKitPages {
  private readonly page;

  constructor(private readonly session) {
    this.page = new WebKitPage(session);
  }

  async take(_seat, { keepsApp }) {
    if (!keepsApp) await this.page.goto('about:blank');
    return this.page;
  }

  async giveBack() {
    this.page.removeAllListeners();
    if (!(await this.page.evaluate(() => window.app?.reset()))) await this.page.goto('about:blank');
  }

  end() {
    return this.session.end();
  }
}

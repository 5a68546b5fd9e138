import { expect } from '@playwright/test';

/** Runs in the page. Each step narrows the elements, through open shadow roots too. */
function find(steps) {
  const NATIVE = { button: 'button', textbox: 'textarea, input' };
  const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim();
  const isVisible = (element) =>
    element.checkVisibility({ visibilityProperty: true }) && element.offsetHeight > 0;
  const nameOf = (element) =>
    textOf(element.getRootNode().getElementById(element.getAttribute('aria-labelledby'))) ??
    element.ariaLabel ??
    textOf(element.labels?.[0] ?? element);
  const within = (parent, selector) => [
    ...parent.querySelectorAll(selector),
    ...[...parent.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? within(shadowRoot, selector) : [],
    ),
  ];
  let found = [document];
  for (const { selector, role, name, exact, nth, visible, pattern } of steps) {
    const query = role ? `[role=${role}], :is(${NATIVE[role] ?? ''}):not([role])` : selector;
    if (query) found = found.flatMap((parent) => within(parent, query));
    if (role || visible) found = found.filter(isVisible);
    if (name)
      found = found.filter((each) => (exact ? nameOf(each) === name : nameOf(each).includes(name)));
    if (pattern) found = found.filter((each) => new RegExp(pattern).test(textOf(each)));
    if (nth !== undefined) found = found.slice(nth, nth + 1);
  }
  return found.map((element) => ({
    element,
    text: textOf(element),
    isVisible: isVisible(element),
    isEnabled: !element.matches(':disabled') && !element.closest('[aria-disabled=true]'),
  }));
}

/** Runs in the page. The middle of an element, once it has stopped moving and nothing covers it. */
async function pointIn({ element, isEnabled }, force) {
  element.scrollIntoViewIfNeeded();
  const middle = () => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  const before = middle();
  await new Promise(requestAnimationFrame);
  const isHit = element.contains(element.getRootNode().elementFromPoint(...before));
  if (force || (isEnabled && isHit && `${before}` === `${middle()}`)) return before;
  throw new Error(`${element.outerHTML.slice(0, 200)} cannot be clicked.`);
}

/** The part of Playwright's `Locator` that the specs for WebKit use. */
export class WebKitLocator {
  constructor(
    private readonly page,
    private readonly steps = [],
  ) {}

  locator(selector) {
    return this.narrow({ selector });
  }

  getByRole(role, options) {
    return this.narrow({ role, ...options });
  }

  nth(nth) {
    return this.narrow({ nth });
  }

  filter({ visible, hasText }) {
    return this.narrow({ visible, pattern: hasText?.source });
  }

  count() {
    return this.page.evaluate(`(${find})(${JSON.stringify(this.steps)}).length`);
  }

  /** Waits until there is just one such element, and `action` does not throw for it in the page. */
  async read(action, argument?) {
    const steps = JSON.stringify(this.steps);
    const source = `const found = (${find})(${steps});
      if (found.length !== 1) throw new Error(found.length + ' elements match ' + ${JSON.stringify(steps)});
      return (${action})(found[0], ${JSON.stringify(argument)});`;
    let result;
    await expect(async () => {
      result = await this.page.evaluate(`(() => { ${source} })()`);
    }).toPass({ timeout: 20_000, intervals: [25] });
    return result;
  }

  async click({ force = false } = {}) {
    await this.page.mouse.click(...(await this.read(pointIn, force)));
  }

  async fill(text) {
    await this.read(({ element }, text) => {
      element.focus();
      element.select();
      document.execCommand('insertText', false, text);
    }, text);
  }

  /** Playwright's own matchers take only its own locators. */
  matchers() {
    const poll = (read, argument?) =>
      expect.poll(() => this.read(read, argument), { intervals: [25] });
    const toBeEnabled = ({ enabled = true } = {}) => poll((each) => each.isEnabled).toBe(enabled);
    return {
      toBeEnabled,
      toBeDisabled: () => toBeEnabled({ enabled: false }),
      toBeVisible: () => poll((each) => each.isVisible).toBe(true),
      toHaveCount: (count) => expect.poll(() => this.count(), { intervals: [25] }).toBe(count),
      toHaveText: (text) => poll((each) => each.text).toBe(text),
      toContainText: (text) => poll((each) => each.text).toContain(text),
      toHaveValue: (value) => poll(({ element }) => element.value).toBe(value),
      toHaveAttribute: (name, value) =>
        poll(({ element }, name) => element.getAttribute(name), name).toBe(value),
    };
  }

  private narrow(step) {
    return new WebKitLocator(this.page, [...this.steps, step]);
  }
}

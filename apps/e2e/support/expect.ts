import { expect as base } from '@playwright/test';
import { WebKitLocator } from './webkit/locator';

/** Playwright's `expect`, which also takes the locators of a page in WebKit. */
export const expect = new Proxy(base, {
  apply: (_base, _this, [actual, ...rest]) =>
    actual instanceof WebKitLocator ? actual.matchers() : base(actual, ...rest),
});

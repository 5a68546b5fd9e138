import { findOnPath } from './find-on-path.mjs';

/** `CHROME_BIN`, or a Chromium on the PATH. Without either, Playwright uses its own download. */
export const findBrowser = () =>
  process.env.CHROME_BIN ?? findOnPath(['chromium', 'google-chrome', 'google-chrome-stable']);

/** For the many short tests: the headless shell opens a page in half the time. */
export const findTestBrowser = () =>
  process.env.CHROME_BIN ?? findOnPath(['chromium-headless-shell']) ?? findBrowser();

/** No name but localhost resolves, so that a test cannot reach another host. */
export const BROWSER_ARGS = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost',
  '--disable-gpu',
];

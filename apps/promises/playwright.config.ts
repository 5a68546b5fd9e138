import { defineConfig } from '@playwright/test';
import { BROWSER_ARGS, findTestBrowser } from '../../scripts/find-browser.mjs';

export default defineConfig({
  testDir: 'tests',
  outputDir: '../../test-results/promises',
  fullyParallel: true,
  workers: 2,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  use: {
    viewport: { width: 1100, height: 1000 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: findTestBrowser(), args: BROWSER_ARGS },
  },
});

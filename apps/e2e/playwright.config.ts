import { defineConfig } from '@playwright/test';
import { BROWSER_ARGS, findTestBrowser } from '../../scripts/find-browser.mjs';

const FORM_CONTRACT = /\/form\.spec/;
const firefox = process.env['FIREFOX_BIN'];

export default defineConfig<{ engine: string; zone: boolean }>({
  testDir: 'tests',
  outputDir: '../../test-results',
  fullyParallel: true,
  // One more than CI has cores, as each spends some of its time waiting.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: !!process.env['CI'],
  reporter: 'dot',
  use: {
    viewport: { width: 1100, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: { executablePath: findTestBrowser(), args: BROWSER_ARGS },
  },
  projects: [
    {
      name: 'quire',
      use: { engine: 'quire' },
      grepInvert: /@vendor/,
      testIgnore: /rules-oracle|random-(?!tracking)|corpus|native|engine-versions|second-core/,
    },
    {
      name: 'froala',
      use: { engine: 'froala' },
      testIgnore: /rules-oracle|random-(?!tracking)|corpus|review-demo/,
    },
    { name: 'tinymce', use: { engine: 'tinymce' }, testIgnore: /corpus/ },
    // Each of these tests runs both engines.
    ...(process.env['CORPORA'] ? [{ name: 'corpora', testMatch: /corpus/ }] : []),
    {
      name: 'tinymce-iframe',
      use: { engine: 'tinymce-iframe' },
      testMatch:
        /\/(form|input|life|layout|access|csp|material|signals|behaviour|block-exits|painter|permissions|print|uploads|live-editing|comments)\.spec/,
    },
    ...['froala', 'tinymce'].map((engine) => ({
      name: `${engine}-zone`,
      use: { engine, zone: true },
      testMatch: FORM_CONTRACT,
    })),
    ...(firefox ? ['froala', 'tinymce'] : []).map((engine) => ({
      name: `${engine}-firefox`,
      // Playwright drives an unpatched Firefox through WebDriver BiDi. Its version is pinned:
      // 1.66 sends a command that Firefox ESR lacks.
      use: {
        engine,
        browserName: 'firefox' as const,
        channel: 'moz-firefox',
        permissions: [],
        launchOptions: { executablePath: firefox },
      },
      testMatch: FORM_CONTRACT,
    })),
  ],
});

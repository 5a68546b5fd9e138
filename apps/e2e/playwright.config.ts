import { defineConfig } from '@playwright/test';
import { BROWSER_ARGS, findBrowser } from '../../scripts/find-browser.mjs';

export default defineConfig<{ engine: string; zone: boolean }>({
  testDir: 'tests',
  outputDir: '../../test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env['CI'],
  reporter: 'dot',
  use: {
    viewport: { width: 1100, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: { executablePath: findBrowser(), args: BROWSER_ARGS },
  },
  projects: [
    { name: 'froala', use: { engine: 'froala' } },
    { name: 'tinymce', use: { engine: 'tinymce' } },
  ],
});

import { defineConfig } from '@playwright/test';
import base from '../playwright.config';

/** The specs that make up the engine contract. */
const CONTRACT =
  /\/(form|life|input|editing|formats|tables|content|extensions|native|settings|layout|access|lazy|csp|engine-versions)\.spec/;

export default defineConfig<{ engine: string }>({
  ...base,
  testDir: '../tests',
  outputDir: '../../../test-results',
  projects: [
    { name: 'froala', use: { engine: 'froala' }, testMatch: CONTRACT },
    { name: 'tinymce', use: { engine: 'tinymce' }, testMatch: CONTRACT },
    {
      name: 'tinymce-iframe',
      use: { engine: 'tinymce-iframe' },
      testMatch: /\/(input|life)\.spec/,
    },
  ],
});

import { defineConfig } from '@playwright/test';
import base from './playwright.config';

/** All that `npm test` leaves out: the other engines and browsers, the random trials and the corpora. */
export default defineConfig({
  ...base,
  projects: base.projects?.filter(({ name }) => name !== 'quire' && name !== 'quire-zone'),
});

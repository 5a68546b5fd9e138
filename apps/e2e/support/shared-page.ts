import { test as base } from './test';

export { PIXEL, expect } from './test';

/**
 * For tests that change nothing but their own fields. Starting the app and loading an engine take
 * longer than most tests do, so these follow each other in one running app.
 */
export const test = base.extend({ keepsApp: true });

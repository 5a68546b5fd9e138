import { defineConfig } from '@playwright/test';
import { findPostgres } from './support/postgres';
import { findRedis } from './support/redis';

if (!findPostgres() || !findRedis())
  throw new Error(
    'The fault tests need PostgreSQL and Redis: apt-get install postgresql redis-server',
  );

export default defineConfig<object, { backend: string }>({
  testMatch: '*.faults.ts',
  outputDir: '../../../test-results/faults',
  workers: 1,
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  timeout: 240_000,
  use: { backend: 'postgres' },
});

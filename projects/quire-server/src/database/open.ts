import { join } from 'node:path';
import { Kysely, PostgresDialect } from 'kysely';
import type { Dialect } from 'kysely';
import { Migrator } from 'kysely/migration';
import type { Settings } from '../options';
import { migrationsFor } from './migrations';
import { sqlite } from './sqlite';
import type { Database, Tables } from './tables';

async function postgres(connectionString: string): Promise<Dialect> {
  const { default: pg } = await import('pg');
  const types = new pg.TypeOverrides();
  // Sizes and their sums are far below 2^53.
  for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC])
    types.setTypeParser(type, Number);
  const pool = new pg.Pool({ connectionString, types, connectionTimeoutMillis: 10_000 });
  // A connection that drops must not end the process. Its query fails, and the pool makes another.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({ pool });
}

export const sqliteFileOf = ({ databaseUrl, dataDir }: Settings): string | undefined =>
  databaseUrl ? undefined : join(dataDir, 'quire.sqlite');

/** The database, brought up to this release's format. */
export async function openDatabase(settings: Settings): Promise<Database> {
  const { databaseUrl = '' } = settings;
  const file = sqliteFileOf(settings);
  const dialect = await (file ? sqlite(file) : postgres(databaseUrl));
  const db = new Kysely<Tables>({ dialect });
  const provider = { getMigrations: async () => migrationsFor(!!databaseUrl) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (!error) return db;
  await db.destroy();
  const reason = error instanceof Error ? error.message || String(error) : String(error);
  const isNewer = reason.includes('previously executed migration');
  throw new Error(
    `quire-server: ${isNewer ? 'the database was written by a newer release. Upgrade the server.' : `the database cannot be opened: ${reason}`}`,
    { cause: error },
  );
}

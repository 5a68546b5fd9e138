import { join } from 'node:path';
import type { SQLInputValue } from 'node:sqlite';
import { Kysely, PostgresDialect, SqliteAdapter, SqliteDialect, sql } from 'kysely';
import type { Dialect } from 'kysely';
import { Migrator } from 'kysely/migration';
import type { Settings } from '../options';
import { migrationsFor } from './migrations';
import type { Database, Tables } from './tables';

/** Kysely would migrate SQLite outside a transaction, and a crash would leave half a schema. */
class AtomicSqliteAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

async function sqlite(path: string): Promise<Dialect> {
  const { DatabaseSync } = await import('node:sqlite');
  const file = new DatabaseSync(path);
  // `full` puts each commit on the disk before it is acknowledged.
  file.exec(
    'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on; pragma busy_timeout = 5000',
  );
  const dialect = new SqliteDialect({
    database: {
      close: () => file.close(),
      prepare: (text) => {
        const statement = file.prepare(text);
        return {
          reader: statement.columns().length > 0,
          all: (values) => statement.all(...(values as SQLInputValue[])),
          run: (values) => statement.run(...(values as SQLInputValue[])),
          iterate: (values) => statement.iterate(...(values as SQLInputValue[])),
        };
      },
    },
  });
  dialect.createAdapter = () => new AtomicSqliteAdapter();
  return dialect;
}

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

/** The database, brought up to this release's format. */
export async function openDatabase({ databaseUrl, dataDir }: Settings): Promise<Database> {
  const dialect = await (databaseUrl
    ? postgres(databaseUrl)
    : sqlite(join(dataDir, 'quire.sqlite')));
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

/** A transaction that waits for others with the same key. SQLite runs one at a time anyway. */
export function inTurn<T>(
  database: Database,
  key: string,
  work: (transaction: Database) => Promise<T>,
): Promise<T> {
  return database.transaction().execute(async (transaction) => {
    if (!(database.getExecutor().adapter instanceof SqliteAdapter)) {
      await sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`.execute(transaction);
    }
    return work(transaction);
  });
}

import { open } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { SqliteAdapter, sql } from 'kysely';
import type { Database } from './tables';

/** A flush slows the commits beside it, so it is better to have few. */
const FLUSH_PAUSE_MS = 15;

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

/**
 * SQLite waits for the disk on the main thread, which holds everyone up. These commits only reach the
 * system, where they outlive the process, and `flush` waits for the disk apart from that thread.
 */
export class QuickCommits {
  private flushing = Promise.resolve();
  private next?: Promise<void>;

  /** Without SQLite's file, commits are the usual ones. */
  constructor(
    private readonly database: Database,
    private readonly file: string | undefined,
  ) {}

  run<T>(commit: (database: Database) => Promise<T>): Promise<T> {
    if (!this.file) return commit(this.database);
    return this.database.connection().execute(async (connection) => {
      await sql`pragma synchronous = normal`.execute(connection);
      try {
        return await commit(connection);
      } finally {
        await sql`pragma synchronous = full`.execute(connection);
      }
    });
  }

  /** Resolves when all earlier commits are on the disk. Those who come during one flush share the next. */
  flush(): Promise<void> {
    const start = async (): Promise<void> => {
      this.next = undefined;
      const log = await open(`${this.file}-wal`, 'r+');
      await log.datasync().finally(() => log.close());
    };
    if (!this.file) return Promise.resolve();
    if (this.next) return this.next;
    const next = (this.next = this.flushing.then(start));
    this.flushing = next.catch(() => undefined).then(() => setTimeout(FLUSH_PAUSE_MS));
    return next;
  }
}

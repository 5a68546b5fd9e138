import type { Database } from '../database/tables';
import { inBatches } from '../live/access';

interface Waiter {
  readonly id: string;
  readonly revision: number;
  readonly wake: () => void;
}

/** Under the idle limit of common proxies. */
const MAX_WAIT_MS = 25_000;
const POLL_MS = 500;

/** Holds requests until a document's comments change. Changes on other servers are learnt from the database. */
export class News {
  /** Hears of each action on comments that this server has stored. */
  onTold?: (id: string) => void;

  private readonly waiters = new Set<Waiter>();
  private readonly timer = setInterval(() => this.tick(), POLL_MS).unref();
  private polling?: Promise<void>;
  private isClosed = false;

  constructor(private readonly database: Database) {}

  /** Resolves when there may be a later revision, or after a while. */
  after(id: string, revision: number, ending: AbortSignal): Promise<void> {
    if (this.isClosed || ending.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.waiters.delete(waiter);
        resolve();
      };
      const [waiter, timer] = [{ id, revision, wake }, setTimeout(wake, MAX_WAIT_MS)] as const;
      this.waiters.add(waiter);
      ending.addEventListener('abort', wake);
    });
  }

  tell(revisions: ReadonlyMap<string, number>): void {
    this.wake(revisions);
    for (const id of revisions.keys()) this.onTold?.(id);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.timer);
    for (const { wake } of this.waiters) wake();
    await this.polling;
  }

  private wake(revisions: ReadonlyMap<string, number>): void {
    for (const { id, revision, wake } of this.waiters)
      if ((revisions.get(id) ?? 0) > revision) wake();
  }

  private tick(): void {
    // If the database is down, the requests report it when their wait ends.
    this.polling ??= this.poll()
      .catch(() => undefined)
      .finally(() => (this.polling = undefined));
  }

  private async poll(): Promise<void> {
    for (const ids of inBatches([...new Set([...this.waiters].map(({ id }) => id))])) {
      const rows = await this.database
        .selectFrom('discussions')
        .selectAll()
        .where('document_id', 'in', ids)
        .execute();
      this.wake(new Map(rows.map(({ document_id, revision }) => [document_id, revision])));
    }
  }
}

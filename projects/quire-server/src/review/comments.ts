import { sql } from 'kysely';
import type { Database } from '../database/tables';
import type { Gate } from '../documents/gate';
import { Refusal } from '../refusal';
import { isPermitted } from '../shared';
import type { CommentAction, StoredThread, User } from '../shared';
import { News } from './news';
import { requireSealed } from './sealed';
import { afterAction } from './thread-actions';

export interface ThreadUpdate {
  readonly revision: number;
  /** The ids of all threads, the oldest first. */
  readonly ids: string[];
  /** The threads that have changed. */
  readonly threads: StoredThread[];
}

async function revisionOf(database: Database, id: string): Promise<number> {
  const row = await database
    .selectFrom('discussions')
    .select('revision')
    .where('document_id', '=', id)
    .executeTakeFirst();
  return row?.revision ?? 0;
}

export class Comments {
  readonly news: News;

  constructor(
    private readonly gate: Gate,
    private readonly maxBytes: number,
  ) {
    this.news = new News(gate.database);
  }

  /** If `after` is still the revision, this waits for the next. */
  async read(
    user: User,
    id: string,
    after: number | undefined,
    ending: AbortSignal,
  ): Promise<ThreadUpdate> {
    await this.gate.check(user, id, 'read');
    if (after === (await revisionOf(this.gate.database, id)))
      await this.news.after(id, after, ending);
    return this.gate.within(user, id, 'read', async (database) => {
      const revision = await revisionOf(database, id);
      // A client that is ahead has seen a database that was since restored.
      const known = after !== undefined && after <= revision ? after : 0;
      const rows = await database
        .selectFrom('threads')
        .select(['id', sql<string | null>`case when revision > ${known} then data end`.as('data')])
        .where('document_id', '=', id)
        .orderBy('started')
        .execute();
      return {
        revision,
        ids: rows.map((row) => row.id),
        threads: rows.flatMap(({ data }) => (data ? JSON.parse(data) : [])),
      };
    });
  }

  async apply(user: User, id: string, action: CommentAction): Promise<void> {
    const { gate } = this;
    const revision = await gate.within(user, id, 'read', async (database, document) => {
      const may = (permission: string): boolean => isPermitted(gate.table, document, permission);
      // Whoever changes the text takes the threads along.
      const isTakenAlong = action.type === 'move' && (may('edit') || may('suggest'));
      if (!isTakenAlong) gate.require(document, 'comment');
      const { anchor, body }: { anchor?: string; body?: string; type: string } = action;
      requireSealed(document, anchor, body);
      const row = await database
        .selectFrom('threads')
        .select('data')
        .where('document_id', '=', id)
        .where('id', '=', action.threadId)
        .executeTakeFirst();
      const author = { id: user.id, name: user.name };
      const thread = afterAction(
        row && JSON.parse(row.data),
        action,
        author,
        isTakenAlong || may('moderate'),
      );
      const data = thread && JSON.stringify(thread);
      if (action.type !== 'delete')
        await this.requireRoom(
          database,
          id,
          Buffer.byteLength(data ?? '') - Buffer.byteLength(row?.data ?? ''),
        );
      return this.write(database, id, action.threadId, data);
    });
    this.news.tell(new Map([[id, revision]]));
  }

  private async requireRoom(database: Database, id: string, growth: number): Promise<void> {
    // Reopening adds a letter.
    if (growth <= 1) return;
    const { bytes } = await database
      .selectFrom('threads')
      .select(sql<number>`cast(coalesce(sum(size), 0) as bigint)`.as('bytes'))
      .where('document_id', '=', id)
      .executeTakeFirstOrThrow();
    if (bytes + growth > this.maxBytes)
      throw new Refusal(
        413,
        'too_large',
        `The comments on a document may take ${this.maxBytes} bytes. Delete some.`,
      );
  }

  private async write(
    database: Database,
    document_id: string,
    id: string,
    data: string | undefined,
  ): Promise<number> {
    const revision = (await revisionOf(database, document_id)) + 1;
    await database
      .insertInto('discussions')
      .values({ document_id, revision })
      .onConflict((conflict) => conflict.column('document_id').doUpdateSet({ revision }))
      .execute();
    if (!data) {
      await database
        .deleteFrom('threads')
        .where('document_id', '=', document_id)
        .where('id', '=', id)
        .execute();
      return revision;
    }
    const values = { revision, data, size: Buffer.byteLength(data) };
    await database
      .insertInto('threads')
      .values({ ...values, document_id, id, started: revision })
      .onConflict((conflict) => conflict.columns(['document_id', 'id']).doUpdateSet(values))
      .execute();
    return revision;
  }
}

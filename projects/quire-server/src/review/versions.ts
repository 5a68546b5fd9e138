import { sql } from 'kysely';
import type { Database } from '../database/tables';
import { addFiles, filesIn } from '../documents/content';
import type { Gate } from '../documents/gate';
import { now } from '../ids';
import { Refusal } from '../refusal';
import type { NewVersion, StoredVersion, User } from '../shared';
import { requireSealed } from './sealed';

async function snapshotOf(database: Database, id: string, versionId: string): Promise<number> {
  const row = await database
    .selectFrom('versions')
    .select('snapshot')
    .where('document_id', '=', id)
    .where('number', '=', /^\d{1,9}$/.test(versionId) ? Number(versionId) : 0)
    .executeTakeFirst();
  if (row) return row.snapshot;
  throw new Refusal(404, 'not_found', 'This document has no such version.');
}

/** Versions are only ever added. What they hold is the library's to work out. */
export class Versions {
  constructor(
    private readonly gate: Gate,
    private readonly maxBytes: number,
  ) {}

  async list(user: User, id: string): Promise<StoredVersion[]> {
    await this.gate.check(user, id, 'history');
    const rows = await this.gate.database
      .selectFrom('versions')
      .innerJoin('users', 'users.id', 'versions.author_id')
      .select(['number', 'time', 'versions.name', 'author_id', 'users.name as author'])
      .where('document_id', '=', id)
      .orderBy('number')
      .execute();
    return rows.map(({ number, time, name, author_id, author }) => ({
      id: String(number),
      author: { id: author_id, name: author },
      time,
      name: name ?? undefined,
    }));
  }

  async read(user: User, id: string, versionId: string): Promise<string[]> {
    const { database } = this.gate;
    await this.gate.check(user, id, 'history');
    const snapshot = await snapshotOf(database, id, versionId);
    const rows = await database
      .selectFrom('versions')
      .select(['number', 'base', 'data'])
      .where('document_id', '=', id)
      .where('number', '>=', snapshot)
      .where('number', '<=', Number(versionId))
      .where('snapshot', '=', snapshot)
      .orderBy('number', 'desc')
      .execute();
    let wanted: number | null = Number(versionId);
    const chain: string[] = [];
    for (const { number, base, data } of rows) {
      if (number !== wanted) continue;
      chain.unshift(data);
      wanted = base;
    }
    return chain;
  }

  add(user: User, id: string, { base, data, name }: NewVersion): Promise<StoredVersion> {
    return this.gate.within(user, id, 'history', async (database, document) => {
      requireSealed(document, data, name);
      const size = Buffer.byteLength(data + (name ?? ''));
      const { last, bytes } = await database
        .selectFrom('versions')
        .select([
          sql<number>`coalesce(max(number), 0)`.as('last'),
          sql<number>`cast(coalesce(sum(size), 0) as bigint)`.as('bytes'),
        ])
        .where('document_id', '=', id)
        .executeTakeFirstOrThrow();
      if (bytes + size > this.maxBytes)
        throw new Refusal(
          413,
          'too_large',
          `The versions of a document may take ${this.maxBytes} bytes.`,
        );
      const number = last + 1;
      const time = now();
      const snapshot = base === undefined ? number : await snapshotOf(database, id, base);
      await database
        .insertInto('versions')
        .values({
          document_id: id,
          number,
          base: base === undefined ? null : Number(base),
          snapshot,
          author_id: user.id,
          time,
          name,
          size,
          data,
        })
        .execute();
      // A restored version needs its pictures.
      await addFiles(database, 'version_files', id, filesIn(data));
      return { id: String(number), author: { id: user.id, name: user.name }, time, name };
    });
  }
}

import { sql } from 'kysely';
import { pageOf, readCursor } from '../http/paging';
import { newId, now } from '../ids';
import { isLive, overwrite, compactLog } from '../live/log';
import { Refusal } from '../refusal';
import { requireTracked } from '../review/suggestions';
import { isPermitted } from '../shared';
import type { DocumentSummary, StoredDocument, User } from '../shared';
import { checkLimits, contentOf, noteFiles, storeContent } from './content';
import { SUMMARY, summarise } from './gate';
import type { Gate } from './gate';

export class Documents {
  constructor(private readonly gate: Gate) {}

  /** The most recently changed first. */
  async list(
    user: User,
    limit: number,
    cursor?: string,
  ): Promise<{ documents: DocumentSummary[]; next?: string }> {
    const [time, id] = cursor ? readCursor(cursor, 2) : [];
    const found = await this.gate.database
      .selectFrom('documents')
      .innerJoin('collaborators', 'collaborators.document_id', 'documents.id')
      .leftJoin('live_documents', 'live_documents.document_id', 'documents.id')
      .select(SUMMARY)
      .where('user_id', '=', user.id)
      .$if(!!cursor, (query) =>
        query.where(sql<boolean>`(updated_at, documents.id) < (${time}, ${id})`),
      )
      .orderBy('updated_at', 'desc')
      .orderBy('documents.id', 'desc')
      .limit(limit + 1)
      .execute();
    const { rows, next } = pageOf(found, limit, (row) => [row.updatedAt, row.id]);
    return {
      documents: rows.map(summarise).filter((row) => isPermitted(this.gate.table, row, 'read')),
      next,
    };
  }

  async create(user: User, title: string, html: string): Promise<StoredDocument> {
    checkLimits(html);
    const row = { id: newId(), title, html, state: 'draft', version: 1, updated_at: now() };
    await this.gate.database.transaction().execute(async (database) => {
      await database.insertInto('documents').values(row).execute();
      await database
        .insertInto('collaborators')
        .values({ document_id: row.id, user_id: user.id, role: 'owner' })
        .execute();
      await noteFiles(database, row.id, html);
    });
    return { ...row, role: 'owner', updatedAt: row.updated_at, isEncrypted: false };
  }

  read(user: User, id: string): Promise<StoredDocument> {
    return this.gate.within(user, id, 'read', async (database, document) => {
      const hasChanged = await compactLog(database, id);
      return {
        ...(hasChanged ? await this.gate.check(user, id, 'read', database) : document),
        ...(await contentOf(database, id)),
      };
    });
  }

  /** Returns the new version. */
  save(user: User, id: string, html: string, basedOn: number): Promise<number> {
    checkLimits(html);
    return this.gate.change(user, id, 'read', async (database, document) => {
      this.gate.require(document, 'edit', 'suggest');
      if (document.isEncrypted)
        throw new Refusal(
          409,
          'encrypted',
          'This document is encrypted, so it can only be edited live.',
        );
      await compactLog(database, id);
      const { version } = await this.gate.check(user, id, 'read', database);
      if (version !== basedOn) {
        throw new Refusal(
          409,
          'conflict',
          `The document is at version ${version}, not ${basedOn}.`,
          await contentOf(database, id),
        );
      }
      if (!isPermitted(this.gate.table, document, 'edit'))
        await requireTracked(
          (await contentOf(database, id)).html,
          html,
          user,
          this.gate.embedHosts,
        );
      const stored = (await isLive(database, id)) ? await overwrite(database, id, html) : html;
      await storeContent(database, id, stored, version + 1);
      return version + 1;
    });
  }

  rename(user: User, id: string, title: string): Promise<DocumentSummary> {
    return this.update(user, id, 'edit', { title });
  }

  setState(user: User, id: string, state: string): Promise<DocumentSummary> {
    const named = Object.values(this.gate.table).flatMap((states) => Object.keys(states));
    const known = [...new Set(['draft', 'approved', ...named])].filter((each) => each !== '*');
    if (!known.includes(state))
      throw new Refusal(400, 'bad_request', `The state is one of: ${known.join(', ')}.`);
    return this.update(user, id, 'approve', { state });
  }

  async remove(user: User, id: string): Promise<void> {
    await this.gate.change(user, id, 'delete', (database) =>
      database.deleteFrom('documents').where('id', '=', id).execute(),
    );
  }

  /** The version counts the content alone, so this disturbs nobody's autosave. */
  private update(
    user: User,
    id: string,
    permission: string,
    values: { title: string } | { state: string },
  ): Promise<DocumentSummary> {
    return this.gate.change(user, id, permission, async (database, document) => {
      const updatedAt = now();
      await database
        .updateTable('documents')
        .set({ ...values, updated_at: updatedAt })
        .where('id', '=', id)
        .execute();
      return { ...document, ...values, updatedAt };
    });
  }
}

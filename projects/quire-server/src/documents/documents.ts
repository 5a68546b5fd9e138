import { sql } from 'kysely';
import type { Database } from '../database/tables';
import { pageOf, readCursor } from '../http/paging';
import { newId, now } from '../ids';
import { Refusal } from '../refusal';
import { MAX_DEPTH, MAX_LENGTH, isPermitted, limitPassedBy } from '../shared';
import type { DocumentSummary, StoredDocument, User } from '../shared';
import { SUMMARY } from './gate';
import type { Gate } from './gate';

const MAX_FILES = 10_000;
/** Well under either database's limit on the values in one statement. */
const BATCH = 500;

/** Refuses what no editor would open. Returns the ids of the files that the HTML uses. */
function inspect(html: string): Set<string> {
  const limit = limitPassedBy(html);
  const files = new Set(
    Array.from(limit ? [] : html.matchAll(/\/files\/([\da-f]{32})\//g), ([, id]) => id),
  );
  const problem =
    (limit === 'length' && `has more than ${MAX_LENGTH} characters`) ||
    (limit === 'depth' && `is nested more than ${MAX_DEPTH} levels deep`) ||
    (files.size > MAX_FILES && `uses more than ${MAX_FILES} files`);
  if (problem) throw new Refusal(413, 'too_large', `The document ${problem}.`);
  return files;
}

/** A file that a document uses stays, even when its owner deletes it from the drive. */
async function noteFiles(
  database: Database,
  document_id: string,
  files: ReadonlySet<string>,
): Promise<void> {
  const noted = await database
    .selectFrom('document_files')
    .select('file_id')
    .where('document_id', '=', document_id)
    .execute();
  if (noted.length === files.size && noted.every(({ file_id }) => files.has(file_id))) return;
  await database.deleteFrom('document_files').where('document_id', '=', document_id).execute();
  const rows = Array.from(files, (file_id) => ({ document_id, file_id }));
  for (let at = 0; at < rows.length; at += BATCH) {
    await database
      .insertInto('document_files')
      .values(rows.slice(at, at + BATCH))
      .execute();
  }
}

const contentOf = (database: Database, id: string): Promise<{ html: string; version: number }> =>
  database
    .selectFrom('documents')
    .select(['html', 'version'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();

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
    return { documents: rows.filter((row) => isPermitted(this.gate.table, row, 'read')), next };
  }

  async create(user: User, title: string, html: string): Promise<StoredDocument> {
    const files = inspect(html);
    const row = { id: newId(), title, html, state: 'draft', version: 1, updated_at: now() };
    await this.gate.database.transaction().execute(async (database) => {
      await database.insertInto('documents').values(row).execute();
      await database
        .insertInto('collaborators')
        .values({ document_id: row.id, user_id: user.id, role: 'owner' })
        .execute();
      await noteFiles(database, row.id, files);
    });
    return { ...row, role: 'owner', updatedAt: row.updated_at };
  }

  read(user: User, id: string): Promise<StoredDocument> {
    return this.gate.within(user, id, 'read', async (database, document) => ({
      ...document,
      ...(await contentOf(database, id)),
    }));
  }

  /** Returns the new version. */
  save(user: User, id: string, html: string, basedOn: number): Promise<number> {
    const files = inspect(html);
    return this.gate.within(user, id, 'edit', async (database, { version }) => {
      if (version !== basedOn) {
        throw new Refusal(
          409,
          'conflict',
          `The document is at version ${version}, not ${basedOn}.`,
          await contentOf(database, id),
        );
      }
      await database
        .updateTable('documents')
        .set({ html, version: version + 1, updated_at: now() })
        .where('id', '=', id)
        .execute();
      await noteFiles(database, id, files);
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
    await this.gate.within(user, id, 'delete', (database) =>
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
    return this.gate.within(user, id, permission, async (database, document) => {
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

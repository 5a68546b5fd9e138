import type { Database } from '../database/tables';
import { now } from '../ids';
import { Refusal } from '../refusal';
import { MAX_DEPTH, MAX_LENGTH, limitPassedBy } from '../shared';

const MAX_FILES = 10_000;
/** Well under either database's limit on the values in one statement. */
const BATCH = 500;

export const filesIn = (html: string): Set<string> =>
  new Set(Array.from(html.matchAll(/\/files\/([\da-f]{32})\//g), ([, id]) => id));

/** Refuses what no editor would open. */
export function checkLimits(html: string): void {
  const limit = limitPassedBy(html);
  const problem =
    (limit === 'length' && `has more than ${MAX_LENGTH} characters`) ||
    (limit === 'depth' && `is nested more than ${MAX_DEPTH} levels deep`) ||
    (filesIn(html).size > MAX_FILES && `uses more than ${MAX_FILES} files`);
  if (problem) throw new Refusal(413, 'too_large', `The document ${problem}.`);
}

/** A file that a document uses stays, even when its owner deletes it from the drive. */
export async function noteFiles(
  database: Database,
  document_id: string,
  html: string,
): Promise<void> {
  const files = filesIn(html);
  const noted = await database
    .selectFrom('document_files')
    .select('file_id')
    .where('document_id', '=', document_id)
    .execute();
  if (noted.length === files.size && noted.every(({ file_id }) => files.has(file_id))) return;
  await database.deleteFrom('document_files').where('document_id', '=', document_id).execute();
  await addFiles(database, 'document_files', document_id, files);
}

export async function addFiles(
  database: Database,
  table: 'document_files' | 'version_files',
  document_id: string,
  files: ReadonlySet<string>,
): Promise<void> {
  const rows = Array.from(files, (file_id) => ({ document_id, file_id })).slice(0, MAX_FILES);
  for (let at = 0; at < rows.length; at += BATCH) {
    await database
      .insertInto(table)
      .values(rows.slice(at, at + BATCH))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

export const contentOf = (
  database: Database,
  id: string,
): Promise<{ html: string; version: number }> =>
  database
    .selectFrom('documents')
    .select(['html', 'version'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();

export async function storeContent(
  database: Database,
  id: string,
  html: string,
  version: number,
): Promise<void> {
  await database
    .updateTable('documents')
    .set({ html, version, updated_at: now() })
    .where('id', '=', id)
    .execute();
  await noteFiles(database, id, html);
}

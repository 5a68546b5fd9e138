import { sql } from 'kysely';
import type { RawBuilder } from 'kysely';
import type { Database, Tables } from '../database/tables';
import { newId, now } from '../ids';
import { Refusal } from '../refusal';
import { MAX_PATH, isWithin, sortKeyOf } from './paths';

export type EntryRow = Tables['entries'];

export const pathOf = ({ folder, name }: EntryRow): string => `${folder}/${name}`;

/** The entries in a folder and below it. `0` is the character after `/`. */
export const under = (path: string): RawBuilder<boolean> =>
  sql<boolean>`(entries.folder = ${path} or (entries.folder >= ${`${path}/`} and entries.folder < ${`${path}0`}))`;

/** What lies outside the root does not exist for the caller. */
export async function findEntry(database: Database, root: string, id: string): Promise<EntryRow> {
  const entry = await database
    .selectFrom('entries')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (entry && isWithin(entry.folder, root)) return entry;
  throw new Refusal(404, 'not_found', 'This file or folder does not exist any more.');
}

/** The path of a folder, or of the root without an id. */
export async function findFolder(
  database: Database,
  root: string,
  id: string | null | undefined,
): Promise<string> {
  if (!id) return root;
  const entry = await findEntry(database, root, id);
  if (entry.file_id) throw new Refusal(400, 'bad_request', 'This is a file, and not a folder.');
  return pathOf(entry);
}

export function checkDepth(path: string): void {
  if (Buffer.byteLength(path) > MAX_PATH)
    throw new Refusal(400, 'too_deep', 'The folders would be nested too deeply.');
}

export const named = (
  database: Database,
  folder: string,
  name: string,
): Promise<EntryRow | undefined> =>
  database
    .selectFrom('entries')
    .selectAll()
    .where('folder', '=', folder)
    .where('sort_key', '=', sortKeyOf(name))
    .executeTakeFirst();

export async function addEntry(
  database: Database,
  folder: string,
  name: string,
  file_id: string | null,
): Promise<EntryRow> {
  checkDepth(file_id ? folder : `${folder}/${name}`);
  const entry = {
    id: newId(),
    folder,
    name,
    sort_key: sortKeyOf(name),
    file_id,
    updated_at: now(),
  };
  await database.insertInto('entries').values(entry).execute();
  return entry;
}

/** A root comes from a token, so a wider root may not have a folder for it yet. */
export async function ensureRoot(database: Database, root: string): Promise<void> {
  let folder = '';
  for (const name of root.split('/').slice(1)) {
    if (!(await named(database, folder, name))) await addEntry(database, folder, name, null);
    folder += `/${name}`;
  }
}

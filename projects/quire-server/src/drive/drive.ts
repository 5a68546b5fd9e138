import { sql } from 'kysely';
import type { Static } from 'typebox';
import { inTurn } from '../database/turns';
import type { Database } from '../database/tables';
import { pageOf, readCursor } from '../http/paging';
import type { EntrySchema } from '../http/schemas';
import { now } from '../ids';
import { Refusal } from '../refusal';
import { extensionOf, withExtension } from '../shared';
import {
  addEntry,
  checkDepth,
  ensureRoot,
  findEntry,
  findFolder,
  named,
  pathOf,
  under,
} from './entries';
import type { EntryRow } from './entries';
import { checkName, isWithin, sortKeyOf } from './paths';

export type Entry = Static<typeof EntrySchema>;

export interface DriveQuery {
  readonly folder?: string;
  readonly search?: string;
  readonly pictures?: boolean;
  readonly cursor?: string;
  readonly limit: number;
}

interface FileDetails {
  readonly type: string | null;
  readonly size: number | null;
  readonly has_thumbnail: number | null;
}

const DETAILS = ['files.type', 'files.size', 'files.has_thumbnail'] as const;
/** Folders come first. */
const RANK = sql<string>`(case when entries.file_id is null then '0' else '1' end)`;

/** Folders and files, each call confined to the caller's root. */
export class Drive {
  constructor(
    private readonly database: Database,
    private readonly basePath: string,
  ) {}

  /** Changes take turns, so that nothing lands in a folder while that moves. */
  change<T>(work: (database: Database) => Promise<T>): Promise<T> {
    return inTurn(this.database, 'drive', work);
  }

  async list(
    root: string,
    { folder, search, pictures, cursor, limit }: DriveQuery,
  ): Promise<{ entries: Entry[]; next?: string }> {
    const path = await findFolder(this.database, root, folder);
    const pattern = `%${sortKeyOf(search?.normalize('NFC').trim() ?? '').replace(/[!%_]/g, '!$&')}%`;
    const [rank, key, id] = cursor ? readCursor(cursor, 3) : [];
    const found = await this.database
      .selectFrom('entries')
      .leftJoin('files', 'files.id', 'entries.file_id')
      .selectAll('entries')
      .select(DETAILS)
      .where(
        search
          ? sql<boolean>`${under(path)} and sort_key like ${pattern} escape '!'`
          : sql<boolean>`folder = ${path}`,
      )
      .$if(!!pictures, (query) =>
        query.where(sql<boolean>`(file_id is null or files.type like 'image/%')`),
      )
      .$if(!!cursor, (query) =>
        query.where(sql<boolean>`(${RANK}, sort_key, entries.id) > (${rank}, ${key}, ${id})`),
      )
      .orderBy(RANK)
      .orderBy('sort_key')
      .orderBy('entries.id')
      .limit(limit + 1)
      .execute();
    const { rows, next } = pageOf(found, limit, (row) => [
      row.file_id ? '1' : '0',
      row.sort_key,
      row.id,
    ]);
    return { entries: rows.map((row) => this.present(row, row)), next };
  }

  async describe(entry: EntryRow, database = this.database): Promise<Entry> {
    const file = await database
      .selectFrom('files')
      .select(DETAILS)
      .where('id', '=', entry.file_id ?? '')
      .executeTakeFirst();
    return this.present(entry, file);
  }

  createFolder(root: string, parent: string | undefined, typed: string): Promise<Entry> {
    const name = checkName(typed);
    return this.change(async (database) => {
      await ensureRoot(database, root);
      const folder = await findFolder(database, root, parent);
      await checkFree(database, folder, name);
      return this.present(await addEntry(database, folder, name, null));
    });
  }

  /** Renames, moves or both. A `folder` of `''` is the root. A file's address keeps working. */
  update(root: string, id: string, changes: { name?: string; folder?: string }): Promise<Entry> {
    return this.change(async (database) => {
      const entry = await findEntry(database, root, id);
      const folder =
        changes.folder === undefined
          ? entry.folder
          : await findFolder(database, root, changes.folder);
      const typed = checkName(changes.name ?? entry.name);
      // A text file renamed to .html would run script once downloaded.
      const name = entry.file_id ? withExtension(typed, extensionOf(entry.name)) : typed;
      const moved = { ...entry, folder, name, sort_key: sortKeyOf(name), updated_at: now() };
      await checkFree(database, folder, name, id);
      if (!entry.file_id) await moveContents(database, pathOf(entry), folder, pathOf(moved));
      await database.updateTable('entries').set(moved).where('id', '=', id).execute();
      return this.describe(moved, database);
    });
  }

  async remove(root: string, id: string): Promise<void> {
    await this.change(async (database) => {
      const entry = await findEntry(database, root, id);
      if (!entry.file_id)
        await database
          .deleteFrom('entries')
          .where(under(pathOf(entry)))
          .execute();
      await database.deleteFrom('entries').where('id', '=', id).execute();
    });
  }

  private present(
    { id, name, file_id, updated_at: updatedAt }: EntryRow,
    file?: FileDetails,
  ): Entry {
    if (!file_id) return { id, kind: 'folder', name, updatedAt };
    const escaped = encodeURIComponent(name).replaceAll("'", '%27');
    return {
      id,
      kind: 'file',
      name,
      updatedAt,
      address: `${this.basePath}/files/${file_id}/${escaped}`,
      thumbnail: file?.has_thumbnail ? `${this.basePath}/thumbnails/${file_id}` : undefined,
      type: file?.type ?? undefined,
      size: file?.size ?? undefined,
    };
  }
}

async function checkFree(
  database: Database,
  folder: string,
  name: string,
  ownId?: string,
): Promise<void> {
  const other = await named(database, folder, name);
  if (other && other.id !== ownId)
    throw new Refusal(409, 'name_taken', 'This folder already has something of that name.');
}

async function moveContents(
  database: Database,
  from: string,
  parent: string,
  to: string,
): Promise<void> {
  if (isWithin(parent, from))
    throw new Refusal(409, 'into_itself', 'A folder cannot be moved into itself.');
  checkDepth(to);
  const inner = await database
    .selectFrom('entries')
    .selectAll()
    .where(under(from))
    .where('file_id', 'is', null)
    .execute();
  inner.forEach((each) => checkDepth(to + pathOf(each).slice(from.length)));
  // Both databases count code points.
  const folder = sql<string>`${to} || substr(folder, ${sql.lit([...from].length + 1)})`;
  await database.updateTable('entries').set({ folder }).where(under(from)).execute();
}

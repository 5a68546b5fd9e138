import type { Database } from '../database/tables';
import type { RoleTable } from '../options';
import { isPermitted } from '../shared';

export type LiveAccess = 'none' | 'read' | 'suggest' | 'edit';

/** Well under either database's limit on the values in one statement. */
const BATCH = 500;

export const inBatches = <T>(items: readonly T[]): T[][] =>
  Array.from({ length: Math.ceil(items.length / BATCH) }, (_, at) =>
    items.slice(at * BATCH, (at + 1) * BATCH),
  );

/** Looks up, for many people at once, what each may do in the documents. */
export async function lookUpAccess(
  database: Database,
  table: RoleTable,
  ids: readonly string[],
  userIds?: readonly string[],
): Promise<(id: string, userId: string) => LiveAccess> {
  const rows = await database
    .selectFrom('collaborators')
    .innerJoin('documents', 'documents.id', 'collaborators.document_id')
    .select(['document_id', 'user_id', 'role', 'state'])
    .where('document_id', 'in', ids)
    .$if(!!userIds && userIds.length <= BATCH, (query) =>
      query.where('user_id', 'in', userIds ?? []),
    )
    .execute();
  const roles = new Map(rows.map((row) => [`${row.document_id} ${row.user_id}`, row]));
  return (id, userId) => {
    const row = roles.get(`${id} ${userId}`);
    if (!isPermitted(table, row, 'read')) return 'none';
    return (['edit', 'suggest'] as const).find((each) => isPermitted(table, row, each)) ?? 'read';
  };
}

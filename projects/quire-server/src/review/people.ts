import type { Gate } from '../documents/gate';
import { isPermitted } from '../shared';
import type { Person, User } from '../shared';

const MAX_FOUND = 200;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds only people whom the caller could see anyway: the collaborators of documents that they may read. */
export async function findPeople(
  gate: Gate,
  user: User,
  query: string,
  documentId?: string,
): Promise<Person[]> {
  if (documentId) await gate.check(user, documentId, 'read');
  const rows = await gate.database
    .selectFrom('collaborators as own')
    .innerJoin('documents', 'documents.id', 'own.document_id')
    .innerJoin('collaborators as others', 'others.document_id', 'own.document_id')
    .innerJoin('users', 'users.id', 'others.user_id')
    .select(['users.id', 'users.name', 'own.role', 'documents.state'])
    .distinct()
    .where('own.user_id', '=', user.id)
    .$if(!!documentId, (all) => all.where('own.document_id', '=', documentId ?? ''))
    .execute();
  const names = new Map(
    rows.filter((row) => isPermitted(gate.table, row, 'read')).map(({ id, name }) => [id, name]),
  );
  const wanted = plain(query);
  // Here, as the two databases fold case and accents differently.
  const rankOf = (name: string): number => (` ${plain(name)}`.includes(` ${wanted}`) ? 0 : 1);
  return Array.from(names, ([id, name]) => ({ id, name }))
    .filter(({ name }) => plain(name).includes(wanted))
    .sort((a, b) => rankOf(a.name) - rankOf(b.name) || a.name.localeCompare(b.name, 'en'))
    .slice(0, MAX_FOUND);
}

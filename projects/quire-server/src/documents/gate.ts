import { inTurn } from '../database/open';
import type { Database } from '../database/tables';
import type { RoleTable } from '../options';
import { Refusal } from '../refusal';
import { isPermitted } from '../shared';
import type { DocumentSummary, User } from '../shared';

export const SUMMARY = [
  'documents.id',
  'title',
  'role',
  'state',
  'version',
  'updated_at as updatedAt',
] as const;

/** The one way to a document: by a role in it that the table grants the permission. */
export class Gate {
  constructor(
    readonly database: Database,
    readonly table: RoleTable,
  ) {}

  async check(
    user: User,
    id: string,
    permission: string,
    database = this.database,
  ): Promise<DocumentSummary> {
    const document = await database
      .selectFrom('documents')
      .innerJoin('collaborators', 'collaborators.document_id', 'documents.id')
      .select(SUMMARY)
      .where('documents.id', '=', id)
      .where('user_id', '=', user.id)
      .executeTakeFirst();
    // A stranger is not told that the document exists.
    if (!document || !isPermitted(this.table, document, 'read')) {
      throw new Refusal(
        404,
        'not_found',
        'This document does not exist, or is not shared with you.',
      );
    }
    if (isPermitted(this.table, document, permission)) return document;
    throw new Refusal(
      403,
      'forbidden',
      `The role "${document.role}" may not ${permission} a document in the state "${document.state}".`,
    );
  }

  /** Checks and works in one transaction, so that access cannot end in between. */
  within<T>(
    user: User,
    id: string,
    permission: string,
    work: (database: Database, document: DocumentSummary) => Promise<T>,
  ): Promise<T> {
    return inTurn(this.database, `document ${id}`, async (database) =>
      work(database, await this.check(user, id, permission, database)),
    );
  }
}

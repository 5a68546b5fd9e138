import { normalEmail } from '../auth/accounts';
import type { Database } from '../database/tables';
import { Refusal } from '../refusal';
import type { Collaborator, User } from '../shared';
import type { Gate } from './gate';

async function findUser(database: Database, who: string): Promise<User> {
  const users = database.selectFrom('users').select(['id', 'name', 'email']);
  const byId = await users.where('id', '=', who).executeTakeFirst();
  const [found, other] = byId
    ? [byId]
    : await users.where('email', '=', normalEmail(who)).limit(2).execute();
  if (other)
    throw new Refusal(
      409,
      'ambiguous_user',
      'Several people have this email address. Share by id.',
    );
  if (!found)
    throw new Refusal(404, 'unknown_user', 'Nobody with this email address has signed in yet.');
  return found;
}

export const byName = (a: User, b: User): number => a.name.localeCompare(b.name, 'en');

function everyone(database: Database, id: string): Promise<Collaborator[]> {
  return database
    .selectFrom('collaborators')
    .innerJoin('users', 'users.id', 'collaborators.user_id')
    .select(['users.id', 'name', 'email', 'role'])
    .where('document_id', '=', id)
    .execute()
    .then((all) => all.sort(byName));
}

export class Collaborators {
  constructor(private readonly gate: Gate) {}

  list(user: User, id: string): Promise<Collaborator[]> {
    return this.gate.within(user, id, 'read', (database) => everyone(database, id));
  }

  /** `who` is an email address or a user's id. */
  share(user: User, id: string, who: string, role: string): Promise<Collaborator> {
    return this.gate.change(user, id, 'share', async (database, own) => {
      const roles = Object.keys(this.gate.table);
      if (!roles.includes(role))
        throw new Refusal(400, 'bad_request', `The role is one of: ${roles.join(', ')}.`);
      const other = await findUser(database, who);
      await this.protectOwners(database, id, own.role, other.id, role);
      await database
        .insertInto('collaborators')
        .values({ document_id: id, user_id: other.id, role })
        .onConflict((conflict) =>
          conflict.columns(['document_id', 'user_id']).doUpdateSet({ role }),
        )
        .execute();
      return { ...other, role };
    });
  }

  /** Anyone may leave. */
  async unshare(user: User, id: string, otherId: string): Promise<void> {
    await this.gate.change(
      user,
      id,
      otherId === user.id ? 'read' : 'share',
      async (database, own) => {
        await this.protectOwners(database, id, own.role, otherId);
        await database
          .deleteFrom('collaborators')
          .where('document_id', '=', id)
          .where('user_id', '=', otherId)
          .execute();
      },
    );
  }

  /** An app's own table may let other roles share. They must not take the document over. */
  private async protectOwners(
    database: Database,
    id: string,
    ownRole: string,
    otherId: string,
    role?: string,
  ): Promise<void> {
    const owners = (await everyone(database, id)).filter((each) => each.role === 'owner');
    const isOwner = owners.some((each) => each.id === otherId);
    if (ownRole !== 'owner' && (isOwner || role === 'owner')) {
      throw new Refusal(403, 'forbidden', 'Only an owner can make or change an owner.');
    }
    if (isOwner && role !== 'owner' && owners.length === 1) {
      throw new Refusal(
        409,
        'last_owner',
        'A document needs an owner. Make someone else one first.',
      );
    }
  }
}

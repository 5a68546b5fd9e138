import { createHash, randomBytes } from 'node:crypto';
import type { Database } from '../database/tables';
import { DAY_MS, newId, now } from '../ids';
import { Refusal } from '../refusal';
import type { User } from '../shared';
import { hashPassword, isPassword } from './passwords';
import type { SessionHolder } from './sessions';

export const SESSION_MS = 30 * DAY_MS;
const MAX_REMEMBERED = 10_000;

export const normalEmail = (email: string): string => email.trim().toLowerCase();

/** A copy of the database must not sign anyone in. */
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** The people whom the server knows, and the passwords and sessions of its own accounts. */
export class Accounts {
  /** Hears of each session that is ended here, before that is acknowledged. */
  onSessionEnded?: (sessionId: string) => void;

  private readonly remembered = new Map<string, string>();

  constructor(private readonly database: Database) {}

  /** Records whom a token speaks for, so that others can share with them. */
  async remember({ id, name, email }: User): Promise<void> {
    const details = JSON.stringify([name, email]);
    if (this.remembered.get(id) === details) return;
    await this.database
      .insertInto('users')
      .values({ id, name, email })
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ name, email }))
      .execute();
    if (this.remembered.size >= MAX_REMEMBERED) this.remembered.clear();
    this.remembered.set(id, details);
  }

  async register(name: string, address: string, password: string): Promise<User> {
    const user = { id: newId(), name: name.trim(), email: normalEmail(address) };
    const password_hash = await hashPassword(password);
    return this.database.transaction().execute(async (transaction) => {
      const known = await transaction
        .selectFrom('users')
        .select('id')
        .where('email', '=', user.email)
        .executeTakeFirst();
      await transaction.insertInto('users').values(user).execute();
      const added = await transaction
        .insertInto('accounts')
        .values({ email: user.email, user_id: user.id, password_hash })
        .onConflict((conflict) => conflict.doNothing())
        .returning('email')
        .executeTakeFirst();
      if (known || !added)
        throw new Refusal(409, 'email_taken', 'An account with this email address exists already.');
      return user;
    });
  }

  async signIn(email: string, password: string): Promise<User> {
    const account = await this.database
      .selectFrom('accounts')
      .innerJoin('users', 'users.id', 'accounts.user_id')
      .select(['users.id', 'users.name', 'users.email', 'password_hash'])
      .where('accounts.email', '=', normalEmail(email))
      .executeTakeFirst();
    if (!(await isPassword(password, account?.password_hash)) || !account) {
      throw new Refusal(401, 'wrong_password', 'The email address or the password is wrong.');
    }
    return { id: account.id, name: account.name, email: account.email };
  }

  /** Returns the secret for the cookie. */
  async startSession(user: User): Promise<string> {
    const secret = randomBytes(32).toString('base64url');
    const session = { secret_hash: hashOf(secret), user_id: user.id, expires_at: now(SESSION_MS) };
    await this.database.insertInto('sessions').values(session).execute();
    return secret;
  }

  userOfSession(secret = ''): Promise<(User & SessionHolder) | undefined> {
    return this.database
      .selectFrom('sessions')
      .innerJoin('users', 'users.id', 'sessions.user_id')
      .select(['users.id', 'users.name', 'users.email', 'secret_hash as sessionId'])
      .where('secret_hash', '=', hashOf(secret))
      .where('expires_at', '>', now())
      .executeTakeFirst();
  }

  /** Ends a session, and its tokens with it. */
  async endSession(secret: string | undefined): Promise<void> {
    if (!secret) return;
    const sessionId = hashOf(secret);
    await this.database.deleteFrom('sessions').where('secret_hash', '=', sessionId).execute();
    this.onSessionEnded?.(sessionId);
  }

  async sweep(): Promise<void> {
    await this.database.deleteFrom('sessions').where('expires_at', '<=', now()).execute();
  }
}

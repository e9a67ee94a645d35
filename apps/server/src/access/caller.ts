import type { User } from '@tutti/sync';
import { HttpError } from '../base/errors';
import type { Queries } from '../storage/tables';
import { hashToken, newToken } from './secrets';

/** Who is asking: a user, the holder of view links, both or neither. */
export interface Caller {
  readonly user?: User;
  /** The hash of the user's token. */
  readonly session?: string;
  /** Hashes of tokens that may be those of view links. */
  readonly links: readonly string[];
}

/** `token` may be a user's or a view link's. */
export async function identify(db: Queries, token: string | undefined, links: readonly string[]): Promise<Caller> {
  if (!token) return { links: links.map(hashToken) };
  const session = hashToken(token);
  const user = await db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.user_id')
    .select(['users.id', 'users.name', 'users.username'])
    .where('hash', '=', session)
    .executeTakeFirst();
  return user ? { user, session, links: links.map(hashToken) } : { links: [session, ...links.map(hashToken)] };
}

export const findUser = (db: Queries, id: string): Promise<User> =>
  db.selectFrom('users').select(['id', 'name', 'username']).where('id', '=', id).executeTakeFirstOrThrow();

export const NOT_SIGNED_IN = 'Give a name or sign in first.';

export function userOf(caller: Caller): User {
  if (!caller.user) throw new HttpError(401, NOT_SIGNED_IN);
  return caller.user;
}

export async function startSession(db: Queries, user: string): Promise<string> {
  const token = newToken();
  await db
    .insertInto('sessions')
    .values({ hash: hashToken(token), user_id: user, created_at: Date.now() })
    .execute();
  return token;
}

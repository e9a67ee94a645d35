// The tokens of links that work once and then expire. A user has at most one for each purpose but the digest.
import { HttpError } from '../base/errors';
import type { Queries } from '../storage/tables';
import { hashToken, newToken } from './secrets';

type Purpose = 'device' | 'reset' | 'email' | 'digest';

interface Found {
  readonly user_id: string;
  /** What the token was made for, such as the address to confirm. */
  readonly detail: string;
}

const USED_UP = 'This link is wrong, has been used, or has expired. Get a new one.';

export async function issueToken(
  db: Queries,
  user: string,
  purpose: Purpose,
  lifeMs: number,
  detail = '',
): Promise<{ token: string; expiresAt: number }> {
  const token = newToken();
  const expiresAt = Date.now() + lifeMs;
  await endTokens(db, user, purpose);
  await db
    .insertInto('one_use_tokens')
    .values({ hash: hashToken(token), user_id: user, purpose, detail, expires_at: expiresAt })
    .execute();
  return { token, expiresAt };
}

/** A token that leaves the earlier ones good, as each digest's link must. */
export async function addToken(db: Queries, user: string, purpose: Purpose, lifeMs: number): Promise<string> {
  const token = newToken();
  await db.deleteFrom('one_use_tokens').where('user_id', '=', user).where('expires_at', '<', Date.now()).execute();
  await db
    .insertInto('one_use_tokens')
    .values({ hash: hashToken(token), user_id: user, purpose, detail: '', expires_at: Date.now() + lifeMs })
    .execute();
  return token;
}

/** Without a purpose, all of the user's. */
export async function endTokens(db: Queries, user: string, purpose?: Purpose): Promise<void> {
  const all = db.deleteFrom('one_use_tokens').where('user_id', '=', user);
  await (purpose ? all.where('purpose', '=', purpose) : all).execute();
}

/** Throws unless the token is good. It stays so. */
export async function findToken(db: Queries, token: string, purpose: Purpose): Promise<Found> {
  const found = await db
    .selectFrom('one_use_tokens')
    .select(['user_id', 'detail'])
    .where('hash', '=', hashToken(token))
    .where('purpose', '=', purpose)
    .where('expires_at', '>', Date.now())
    .executeTakeFirst();
  if (!found) throw new HttpError(401, USED_UP);
  return found;
}

/** Of several requests with one token, only the one that deletes its row succeeds. */
export async function spendToken(db: Queries, token: string, purpose: Purpose): Promise<Found> {
  const found = await findToken(db, token, purpose);
  const { numDeletedRows } = await db
    .deleteFrom('one_use_tokens')
    .where('hash', '=', hashToken(token))
    .executeTakeFirst();
  if (!numDeletedRows) throw new HttpError(401, USED_UP);
  return found;
}

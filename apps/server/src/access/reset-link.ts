import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { localUrl, withDefaults, type ServerOptions } from '../base/config';
import { HOUR_MS } from '../base/units';
import { DATABASE_FILE, Store } from '../storage/store';
import { issueToken } from './one-use-tokens';

/** The operator passes it on by hand, which takes longer than an e-mail. */
const LIFE_MS = 24 * HOUR_MS;

/** For the operator: the address of a page on which an account gets a new password. Servers may be running. */
export async function makeResetLink(options: ServerOptions, username: string): Promise<string> {
  const config = withDefaults(options);
  if (!config.databaseUrl && !existsSync(join(config.data, DATABASE_FILE)))
    throw new Error(`There is no Tutti database in ${config.data}.`);
  const store = await Store.open(config);
  try {
    const asStored = username.trim().toLowerCase();
    const user = await store.db.selectFrom('users').select('id').where('username', '=', asStored).executeTakeFirst();
    if (!user) throw new Error(`There is no account with the username ${JSON.stringify(username)}.`);
    const { token } = await issueToken(store.db, user.id, 'reset', LIFE_MS);
    return `${config.publicUrl ?? localUrl(config)}/reset/${token}`;
  } finally {
    await store.close();
  }
}

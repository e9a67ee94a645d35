import { Kysely, sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DEFAULT_LIMITS } from '../base/limits';
import { DiskQuota } from './disk-quota';
import { sqliteDialect } from './sqlite';

const QUOTA = 50_000;
const KEYSTROKE = 60;

test('a keystroke waits for no query, and what was stored elsewhere stops a later one', async () => {
  let queries = 0;
  const db = new Kysely({ dialect: sqliteDialect(':memory:'), log: () => void queries++ });
  await sql`create table usage as select 'ann' as user_id, 0 as bytes`.execute(db);
  vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] });
  onTestFinished(() => (vi.useRealTimers(), db.destroy()));
  const quota = new DiskQuota({ ...DEFAULT_LIMITS, diskBytesPerUser: QUOTA });
  async function queriesOfKeystroke() {
    queries = 0;
    await quota.chargeEdit(db, 'ann', KEYSTROKE);
    return queries;
  }

  expect(await queriesOfKeystroke()).toBe(0);
  await vi.advanceTimersByTimeAsync(60_000);
  await db.updateTable('usage').set({ bytes: QUOTA }).execute();
  expect(await queriesOfKeystroke()).toBe(0);
  await vi.advanceTimersByTimeAsync(60_000);
  await expect(queriesOfKeystroke()).rejects.toThrow('are used up');

  await db.updateTable('usage').set({ bytes: 0 }).execute();
  expect(await queriesOfKeystroke()).toBeGreaterThan(0);
  expect(await queriesOfKeystroke()).toBe(0);
});

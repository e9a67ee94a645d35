import { MINUTE_MS } from '../base/units';
import type { LogEntry } from '../storage/log';
import type { Queries, ScoreRow } from '../storage/tables';
import { mergeAll } from './score-updates';

/** A version is made when editing has paused for this long. */
const PAUSE_MS = 3 * MINUTE_MS;
/** A version is also made when editing has gone on for this long without a pause. */
const LONGEST_STRETCH_MS = 15 * MINUTE_MS;

/** The documents that each user wrote, by the user's id. */
export type Authors = [user: string, documents: string[]][];

export const isVersionDue = ({ changed_at, unversioned_at }: ScoreRow, now: number): boolean =>
  unversioned_at !== null && (now - changed_at > PAUSE_MS || now - unversioned_at > LONGEST_STRETCH_MS);

/** The version before a point of the log, or 0. */
export async function versionBefore(db: Queries, score: string, seq: number): Promise<number> {
  const earlier = db.selectFrom('versions').select('seq').where('score_id', '=', score).where('seq', '<', seq);
  return (await earlier.orderBy('seq', 'desc').limit(1).executeTakeFirst())?.seq ?? 0;
}

/** Who wrote between the version before and this point. */
export async function authorsUpTo(db: Queries, score: string, seq: number): Promise<Authors> {
  const rows = await db
    .selectFrom('updates')
    .select(['user_id', 'document'])
    .where('score_id', '=', score)
    .where('seq', '>', await versionBefore(db, score, seq))
    .where('seq', '<=', seq)
    .groupBy(['user_id', 'document'])
    .orderBy(db.fn.min('seq'))
    .execute();
  const authors = new Map<string, string[]>();
  for (const { user_id, document } of rows) authors.set(user_id, [...(authors.get(user_id) ?? []), document]);
  return [...authors];
}

/** Makes a point of the log a version. Without a `name`, one that is there already keeps its own. */
export async function markVersion(tx: Queries, score: string, seq: number, name?: string | null): Promise<void> {
  const authorsAt = async (point: number): Promise<string> => JSON.stringify(await authorsUpTo(tx, score, point));
  const created_at = tx.selectFrom('updates').select('created_at').where('score_id', '=', score).where('seq', '=', seq);
  await tx
    .insertInto('versions')
    .values({ score_id: score, seq, name: name ?? null, created_at, authors: await authorsAt(seq) })
    .onConflict((it) => (name === undefined ? it.doNothing() : it.columns(['score_id', 'seq']).doUpdateSet({ name })))
    .execute();
  await tx
    .updateTable('scores')
    .set({ unversioned_at: null })
    .where('id', '=', score)
    .where('head', '=', seq)
    .execute();

  const later = tx.selectFrom('versions').select('seq').where('score_id', '=', score).where('seq', '>', seq);
  const next = await later.orderBy('seq').limit(1).executeTakeFirst();
  if (!next) return;
  const authors = await authorsAt(next.seq);
  await tx.updateTable('versions').set({ authors }).where('score_id', '=', score).where('seq', '=', next.seq).execute();
}

/** Joins the updates that one user made to one document with nobody else's in between. */
export function stepsOf(entries: readonly LogEntry[]): LogEntry[] {
  const runs: { user: string; document: string; updates: Uint8Array[] }[] = [];
  const lastRuns = new Map<string, (typeof runs)[number]>();
  for (const { user, document, update } of entries) {
    let run = lastRuns.get(document);
    if (run?.user !== user) runs.push((run = { user, document, updates: [] }));
    run.updates.push(update);
    lastRuns.set(document, run);
  }
  return runs.map(({ user, document, updates }) => ({ user, document, update: mergeAll(updates) }));
}

import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { inChunks } from './store';
import type { Queries } from './tables';

/** One snapshot is kept in each stretch of so many updates, so that an old version loads quickly too. */
const UPDATES_PER_KEPT_SNAPSHOT = 10_000;

export interface LogEntry {
  readonly document: string;
  readonly user: string;
  readonly update: Uint8Array;
}

/** A whole document as one update. With its state vector at hand, it can be served without being decoded. */
export interface DocumentState {
  readonly update: Uint8Array;
  readonly vector: Uint8Array;
}

export type DocumentStates = ReadonlyMap<string, DocumentState>;

/** The updates after `after`, up to and including `upTo`. */
export const readLog = (db: Queries, score: string, after: number, upTo: number): Promise<LogEntry[]> =>
  db
    .selectFrom('updates')
    .select(['document', 'user_id as user', 'data as update'])
    .where('score_id', '=', score)
    .where('seq', '>', after)
    .where('seq', '<=', upTo)
    .orderBy('seq')
    .execute();

export async function appendToLog(
  tx: Queries,
  score: string,
  head: number,
  entries: readonly LogEntry[],
): Promise<void> {
  const created_at = Date.now();
  const rows = entries.map(({ document, user, update }, index) => {
    return { score_id: score, seq: head + 1 + index, document, user_id: user, created_at, data: update };
  });
  for (const chunk of inChunks(rows)) await tx.insertInto('updates').values(chunk).execute();
}

/** The last snapshot that is not past `upTo`, or the empty start of the log. */
export async function readSnapshot(
  db: Queries,
  score: string,
  upTo: number,
): Promise<{ seq: number; states: DocumentStates }> {
  const row = await db
    .selectFrom('snapshots')
    .select(['seq', 'data'])
    .where('score_id', '=', score)
    .where('seq', '<=', upTo)
    .orderBy('seq', 'desc')
    .limit(1)
    .executeTakeFirst();
  const states = new Map<string, DocumentState>();
  const decoder = decoding.createDecoder(row?.data ?? new Uint8Array());
  while (decoding.hasContent(decoder)) {
    const name = decoding.readVarString(decoder);
    states.set(name, { update: decoding.readVarUint8Array(decoder), vector: decoding.readVarUint8Array(decoder) });
  }
  return { seq: row?.seq ?? 0, states };
}

/** Snapshots only save time: the log alone has everything. */
export async function writeSnapshot(db: Queries, score: string, seq: number, states: DocumentStates): Promise<void> {
  const data = encoding.encode((encoder) => {
    for (const [name, { update, vector }] of states) {
      encoding.writeVarString(encoder, name);
      encoding.writeVarUint8Array(encoder, update);
      encoding.writeVarUint8Array(encoder, vector);
    }
  });
  await db
    .insertInto('snapshots')
    .values({ score_id: score, seq, data })
    .onConflict((it) => it.doNothing())
    .execute();
  await db
    .deleteFrom('snapshots')
    .where('score_id', '=', score)
    .where('seq', '<', seq)
    .where('seq', '>=', seq - (seq % UPDATES_PER_KEPT_SNAPSHOT))
    .execute();
}

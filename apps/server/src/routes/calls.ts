// Leading a rehearsal. A call is stored with every piece of its setlist, since a stand listens only to the piece on it.
import { LEAST_ROLE, LONGEST_MEASURE_LABEL, type CallRequest } from '@tutti/sync';
import { z } from 'zod';
import type { AuthorizedChange } from '../access/authorizer';
import type { Caller } from '../access/caller';
import { HttpError } from '../base/errors';
import { HOUR_MS } from '../base/units';
import type { App } from '../http/app';
import type { Queries } from '../storage/tables';
import { DONE, id, inScore, person, singleLineText } from './schemas';
import type { Services } from './services';
import { openSetlist } from './setlists';

const LEADER = { role: LEAST_ROLE.lead, topic: 'call' } as const;
/** A rehearsal that nobody has ended is over this long after its last call. */
const CALL_MS = 2 * HOUR_MS;
/** Keys grow when measures are inserted again and again at one place. */
const LONGEST_MEASURE_KEY = 1000;

const callRequest = z.object({
  id,
  measure: singleLineText(LONGEST_MEASURE_KEY).min(1),
  label: singleLineText(LONGEST_MEASURE_LABEL),
  book: z.object({ setlist: id, index: z.int().min(0) }).optional(),
});
const answer = z.object({ call: callRequest.extend({ score: z.string(), leader: person }).nullable() });

type StoredCall = CallRequest & { readonly score: string };

async function callIn(db: Queries, score: string): Promise<(StoredCall & { readonly user: string }) | undefined> {
  const recent = db
    .selectFrom('calls')
    .selectAll()
    .where('called_at', '>', Date.now() - CALL_MS);
  const row = await recent.where('score_id', '=', score).executeTakeFirst();
  return row && { ...(JSON.parse(row.place) as StoredCall), user: row.user_id };
}

async function storeCall({ tx, score, user }: AuthorizedChange, call: StoredCall | undefined): Promise<void> {
  await tx.deleteFrom('calls').where('score_id', '=', score.id).execute();
  const row = { score_id: score.id, user_id: user, place: JSON.stringify(call), called_at: Date.now() };
  if (call) await tx.insertInto('calls').values(row).execute();
}

function ignoreRefusal(error: unknown): undefined {
  if (!(error instanceof HttpError)) throw error;
}

export function callRoutes(app: App, { store: { db }, authorizer }: Services): void {
  const piecesOf = async (caller: Caller, setlist: string): Promise<string[]> =>
    (await openSetlist(db, { caller, params: { setlist } })).scores.map((score) => score.id);

  /** Leaves out the pieces in which the caller may not lead. */
  async function storeInAll(caller: Caller, scores: readonly string[], call: StoredCall | undefined): Promise<void> {
    for (const score of new Set(scores))
      await authorizer
        .change({ caller, params: { id: score } }, LEADER, (change) => storeCall(change, call))
        .catch(ignoreRefusal);
  }

  app.get(
    '/scores/:id/call',
    { schema: { summary: 'Where the leader of the rehearsal is', params: inScore, response: { 200: answer } } },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      const call = await callIn(db, score.id);
      if (!call || !roster.roleOfUser(call.user)) return { call: null };
      // Somebody who has this score but not the setlist learns nothing of its other pieces.
      const pieces = call.book && (await piecesOf(request.caller, call.book.setlist).catch(ignoreRefusal));
      if (call.score !== score.id && !pieces?.includes(call.score)) return { call: null };
      return { call: { ...call, book: pieces && call.book, leader: roster.person(call.user) } };
    },
  );

  app.put(
    '/scores/:id/call',
    {
      schema: {
        summary: 'Send the stands that follow to a measure',
        params: inScore,
        body: callRequest,
        response: DONE,
      },
    },
    async (request, reply) => {
      const { caller, body } = request;
      const { score } = await authorizer.check(request, LEADER.role);
      const pieces = body.book ? await piecesOf(caller, body.book.setlist) : [];
      if (body.book && pieces[body.book.index] !== score.id)
        throw new HttpError(409, 'The setlist does not have this score at that place. Open it again.');
      const call = { ...body, score: score.id };
      const isNew = await authorizer.change(request, LEADER, async (change) => {
        const before = await callIn(change.tx, score.id);
        await storeCall(change, call);
        return before?.id !== call.id;
      });
      if (isNew)
        await storeInAll(
          caller,
          pieces.filter((piece) => piece !== score.id),
          call,
        );
      reply.code(204);
    },
  );

  app.delete(
    '/scores/:id/call',
    { schema: { summary: 'End the rehearsal', params: inScore, response: DONE } },
    async (request, reply) => {
      const book = await authorizer.change(request, LEADER, async (change) => {
        const before = await callIn(change.tx, change.score.id);
        await storeCall(change, undefined);
        return before?.book;
      });
      const pieces = book && (await piecesOf(request.caller, book.setlist).catch(ignoreRefusal));
      await storeInAll(request.caller, pieces ?? [], undefined);
      reply.code(204);
    },
  );
}

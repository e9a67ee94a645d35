import type { Score } from '@tutti/score';
import { LONGEST_COMMENT, SUGGESTION_STATES, type Suggestion } from '@tutti/sync';
import { z } from 'zod';
import type { Roster } from '../access/roster';
import { newId } from '../access/secrets';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import type { Queries, Tables } from '../storage/tables';
import { partsForPlayer } from './players';
import { CREATED, DONE, id, inScore, anyJson, multilineText, person, storedJson, time } from './schemas';
import type { Services } from './services';

const SUGGESTER = { role: 'comment', topic: 'suggestions' } as const;
/** Room for the note and the rest of the request. */
const ENVELOPE_BYTES = 64 * 1024;
const COLUMNS = ['id', 'layer', 'user_id', 'note', 'state', 'decided_by', 'created_at'] as const;

const state = z.enum(SUGGESTION_STATES);
const params = inScore.extend({ suggestion: id });
const requestBody = z.object({
  id: id.optional(),
  layer: id,
  note: multilineText(LONGEST_COMMENT).default(''),
  change: anyJson,
});
const suggestion = z.object({
  id: z.string(),
  layer: z.string(),
  author: person,
  note: z.string(),
  state,
  decidedBy: person.nullable(),
  createdAt: time,
});

type Row = Pick<Tables['suggestions'], (typeof COLUMNS)[number]>;

const describe = ({ user_id, decided_by, created_at, ...row }: Row, roster: Roster): Suggestion => ({
  ...row,
  author: roster.person(user_id),
  decidedBy: decided_by ? roster.person(decided_by) : null,
  createdAt: created_at,
});

const select = (db: Queries, score: string) =>
  db.selectFrom('suggestions').select(COLUMNS).where('score_id', '=', score);
const noSuchSuggestion = (): HttpError => new HttpError(404, 'The score has no such suggestion.');

/** Only an open suggestion can be decided, so two people cannot decide one in two ways. Whoever decided can reopen it. */
function checkDecision(row: Row, next: Row['state'], user: string, roster: Roster, parts: () => Score): void {
  if (next === 'withdrawn' || row.state === 'withdrawn') {
    if (row.user_id !== user)
      throw new HttpError(
        row.state === 'withdrawn' ? 409 : 403,
        'Only its author can withdraw a suggestion, or bring it back.',
      );
  } else {
    const refusal = roster.whyNotWrite(user, row.layer, parts);
    if (refusal) throw new HttpError(403, refusal.message);
  }
  if (row.state !== 'open' && next !== 'open' && next !== row.state)
    throw new HttpError(409, `This suggestion has been ${row.state}.`);
}

export function suggestionRoutes(app: App, services: Services): void {
  const { store, diskQuota, authorizer } = services;
  const { limits } = services.config;

  app.get(
    '/scores/:id/suggestions',
    { schema: { summary: 'All suggestions', params: inScore, response: { 200: z.array(suggestion) } } },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      return (await select(store.db, score.id).orderBy('position').execute()).map((row) => describe(row, roster));
    },
  );

  app.get(
    '/scores/:id/suggestions/:suggestion',
    {
      schema: {
        summary: 'A suggestion with its change',
        params,
        response: { 200: suggestion.extend({ change: z.unknown() }) },
      },
    },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      const row = await select(store.db, score.id)
        .select('change')
        .where('id', '=', request.params.suggestion)
        .executeTakeFirstOrThrow(noSuchSuggestion);
      return { ...describe(row, roster), change: JSON.parse(row.change) as unknown };
    },
  );

  app.post(
    '/scores/:id/suggestions',
    {
      schema: { summary: 'Suggest a change', params: inScore, body: requestBody, response: CREATED },
      bodyLimit: limits.suggestionBytes + ENVELOPE_BYTES,
    },
    (request) =>
      authorizer.change(request, SUGGESTER, async ({ tx, score, user }) => {
        const { id = newId(), layer, note } = request.body;
        const earlier = await select(tx, score.id).where('id', '=', id).executeTakeFirst();
        if (earlier?.user_id === user) return { id };
        if (earlier) throw new HttpError(409, 'Another suggestion has this id.');
        const open = await select(tx, score.id)
          .where((it) => it.and({ user_id: user, state: 'open' }))
          .execute();
        if (open.length >= limits.openSuggestions)
          throw new HttpError(409, `You can have at most ${limits.openSuggestions} open suggestions in a score.`);
        const change = storedJson(request.body.change, limits.suggestionBytes);
        await diskQuota.charge(tx, user, Buffer.byteLength(change));
        const row = {
          score_id: score.id,
          id,
          position: score.suggestions_revision,
          layer,
          user_id: user,
          note,
          change,
        };
        await tx
          .insertInto('suggestions')
          .values({ ...row, state: 'open', decided_by: null, created_at: Date.now() })
          .execute();
        return { id };
      }),
  );

  app.patch(
    '/scores/:id/suggestions/:suggestion',
    {
      schema: {
        summary: 'Accept, decline, withdraw or reopen a suggestion',
        params,
        body: z.object({ state }),
        response: DONE,
      },
    },
    async (request, reply) => {
      const parts = await partsForPlayer(services, request);
      await authorizer.change(request, SUGGESTER, async ({ tx, score, roster, user }) => {
        const { state } = request.body;
        const row = await select(tx, score.id)
          .where('id', '=', request.params.suggestion)
          .executeTakeFirstOrThrow(noSuchSuggestion);
        checkDecision(row, state, user, roster, parts);
        await tx
          .updateTable('suggestions')
          .set({ state, decided_by: state === 'open' ? null : user })
          .where('score_id', '=', score.id)
          .where('id', '=', row.id)
          .execute();
      });
      reply.code(204);
    },
  );
}

import type { Score } from '@tutti/score';
import { SUGGESTION_STATES } from '@tutti/sync';
import { z } from 'zod';
import type { Roster } from '../access/roster';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { partsOfScore, partsForPlayer } from './players';
import { CREATED, DONE, id, inScore, person, time } from './schemas';
import type { Services } from './services';
import {
  addSuggestion,
  agreementsIn,
  describeSuggestion,
  ENVELOPE_BYTES,
  noSuchSuggestion,
  selectSuggestions,
  SUGGESTER,
  suggestionRequest,
  updateSuggestion,
  type SuggestionRow as Row,
} from './suggestion-rows';

const state = z.enum(SUGGESTION_STATES);
const params = inScore.extend({ suggestion: id });
const suggestion = z.object({
  id: z.string(),
  layer: z.string(),
  author: person,
  note: z.string(),
  state,
  decidedBy: person.nullable(),
  createdAt: time,
  proposal: z
    .object({
      scopes: z.array(z.string()).readonly(),
      waiting: z.array(z.string()).readonly(),
      agreedBy: z.array(person).readonly(),
    })
    .optional(),
});

/** A proposal is for those to decide who may write what its author may not. */
function whyNotDecide(row: Row, user: string, roster: Roster, parts: () => Score): string | undefined {
  const scopes = agreementsIn(row)?.scopes ?? [row.layer];
  const foreign = scopes.filter((scope) => roster.whyNotWrite(row.user_id, scope, parts));
  const refusals = (foreign.length > 0 ? foreign : scopes).map((scope) => roster.whyNotWrite(user, scope, parts));
  return refusals.every(Boolean) ? refusals[0]?.message : undefined;
}

/** Only an open suggestion can be decided, so two people cannot decide one in two ways. Whoever decided can reopen it. */
function checkDecision(row: Row, next: Row['state'], user: string, roster: Roster, parts: () => Score): void {
  if (next === 'withdrawn' || row.state === 'withdrawn') {
    if (row.user_id !== user)
      throw new HttpError(
        row.state === 'withdrawn' ? 409 : 403,
        'Only its author can withdraw a suggestion, or bring it back.',
      );
  } else {
    const reason = whyNotDecide(row, user, roster, parts);
    if (reason) throw new HttpError(403, reason);
  }
  if (row.proposal !== null && row.state === 'accepted') throw new HttpError(409, 'This proposal has been applied.');
  if (row.proposal !== null && next === 'accepted')
    throw new HttpError(409, 'A proposal is accepted by agreeing to it.');
  if (row.state !== 'open' && next !== 'open' && next !== row.state)
    throw new HttpError(409, `This suggestion has been ${row.state}.`);
}

export function suggestionRoutes(app: App, services: Services): void {
  const { store, authorizer } = services;
  const { limits } = services.config;

  app.get(
    '/scores/:id/suggestions',
    { schema: { summary: 'All suggestions', params: inScore, response: { 200: z.array(suggestion) } } },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      return (await selectSuggestions(store.db, score.id).orderBy('position').execute()).map((row) =>
        describeSuggestion(row, roster),
      );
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
      const row = await selectSuggestions(store.db, score.id)
        .select('change')
        .where('id', '=', request.params.suggestion)
        .executeTakeFirstOrThrow(noSuchSuggestion);
      const { change, ...described } = row;
      return { ...describeSuggestion(described, roster), change: JSON.parse(change) as unknown };
    },
  );

  app.post(
    '/scores/:id/suggestions',
    {
      schema: { summary: 'Suggest a change', params: inScore, body: suggestionRequest, response: CREATED },
      bodyLimit: limits.suggestionBytes + ENVELOPE_BYTES,
    },
    (request) => authorizer.change(request, SUGGESTER, (change) => addSuggestion(services, change, request.body)),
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
      const { score: found } = await authorizer.check(request);
      const known = await selectSuggestions(store.db, found.id)
        .where('id', '=', request.params.suggestion)
        .executeTakeFirst();
      const parts = await (known?.proposal ? partsOfScore(services, found.id) : partsForPlayer(services, request));
      await authorizer.change(request, SUGGESTER, async ({ tx, score, roster, user }) => {
        const { state } = request.body;
        const row = await selectSuggestions(tx, score.id)
          .where('id', '=', request.params.suggestion)
          .executeTakeFirstOrThrow(noSuchSuggestion);
        checkDecision(row, state, user, roster, parts);
        await updateSuggestion(tx, score.id, row.id, { state, decided_by: state === 'open' ? null : user });
      });
      reply.code(204);
    },
  );
}

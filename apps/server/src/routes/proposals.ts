import { STRUCTURE, type Scope } from '@tutti/document';
import { BLANK_SCORE } from '@tutti/score';
import { LEAST_ROLE } from '@tutti/sync';
import { z } from 'zod';
import { userOf } from '../access/caller';
import type { Roster } from '../access/roster';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import type { Agreement } from '../log/batch';
import type { ProposalEffect } from '../log/proposal';
import { markVersion } from '../log/versions';
import type { Queries } from '../storage/tables';
import { CREATED, id, inScore, storedJson } from './schemas';
import type { Services } from './services';
import {
  addSuggestion,
  agreementsIn,
  ENVELOPE_BYTES,
  selectSuggestions,
  SUGGESTER,
  suggestionRequest,
  updateSuggestion,
  type Agreements,
} from './suggestion-rows';

const WRITER = { role: LEAST_ROLE.write, topic: 'suggestions' } as const;

const NOT_CONCERNED = 'This proposal changes nothing that is yours to decide.';

/** The scopes of a proposal that none of these users may write. */
function waitingFor(roster: Roster, users: readonly string[], { scopes, instrumentation }: ProposalEffect): Scope[] {
  const parts = { ...BLANK_SCORE, ...instrumentation };
  return scopes.filter((scope) => users.every((user) => roster.whyNotWrite(user, scope, () => parts)));
}

async function openProposal(db: Queries, score: string, proposal: string) {
  const row = await selectSuggestions(db, score).select('change').where('id', '=', proposal).executeTakeFirst();
  const agreements = row && agreementsIn(row);
  if (!row || !agreements) throw new HttpError(404, 'The score has no such proposal.');
  if (row.state !== 'open') throw new HttpError(409, `This proposal has been ${row.state}.`);
  return { ...row, agreements };
}

export function proposalRoutes(app: App, services: Services): void {
  const { store, authorizer, scores, converter } = services;
  const { limits } = services.config;

  app.post(
    '/scores/:id/proposals',
    {
      schema: {
        summary: 'Propose a change to several parts',
        params: inScore,
        body: suggestionRequest.omit({ layer: true }),
        response: CREATED,
      },
      bodyLimit: limits.suggestionBytes + ENVELOPE_BYTES,
    },
    async (request) => {
      const { score } = await authorizer.check(request, SUGGESTER.role);
      const change = storedJson(request.body.change, limits.suggestionBytes);
      const effect = await converter.run('proposal', { updates: await scores.updates(score.id), change });
      return authorizer.change(request, SUGGESTER, (authorized) => {
        const waiting = waitingFor(authorized.roster, [authorized.user], effect);
        const agreements = { scopes: effect.scopes, waiting, agreed: [] };
        return addSuggestion(services, authorized, { ...request.body, layer: STRUCTURE }, agreements);
      });
    },
  );

  app.post(
    '/scores/:id/proposals/:proposal/agreements',
    {
      schema: {
        summary: 'Agree to a proposal, which is applied if nobody else has to',
        params: inScore.extend({ proposal: id }),
        response: { 200: z.object({ isApplied: z.boolean() }) },
      },
    },
    async (request) => {
      const { score } = await authorizer.check(request, WRITER.role);
      const [user, { proposal }] = [userOf(request.caller).id, request.params];
      const { user_id: author, change } = await openProposal(store.db, score.id, proposal);
      const accepted = { state: 'accepted', decided_by: user } as const;

      /** With this user's, and by the rights that everybody has at this moment. */
      async function agreementsNow(tx: Queries, roster: Roster, effect: ProposalEffect): Promise<Agreements> {
        const agreed = [...new Set([...(await openProposal(tx, score.id, proposal)).agreements.agreed, user])];
        return { scopes: effect.scopes, waiting: waitingFor(roster, [author, ...agreed], effect), agreed };
      }

      /** Records the agreement, and says whether it was the last that is needed. */
      const agree = (effect: ProposalEffect): Promise<boolean> =>
        authorizer.change(request, WRITER, async ({ tx, roster }) => {
          const { scopes, updates } = effect;
          if (scopes.length > 0 && waitingFor(roster, [user], effect).length === scopes.length)
            throw new HttpError(403, NOT_CONCERNED);
          const agreements = await agreementsNow(tx, roster, effect);
          const row = { proposal: JSON.stringify(agreements), ...(updates.size === 0 && accepted) };
          await updateSuggestion(tx, score.id, proposal, row);
          return agreements.waiting.length === 0;
        });

      const agreementTo = (effect: ProposalEffect): Agreement => ({
        async whyNot(tx, roster) {
          try {
            const { waiting } = await agreementsNow(tx, roster, effect);
            return waiting.length > 0 ? 'Somebody else has to agree first.' : undefined;
          } catch (error) {
            if (error instanceof HttpError) return error.message;
            throw error;
          }
        },
        async record(tx, { head }) {
          await updateSuggestion(tx, score.id, proposal, accepted);
          // Nobody's Undo has it, so History must have the score as it was.
          await markVersion(tx, score.id, head);
        },
      });

      const isApplied = await scores.writePrepared(score.id, author, async (updates) => {
        const effect = await converter.run('proposal', { updates, change });
        return (await agree(effect)) ? { updates: effect.updates, agreement: agreementTo(effect) } : undefined;
      });
      if (isApplied) await authorizer.changeUnchecked(score.id, 'suggestions', () => Promise.resolve());
      return { isApplied };
    },
  );
}

import { findLayer, type Score } from '@tutti/score';
import { LEAST_ROLE, roleMay } from '@tutti/sync';
import { z } from 'zod';
import type { AuthorizedChange } from '../access/authorizer';
import { setOwner } from '../access/membership';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { partsForPlayer } from './players';
import { DONE, id, inScore, layerIds, person, time } from './schemas';
import type { Services } from './services';

const WRITER = { role: LEAST_ROLE.write, topic: 'members' } as const;

const inLayer = inScore.extend({ layer: id });
const owner = z.object({ user: id.nullable() });
const layerRequest = z.object({ layer: z.string(), user: person, createdAt: time });

function ownerOf({ roster }: AuthorizedChange, layer: string): string | null {
  const held = roster.owners.get(layer);
  if (held === undefined) throw new HttpError(404, 'The score has no such layer.');
  return held;
}

/** One claims a free layer that one may write, and releases or hands over one's own. An admin does anything. */
async function assign(
  change: AuthorizedChange,
  layers: readonly string[],
  to: string | null,
  parts: () => Score,
): Promise<void> {
  const { tx, score, roster, role, user } = change;
  for (const layer of layers) {
    const from = ownerOf(change, layer);
    const refusal = roster.whyNotWrite(user, layer, parts);
    if (refusal) throw new HttpError(403, refusal.message);
    if (from === null && !roleMay(role, 'editShared') && !findLayer(parts(), layer))
      throw new HttpError(403, 'Only an editor can claim a layer that was deleted.');
    if (!roleMay(role, 'overrule') && from === null && to !== null && to !== user) {
      throw new HttpError(403, 'Only an admin can give a free layer to somebody else.');
    }
  }
  if (to !== null && !roleMay(roster.roleOfUser(to), 'write'))
    throw new HttpError(400, 'Only a player or an editor of this score can own a layer.');
  await setOwner(tx, score.id, layers, to);
}

export function ownerRoutes(app: App, services: Services): void {
  const { store, authorizer, config } = services;

  app.put(
    '/scores/:id/layers/:layer/owner',
    { schema: { summary: 'Claim, release or hand over a layer', params: inLayer, body: owner, response: DONE } },
    async (request, reply) => {
      const parts = await partsForPlayer(services, request);
      await authorizer.change(request, WRITER, (change) =>
        assign(change, [request.params.layer], request.body.user, parts),
      );
      reply.code(204);
    },
  );

  const several = owner.extend({ layers: layerIds(config.limits) });
  app.put(
    '/scores/:id/owners',
    {
      schema: {
        summary: 'Claim, release or hand over several layers at once',
        params: inScore,
        body: several,
        response: DONE,
      },
    },
    async (request, reply) => {
      const parts = await partsForPlayer(services, request);
      await authorizer.change(request, WRITER, (change) =>
        assign(change, request.body.layers, request.body.user, parts),
      );
      reply.code(204);
    },
  );

  app.get(
    '/scores/:id/requests',
    { schema: { summary: 'Who has asked for which layer', params: inScore, response: { 200: z.array(layerRequest) } } },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      const rows = await store.db
        .selectFrom('requests')
        .selectAll()
        .where('score_id', '=', score.id)
        .orderBy('created_at')
        .execute();
      return rows.map(({ layer, user_id, created_at }) => ({
        layer,
        user: roster.person(user_id),
        createdAt: created_at,
      }));
    },
  );

  app.post(
    '/scores/:id/layers/:layer/requests',
    { schema: { summary: 'Ask the owner for a layer', params: inLayer, response: DONE } },
    async (request, reply) => {
      await authorizer.change(request, WRITER, async (change) => {
        const { layer } = request.params;
        const held = ownerOf(change, layer);
        if (held === change.user) throw new HttpError(409, 'This layer is yours already.');
        if (held === null) {
          const mayClaim = roleMay(change.role, 'editShared');
          throw new HttpError(
            409,
            mayClaim ? 'This layer is free to claim.' : 'This layer has no owner. An admin can give it to you.',
          );
        }
        const row = { score_id: change.score.id, layer, user_id: change.user, created_at: Date.now() };
        await change.tx
          .insertInto('requests')
          .values(row)
          .onConflict((it) => it.doNothing())
          .execute();
      });
      reply.code(204);
    },
  );

  app.delete(
    '/scores/:id/layers/:layer/requests/:user',
    { schema: { summary: 'Decline or withdraw a request', params: inLayer.extend({ user: id }), response: DONE } },
    async (request, reply) => {
      await authorizer.change(request, WRITER, async ({ tx, score, roster, user }) => {
        const { layer, user: asker } = request.params;
        const refusal = asker !== user && roster.whyNotWrite(user, layer);
        if (refusal) throw new HttpError(403, refusal.message);
        await tx
          .deleteFrom('requests')
          .where((it) => it.and({ score_id: score.id, layer, user_id: asker }))
          .execute();
      });
      reply.code(204);
    },
  );
}

import { LEAST_ROLE, roleMay, type Link } from '@tutti/sync';
import { z } from 'zod';
import { layersOf } from '../access/joining';
import { applyLostRights } from '../access/membership';
import { hashToken, newId, newToken } from '../access/secrets';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { publicUrlOf } from '../http/credentials';
import { countInScore } from '../storage/store';
import type { LinkRow } from '../storage/tables';
import { revokeCopies } from './copies';
import { checkExpiry, DONE, id, inScore, layerIds, linkRequest, role, time } from './schemas';
import type { Services } from './services';
import { mayCreateScores } from './users';

const ADMIN = { role: LEAST_ROLE.manage, topic: 'members' } as const;

const link = z.object({
  id: z.string(),
  role,
  layers: z.array(z.string()).readonly(),
  used: z.boolean(),
  copyForEach: z.boolean().optional(),
  createdAt: time,
  expiresAt: time.nullable(),
});
const made = link.extend({ token: z.string(), url: z.string() });

const describe = (row: LinkRow): Link => ({
  id: row.id,
  role: row.role,
  layers: layersOf(row),
  used: row.used === 1,
  ...(row.copy_for_each === 1 && { copyForEach: true }),
  createdAt: row.created_at,
  expiresAt: row.expires_at,
});

export function linkRoutes(app: App, services: Services): void {
  const { store, authorizer, config } = services;
  const body = linkRequest.extend({
    layers: layerIds(config.limits).default([]),
    copyForEach: z.boolean().default(false),
  });

  app.get(
    '/scores/:id/links',
    { schema: { summary: 'The links of a score', params: inScore, response: { 200: z.array(link) } } },
    async (request) => {
      const { score } = await authorizer.check(request, LEAST_ROLE.manage);
      return (
        await store.db.selectFrom('links').selectAll().where('score_id', '=', score.id).orderBy('created_at').execute()
      ).map(describe);
    },
  );

  app.post(
    '/scores/:id/links',
    { schema: { summary: 'Make a link', params: inScore, body, response: { 200: made } } },
    (request) =>
      authorizer.change(request, ADMIN, async ({ tx, score, roster, user }) => {
        const { role, layers, expiresAt, copyForEach } = request.body;
        if (layers.length > 0 && !roleMay(role, 'write'))
          throw new HttpError(400, 'Only a link for players or editors can give layers.');
        const unknown = layers.find((layer) => !roster.owners.has(layer));
        if (unknown) throw new HttpError(400, `The score has no layer with the id "${unknown}".`);
        checkExpiry(expiresAt);
        if (copyForEach && !mayCreateScores(request.caller.user, config))
          throw new HttpError(403, 'This server does not let you create scores, so your links cannot make copies.');
        if ((await countInScore(tx, 'links', score.id)) >= config.limits.links) {
          throw new HttpError(409, `A score can have at most ${config.limits.links} links.`);
        }
        const token = newToken();
        const row = {
          id: newId(),
          score_id: score.id,
          hash: hashToken(token),
          role,
          layers: JSON.stringify(layers),
          used: 0,
          copy_for_each: Number(copyForEach),
          user_id: user,
          created_at: Date.now(),
          expires_at: expiresAt,
        };
        await tx.insertInto('links').values(row).execute();
        return { ...describe(row), token, url: `${publicUrlOf(request, config)}/join/${token}` };
      }),
  );

  app.delete(
    '/scores/:id/links/:link',
    {
      schema: {
        summary: 'Revoke a link, and the access that it gave',
        params: inScore.extend({ link: id }),
        response: DONE,
      },
    },
    async (request, reply) => {
      const copies = await authorizer.change(request, ADMIN, async ({ tx, score }) => {
        const { link } = request.params;
        const { numDeletedRows } = await tx
          .deleteFrom('links')
          .where('score_id', '=', score.id)
          .where('id', '=', link)
          .executeTakeFirst();
        if (!numDeletedRows) throw new HttpError(404, 'The score has no such link.');
        await tx.deleteFrom('grants').where('score_id', '=', score.id).where('link_id', '=', link).execute();
        await applyLostRights(tx, score.id);
        return revokeCopies(tx, score.id, link);
      });
      await Promise.all(copies.map(authorizer.onChange));
      reply.code(204);
    },
  );
}

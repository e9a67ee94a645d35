import { LEAST_ROLE, roleMay, type Link } from '@tutti/sync';
import { z } from 'zod';
import { userOf } from '../access/caller';
import { givesLayers, join, layersOf, openLink } from '../access/joining';
import { applyLostRights } from '../access/membership';
import { hashToken, newId, newToken } from '../access/secrets';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { Cookies, publicUrlOf } from '../http/credentials';
import { countInScore } from '../storage/store';
import type { LinkRow } from '../storage/tables';
import { DONE, id, inScore, layerIds, role, time } from './schemas';
import type { Services } from './services';

const ADMIN = { role: LEAST_ROLE.manage, topic: 'members' } as const;

const link = z.object({
  id: z.string(),
  role,
  layers: z.array(z.string()).readonly(),
  used: z.boolean(),
  createdAt: time,
  expiresAt: time.nullable(),
});
const isoTime = z.iso.datetime({ offset: true }).transform(Date.parse);
const requestBody = z.object({
  role,
  expiresAt: z
    .union([time.int(), isoTime], 'Give milliseconds since 1970, or an ISO 8601 time.')
    .nullable()
    .default(null),
});
const made = link.extend({ token: z.string(), url: z.string() });
const byToken = z.object({ token: z.string().max(1000) });
const joined = z.object({ score: z.string(), role });
const invitation = joined.extend({ title: z.string(), from: z.string(), layers: z.array(z.string()) });

const describe = (row: LinkRow): Link => ({
  id: row.id,
  role: row.role,
  layers: layersOf(row),
  used: row.used === 1,
  createdAt: row.created_at,
  expiresAt: row.expires_at,
});

export function linkRoutes(app: App, services: Services): void {
  const { store, authorizer, scores, config } = services;
  const body = requestBody.extend({ layers: layerIds(config.limits).default([]) });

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
        const { role, layers, expiresAt } = request.body;
        if (layers.length > 0 && !roleMay(role, 'write'))
          throw new HttpError(400, 'Only a link for players or editors can give layers.');
        const unknown = layers.find((layer) => !roster.owners.has(layer));
        if (unknown) throw new HttpError(400, `The score has no layer with the id "${unknown}".`);
        if (expiresAt !== null && expiresAt <= Date.now())
          throw new HttpError(400, 'The expiry must be in the future.');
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
      await authorizer.change(request, ADMIN, async ({ tx, score }) => {
        const { link } = request.params;
        const { numDeletedRows } = await tx
          .deleteFrom('links')
          .where('score_id', '=', score.id)
          .where('id', '=', link)
          .executeTakeFirst();
        if (!numDeletedRows) throw new HttpError(404, 'The score has no such link.');
        await tx.deleteFrom('grants').where('score_id', '=', score.id).where('link_id', '=', link).execute();
        await applyLostRights(tx, score.id);
      });
      reply.code(204);
    },
  );

  app.post(
    '/invitation',
    { schema: { summary: 'What a link offers', body: byToken, response: { 200: invitation } } },
    async ({ caller, body }) => {
      const { link, title, roster } = await openLink(store.db, body.token, caller.user?.id);
      const offered = givesLayers(link, caller.user?.id) ? layersOf(link) : [];
      const all = offered.length > 0 ? (await scores.outline(link.score_id)).layers : [];
      const layers = all.filter((layer) => offered.includes(layer.id)).map(({ name }) => name);
      return { score: link.score_id, role: link.role, title, from: roster.person(link.user_id).name, layers };
    },
  );

  app.post(
    '/join',
    { schema: { summary: 'Join a score by a link', body: byToken, response: { 200: joined } } },
    async ({ caller, body }, reply) => {
      if (!caller.user) {
        const { link } = await openLink(store.db, body.token, undefined);
        if (link.role === 'view') {
          new Cookies(reply, config).keepLink(body.token);
          return { score: link.score_id, role: link.role };
        }
      }
      return join(services, body.token, userOf(caller).id);
    },
  );
}

import type { Invitation } from '@tutti/sync';
import { z } from 'zod';
import { userOf } from '../access/caller';
import { givesLayers, holderOf, join, layersOf, openLink } from '../access/joining';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { Cookies } from '../http/credentials';
import { joinCopy } from './copies';
import { groupInvitation, joinGroup, openGroupLink } from './group-links';
import { role, token } from './schemas';
import type { Services } from './services';

const names = z.array(z.string()).readonly();
const joinedScore = z.object({ score: z.string(), role });
const joinedGroup = z.object({ group: z.string(), role });
const offer = { title: z.string(), from: z.string() };
const invitation = z.union([
  joinedScore.extend({
    ...offer,
    layers: names,
    copyForEach: z.boolean().optional(),
    taken: z.object({ by: z.string(), layers: names }).optional(),
  }),
  joinedGroup.extend(offer),
]);

async function scoreInvitation({ store, scores }: Services, token: string, user?: string): Promise<Invitation> {
  const { link, title, roster } = await openLink(store.db, token, user);
  const holder = holderOf(link, roster, user);
  const ids = holder || givesLayers(link, user) ? layersOf(link) : [];
  const all = ids.length > 0 ? (await scores.outline(link.score_id)).layers : [];
  const layers = all.filter((layer) => ids.includes(layer.id)).map(({ name }) => name);
  return {
    score: link.score_id,
    role: link.role,
    title,
    from: roster.person(link.user_id).name,
    layers: holder ? [] : layers,
    ...(link.copy_for_each === 1 && { copyForEach: true }),
    ...(holder && { taken: { by: roster.person(holder).name, layers } }),
  };
}

export function joinRoutes(app: App, services: Services): void {
  const { store, config } = services;

  app.post(
    '/invitation',
    { schema: { summary: 'What a link offers', body: z.object({ token }), response: { 200: invitation } } },
    async ({ caller, body }) => {
      const groupLink = await openGroupLink(store.db, body.token, caller.user?.id);
      return groupLink ? groupInvitation(store.db, groupLink) : scoreInvitation(services, body.token, caller.user?.id);
    },
  );

  const body = z.object({
    token,
    unlessTaken: z
      .boolean()
      .default(false)
      .describe("Answer 409 to a newcomer whose part's link somebody else has used."),
  });
  app.post(
    '/join',
    {
      schema: {
        summary: 'Join a score or a group by a link',
        body,
        response: { 200: z.union([joinedScore, joinedGroup]) },
      },
    },
    async ({ caller, body }, reply) => {
      const user = caller.user?.id;
      const groupLink = await openGroupLink(store.db, body.token, user);
      if (groupLink) return joinGroup(services, groupLink.group_id, body.token, userOf(caller).id);
      const { link, roster } = await openLink(store.db, body.token, user);
      if (link.copy_for_each) return joinCopy(services, link, body.token, userOf(caller).id);
      if (!user && link.role === 'view') {
        new Cookies(reply, config).keepLink(body.token);
        return { score: link.score_id, role: link.role };
      }
      const holder = body.unlessTaken && !roster.roleOfUser(user) && holderOf(link, roster, user);
      if (holder) throw new HttpError(409, `${roster.person(holder).name} has already joined by this link.`);
      return join(services, body.token, userOf(caller).id);
    },
  );
}

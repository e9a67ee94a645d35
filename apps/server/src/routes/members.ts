import type { Role } from '@tutti/sync';
import { z } from 'zod';
import { changeRole, applyLostRights, removeGrants } from '../access/membership';
import { Roster } from '../access/roster';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { DONE, id, inScore, person, role } from './schemas';
import type { Services } from './services';

const params = inScore.extend({ user: id });

const THROUGH_GROUP = 'This access comes from a group. It ends when the member or the score leaves the group.';

function roleOfMember(roster: Roster, user: string): Role {
  const held = roster.roleOfUser(user);
  if (!held) throw new HttpError(404, 'The score has no such member.');
  return held;
}

export function memberRoutes(app: App, { authorizer }: Services): void {
  app.get(
    '/scores/:id/members',
    {
      schema: {
        summary: 'Who has access',
        params: inScore,
        response: { 200: z.array(person.extend({ role, plays: z.string().optional() })) },
      },
    },
    async (request) => (await authorizer.check(request)).roster.members,
  );

  app.put(
    '/scores/:id/members/:user',
    { schema: { summary: "Change a member's role", params, body: z.object({ role }), response: DONE } },
    async (request, reply) => {
      await authorizer.change(request, { role: 'admin', topic: 'members' }, async ({ tx, score, roster }) => {
        const { user } = request.params;
        await changeRole(tx, score.id, user, roleOfMember(roster, user), request.body.role);
        await applyLostRights(tx, score.id);
      });
      reply.code(204);
    },
  );

  app.delete(
    '/scores/:id/members/:user',
    { schema: { summary: 'Remove a member, or leave', params, response: DONE } },
    async (request, reply) => {
      const { user } = request.params;
      const requirement = { role: user === request.caller.user?.id ? 'view' : 'admin', topic: 'members' } as const;
      await authorizer.change(request, requirement, async ({ tx, score, roster }) => {
        roleOfMember(roster, user);
        await removeGrants(tx, score.id, user);
        if ((await Roster.read(tx, score.id)).roleOfUser(user)) throw new HttpError(409, THROUGH_GROUP);
        await applyLostRights(tx, score.id);
      });
      reply.code(204);
    },
  );
}

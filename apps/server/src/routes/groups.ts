import { LEAST_ROLE, LONGEST_NAME, roleMay, type Role } from '@tutti/sync';
import { z } from 'zod';
import { NO_SUCH_SCORE } from '../access/authorizer';
import { userOf } from '../access/caller';
import { authorizeInGroup, findMembership, type GroupChange } from '../access/group-authorizer';
import {
  changeGroupRole,
  checkRoomForGroup,
  deleteGroup,
  grantInGroup,
  removeFromGroup,
  setPlays,
} from '../access/group-membership';
import { checkGroupSize, settleScores, share, unshare } from '../access/group-shares';
import { Roster } from '../access/roster';
import { newId } from '../access/secrets';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { CREATED, DONE, id, inGroup, listName, named, role, singleLineText } from './schemas';
import type { Services } from './services';
import { mayCreateScores } from './users';

const naming = z.object({ name: listName });
const member = named.extend({ role, plays: z.string() });
const details = member.extend({ members: z.array(member), scores: z.array(z.string()) });
const ofMember = inGroup.extend({ user: id });
const ofScore = inGroup.extend({ score: id });
const memberChange = z
  .object({ role: role.optional(), plays: singleLineText(LONGEST_NAME).optional() })
  .refine((change) => change.role ?? change.plays !== undefined, { message: 'Give a role, or plays.', path: ['role'] });

async function roleOfMember({ tx, group }: GroupChange, user: string): Promise<Role> {
  const found = await findMembership(tx, group.id, user);
  if (!found) throw new HttpError(404, 'The group has no such member.');
  return found.role;
}

export function groupRoutes(app: App, { store, groups, config }: Services): void {
  app.get('/groups', { schema: { summary: 'My groups', response: { 200: z.array(member) } } }, ({ caller }) =>
    store.db
      .selectFrom('group_members')
      .innerJoin('groups', 'groups.id', 'group_members.group_id')
      .select(['id', 'name', 'role', 'plays'])
      .where('user_id', '=', userOf(caller).id)
      .orderBy('groups.created_at')
      .execute(),
  );

  app.post(
    '/groups',
    { schema: { summary: 'Create a group', body: naming, response: CREATED } },
    ({ caller, body }) => {
      const user = userOf(caller);
      if (!mayCreateScores(user, config)) throw new HttpError(403, 'This server does not let you create groups.');
      return store.transaction(async (tx) => {
        await checkRoomForGroup(tx, user.id, config.limits);
        const group = { id: newId(), name: body.name, created_at: Date.now() };
        await tx.insertInto('groups').values(group).execute();
        await grantInGroup({ tx, group, lockScores: () => Promise.resolve() }, user.id, 'admin');
        return { id: group.id };
      });
    },
  );

  app.get(
    '/groups/:group',
    { schema: { summary: 'A group, its members and its scores', params: inGroup, response: { 200: details } } },
    async (request) => {
      const { group, role, plays } = await groups.check(request);
      const members = await store.db
        .selectFrom('group_members')
        .innerJoin('users', 'users.id', 'group_members.user_id')
        .select(['id', 'name', 'role', 'plays'])
        .where('group_id', '=', group.id)
        .orderBy('position')
        .execute();
      const scores = await store.db
        .selectFrom('group_scores')
        .innerJoin('scores', 'scores.id', 'group_scores.score_id')
        .select('id')
        .where('group_id', '=', group.id)
        .where('trashed_at', 'is', null)
        .orderBy('created_at')
        .execute();
      return { id: group.id, name: group.name, role, plays, members, scores: scores.map((score) => score.id) };
    },
  );

  app.patch(
    '/groups/:group',
    { schema: { summary: 'Rename a group', params: inGroup, body: naming, response: DONE } },
    async (request, reply) => {
      await groups.change(request, LEAST_ROLE.manage, ({ tx, group }) =>
        tx.updateTable('groups').set(request.body).where('id', '=', group.id).execute(),
      );
      reply.code(204);
    },
  );

  app.delete(
    '/groups/:group',
    { schema: { summary: 'Delete a group, and end the access that it gave', params: inGroup, response: DONE } },
    async (request, reply) => {
      await groups.change(request, LEAST_ROLE.manage, (change) => deleteGroup(change, change.user));
      reply.code(204);
    },
  );

  app.put(
    '/groups/:group/scores/:score',
    {
      schema: { summary: "Share a score with a group's members, present and future", params: ofScore, response: DONE },
    },
    async (request, reply) => {
      const { score } = request.params;
      await groups.change(request, LEAST_ROLE.keepLibrary, async (change) => {
        const { tx, group, user } = change;
        await change.lockScores([score]);
        const held = (await Roster.read(tx, score)).roleOfUser(user);
        if (!held) throw new HttpError(404, NO_SUCH_SCORE);
        if (!roleMay(held, 'manage')) throw new HttpError(403, 'Only an admin of a score can add it to a group.');
        const { numInsertedOrUpdatedRows: isNew } = await tx
          .insertInto('group_scores')
          .values({ group_id: group.id, score_id: score })
          .onConflict((it) => it.doNothing())
          .executeTakeFirst();
        if (!isNew) return;
        await checkGroupSize(change, config.limits);
        await share(change, { score });
      });
      reply.code(204);
    },
  );

  app.delete(
    '/groups/:group/scores/:score',
    { schema: { summary: 'Take a score out of a group', params: ofScore, response: DONE } },
    async (request, reply) => {
      const { score } = request.params;
      const user = userOf(request.caller).id;
      // A score's admin can take it back even after leaving the group.
      await groups.changeUnchecked(request.params.group, async (change) => {
        const { tx, group } = change;
        await change.lockScores([score]);
        const { numDeletedRows: wasThere } = await tx
          .deleteFrom('group_scores')
          .where((it) => it.and({ group_id: group.id, score_id: score }))
          .executeTakeFirst();
        if (!wasThere || !roleMay((await Roster.read(tx, score)).roleOfUser(user), 'manage'))
          await authorizeInGroup(tx, request, LEAST_ROLE.manage);
        if (!wasThere) throw new HttpError(404, 'The group has no such score.');
        await unshare(change, [score]);
        await settleScores(change, [score], user);
      });
      reply.code(204);
    },
  );

  app.put(
    '/groups/:group/members/:user',
    {
      schema: {
        summary: "Change a member's role, or what they play",
        params: ofMember,
        body: memberChange,
        response: DONE,
      },
    },
    async (request, reply) => {
      const { params, body, caller } = request;
      const least = params.user === caller.user?.id && !body.role ? 'view' : LEAST_ROLE.manage;
      await groups.change(request, least, async (change) => {
        const held = await roleOfMember(change, params.user);
        if (body.role) await changeGroupRole(change, params.user, held, body.role);
        if (body.plays !== undefined) await setPlays(change, params.user, body.plays);
      });
      reply.code(204);
    },
  );

  app.delete(
    '/groups/:group/members/:user',
    { schema: { summary: 'Remove a member from a group, or leave it', params: ofMember, response: DONE } },
    async (request, reply) => {
      const { user } = request.params;
      await groups.change(request, user === request.caller.user?.id ? 'view' : LEAST_ROLE.manage, async (change) => {
        await roleOfMember(change, user);
        await removeFromGroup(change, user);
      });
      reply.code(204);
    },
  );
}

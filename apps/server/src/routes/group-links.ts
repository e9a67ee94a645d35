import { LEAST_ROLE, type GroupInvitation, type GroupLink, type JoinedGroup } from '@tutti/sync';
import { z } from 'zod';
import { findMembership } from '../access/group-authorizer';
import { applyGrants, checkRoomForGroup, grantDirectly, grantInGroup } from '../access/group-membership';
import { checkGroupSize } from '../access/group-shares';
import { EXPIRED, NO_SUCH_LINK } from '../access/joining';
import { hasExpired } from '../access/roster';
import { hashToken, newId, newToken } from '../access/secrets';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { publicUrlOf } from '../http/credentials';
import { countRows } from '../storage/store';
import type { GroupLinkRow, Queries } from '../storage/tables';
import { checkExpiry, DONE, id, inGroup, linkRequest, role, time } from './schemas';
import type { Services } from './services';

const link = z.object({ id: z.string(), role, createdAt: time, expiresAt: time.nullable() });
const made = link.extend({ token: z.string(), url: z.string() });

const describe = (row: GroupLinkRow): GroupLink => ({
  id: row.id,
  role: row.role,
  createdAt: row.created_at,
  expiresAt: row.expires_at,
});

/** Undefined if the token is no group's. Throws if it has expired, except for a member who uses it as a bookmark. */
export async function openGroupLink(db: Queries, token: string, user = ''): Promise<GroupLinkRow | undefined> {
  const found = await db.selectFrom('group_links').selectAll().where('hash', '=', hashToken(token)).executeTakeFirst();
  if (found && hasExpired(found.expires_at) && !(await findMembership(db, found.group_id, user)))
    throw new HttpError(410, EXPIRED);
  return found;
}

export const groupInvitation = (db: Queries, { id }: GroupLinkRow): Promise<GroupInvitation> =>
  db
    .selectFrom('group_links')
    .innerJoin('groups', 'groups.id', 'group_links.group_id')
    .innerJoin('users', 'users.id', 'group_links.user_id')
    .select(['groups.id as group', 'role', 'groups.name as title', 'users.name as from'])
    .where('group_links.id', '=', id)
    .executeTakeFirstOrThrow(() => new HttpError(404, NO_SUCH_LINK));

export function joinGroup(
  { groups, config }: Services,
  group: string,
  token: string,
  user: string,
): Promise<JoinedGroup> {
  return groups.changeUnchecked(group, async (change) => {
    // Read again under the group's lock, since it may have been revoked meanwhile.
    const found = await openGroupLink(change.tx, token, user);
    if (!found) throw new HttpError(404, NO_SUCH_LINK);
    const isNew = !(await findMembership(change.tx, group, user));
    if (isNew) await checkRoomForGroup(change.tx, user, config.limits);
    if (isNew) await checkGroupSize(change, config.limits, { newMembers: 1 });
    if (!hasExpired(found.expires_at)) await grantInGroup(change, user, found.role, found.id);
    return { group, role: (await findMembership(change.tx, group, user))?.role ?? found.role };
  });
}

export function groupLinkRoutes(app: App, { store, groups, config }: Services): void {
  app.get(
    '/groups/:group/links',
    { schema: { summary: 'The links of a group', params: inGroup, response: { 200: z.array(link) } } },
    async (request) => {
      const { group } = await groups.check(request, LEAST_ROLE.manage);
      const links = store.db.selectFrom('group_links').selectAll().where('group_id', '=', group.id);
      return (await links.orderBy('created_at').execute()).map(describe);
    },
  );

  app.post(
    '/groups/:group/links',
    { schema: { summary: 'Make a link to join a group', params: inGroup, body: linkRequest, response: { 200: made } } },
    (request) =>
      groups.change(request, LEAST_ROLE.manage, async ({ tx, group, user }) => {
        const { role, expiresAt } = request.body;
        checkExpiry(expiresAt);
        if ((await countRows(tx.selectFrom('group_links').where('group_id', '=', group.id))) >= config.limits.links)
          throw new HttpError(409, `A group can have at most ${config.limits.links} links.`);
        const token = newToken();
        const row = {
          id: newId(),
          group_id: group.id,
          hash: hashToken(token),
          role,
          user_id: user,
          created_at: Date.now(),
          expires_at: expiresAt,
        };
        await tx.insertInto('group_links').values(row).execute();
        return { ...describe(row), token, url: `${publicUrlOf(request, config)}/join/${token}` };
      }),
  );

  app.delete(
    '/groups/:group/links/:link',
    {
      schema: {
        summary: "Revoke a group's link, and the access that it gave unless its members are kept",
        params: inGroup.extend({ link: id }),
        querystring: z.object({ keepMembers: z.enum(['true', 'false']).optional() }),
        response: DONE,
      },
    },
    async (request, reply) => {
      await groups.change(request, LEAST_ROLE.manage, async (change) => {
        const { tx, group } = change;
        const { numDeletedRows } = await tx
          .deleteFrom('group_links')
          .where((it) => it.and({ group_id: group.id, id: request.params.link }))
          .executeTakeFirst();
        if (!numDeletedRows) throw new HttpError(404, 'The group has no such link.');
        const given = { group_id: group.id, link_id: request.params.link };
        const grants = await tx
          .selectFrom('group_grants')
          .selectAll()
          .where((it) => it.and(given))
          .execute();
        if (request.query.keepMembers === 'true')
          for (const { user_id, role } of grants) await grantDirectly(change, user_id, role);
        await tx
          .deleteFrom('group_grants')
          .where((it) => it.and(given))
          .execute();
        await applyGrants(
          change,
          grants.map(({ user_id }) => user_id),
        );
      });
      reply.code(204);
    },
  );
}

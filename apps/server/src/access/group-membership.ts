// Changes to who is in a group. As in a score, a member's role is the highest of their grants.
import { atLeast, ROLES, type Role } from '@tutti/sync';
import { HttpError } from '../base/errors';
import type { Limits } from '../base/limits';
import { countRows } from '../storage/store';
import type { Queries } from '../storage/tables';
import { findMembership, type GroupChange } from './group-authorizer';
import { scoreIdsOf, settleScores, share, sharePlays, unshare } from './group-shares';
import { NO_LINK } from './membership';

export async function groupIdsOf(db: Queries, user: string): Promise<string[]> {
  const rows = await db.selectFrom('group_members').select('group_id').where('user_id', '=', user).execute();
  return rows.map(({ group_id }) => group_id);
}

export async function checkRoomForGroup(db: Queries, user: string, { groupsPerUser }: Limits): Promise<void> {
  if ((await countRows(db.selectFrom('group_members').where('user_id', '=', user))) >= groupsPerUser)
    throw new HttpError(409, `You can be in at most ${groupsPerUser} groups.`);
}

/** The admin who joined first. Throws if there is none. */
async function firstAdmin({ tx, group }: GroupChange): Promise<string> {
  const admin = await tx
    .selectFrom('group_members')
    .select('user_id')
    .where('group_id', '=', group.id)
    .where('role', '=', 'admin')
    .orderBy('position')
    .executeTakeFirst();
  if (!admin) throw new HttpError(409, 'A group needs an admin. Make somebody else one first.');
  return admin.user_id;
}

/** Brings one member's row and scores in line with their grants. Gives whether they lost anything. */
async function followGrants(change: GroupChange, user: string): Promise<boolean> {
  const { tx, group } = change;
  const key = { group_id: group.id, user_id: user };
  const grants = await tx
    .selectFrom('group_grants')
    .select('role')
    .where((it) => it.and(key))
    .execute();
  const role = ROLES.findLast((each) => grants.some((grant) => grant.role === each));
  const before = (await findMembership(tx, group.id, user))?.role;
  if (role === before) return false;
  if (role) {
    const position = tx
      .selectFrom('group_members')
      .select((it) => it(it.fn.coalesce(it.fn.max('position'), it.lit(0)), '+', 1).as('next'))
      .where('group_id', '=', group.id);
    await tx
      .insertInto('group_members')
      .values({ ...key, role, plays: '', position })
      .onConflict((it) => it.columns(['group_id', 'user_id']).doUpdateSet({ role }))
      .execute();
    await share(change, { user });
  } else {
    await tx
      .deleteFrom('group_members')
      .where((it) => it.and(key))
      .execute();
    await unshare(change, await scoreIdsOf(tx, group.id), user);
  }
  return before !== undefined && !atLeast(role, before);
}

/** Call it after changing these users' rows in `group_grants`. */
export async function applyGrants(change: GroupChange, users: readonly string[]): Promise<void> {
  let hasLoss = false;
  for (const user of users) hasLoss = (await followGrants(change, user)) || hasLoss;
  if (hasLoss) await settleScores(change, await scoreIdsOf(change.tx, change.group.id), await firstAdmin(change));
}

/** A second visit by the same link changes nothing, so it does not undo an admin's lowering of the role. */
export async function grantInGroup(change: GroupChange, user: string, role: Role, link = NO_LINK): Promise<void> {
  await change.tx
    .insertInto('group_grants')
    .values({ group_id: change.group.id, user_id: user, link_id: link, role })
    .onConflict((it) => it.doNothing())
    .execute();
  await applyGrants(change, [user]);
}

/** Lets a member keep a role whatever becomes of the links that they came by. It never lowers one. */
export async function grantDirectly(change: GroupChange, user: string, role: Role): Promise<void> {
  await change.tx
    .insertInto('group_grants')
    .values({ group_id: change.group.id, user_id: user, link_id: NO_LINK, role })
    .onConflict((it) =>
      it
        .columns(['group_id', 'user_id', 'link_id'])
        .doUpdateSet({ role })
        .where('group_grants.role', 'in', ROLES.slice(0, ROLES.indexOf(role) + 1)),
    )
    .execute();
  await applyGrants(change, [user]);
}

/** A lowered role still ends with the link that gave it. A raised one outlives the link. */
export async function changeGroupRole(change: GroupChange, user: string, from: Role, to: Role): Promise<void> {
  if (!atLeast(from, to)) return grantDirectly(change, user, to);
  await change.tx
    .updateTable('group_grants')
    .set({ role: to })
    .where((it) => it.and({ group_id: change.group.id, user_id: user }))
    .where('role', 'in', ROLES.slice(ROLES.indexOf(to)))
    .execute();
  await applyGrants(change, [user]);
}

export async function setPlays(change: GroupChange, user: string, plays: string): Promise<void> {
  const { tx, group } = change;
  await tx
    .updateTable('group_members')
    .set({ plays })
    .where((it) => it.and({ group_id: group.id, user_id: user }))
    .execute();
  await change.lockScores(await scoreIdsOf(tx, group.id));
  await sharePlays(change, { user }, { cleared: true });
}

export async function removeFromGroup(change: GroupChange, user: string): Promise<void> {
  await change.tx
    .deleteFrom('group_grants')
    .where((it) => it.and({ group_id: change.group.id, user_id: user }))
    .execute();
  await applyGrants(change, [user]);
}

/** `heir` becomes the admin of any score that had one only through the group. */
export async function deleteGroup(change: GroupChange, heir: string): Promise<void> {
  const scores = await scoreIdsOf(change.tx, change.group.id);
  await unshare(change, scores);
  await settleScores(change, scores, heir);
  await change.tx.deleteFrom('groups').where('id', '=', change.group.id).execute();
}

/** Gives `to` the roles that `from` has in the group, with what they play and the links that they made. */
export async function copyMembership(change: GroupChange, from: string, to: string): Promise<void> {
  const { tx, group } = change;
  const theirs = { group_id: group.id, user_id: from };
  for (const { role, link_id } of await tx
    .selectFrom('group_grants')
    .selectAll()
    .where((it) => it.and(theirs))
    .execute())
    await (link_id === NO_LINK ? grantDirectly(change, to, role) : grantInGroup(change, to, role, link_id));
  await tx
    .updateTable('group_links')
    .set({ user_id: to })
    .where((it) => it.and(theirs))
    .execute();
  const plays = (await findMembership(tx, group.id, from))?.plays;
  if (plays && !(await findMembership(tx, group.id, to))?.plays) await setPlays(change, to, plays);
}

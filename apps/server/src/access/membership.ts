// Changes to who is in a score. Call each inside `Store.withScore`, which locks the score.
import { atLeast, roleMay, ROLES, type Role } from '@tutti/sync';
import { HttpError } from '../base/errors';
import { inChunks, type Store } from '../storage/store';
import type { Queries } from '../storage/tables';
import { Roster } from './roster';

/** The `link_id` of a role that was granted directly. */
export const NO_LINK = '';

/** The `link_id` of a role that a group gave starts with this. No link's id has a colon. */
export const GROUP_KEY_PREFIX = 'group:';
export const groupKey = (group: string): string => GROUP_KEY_PREFIX + group;

/**
 * Locks many scores for a change of members, and marks them so that their rooms notice. Everybody locks in the order of
 * the ids, so no two transactions wait for each other.
 */
export async function lockMembers(store: Store, tx: Queries, scores: readonly string[]): Promise<void> {
  for (const ids of inChunks(scores.toSorted())) {
    const inOrder = tx.selectFrom('scores').select('id').where('id', 'in', ids).orderBy(store.inByteOrder('id'));
    await store.locking(inOrder).execute();
    await markMembersChanged(tx, ids);
  }
}

export async function markMembersChanged(tx: Queries, scores: readonly string[]): Promise<void> {
  await tx
    .updateTable('scores')
    .set((it) => ({ members_revision: it('members_revision', '+', 1) }))
    .where('id', 'in', scores)
    .execute();
}

/** Adds a user to a score's members, with the next colour. It gives no role: `grant` does. */
async function addMember(tx: Queries, score: string, user: string): Promise<void> {
  const color = tx.selectFrom('members').select(tx.fn.countAll<number>().as('count')).where('score_id', '=', score);
  // What was there before they came is no news.
  const row = tx.selectFrom('scores').where('id', '=', score);
  const seen = { seen_head: row.select('head'), seen_comments: row.select('comments_revision') };
  await tx
    .insertInto('members')
    .values({ score_id: score, user_id: user, color, ...seen })
    .onConflict((it) => it.doNothing())
    .execute();
}

/** A second visit by the same link changes nothing, so it does not undo an admin's lowering of the role. */
export async function grant(tx: Queries, score: string, user: string, role: Role, link = NO_LINK): Promise<void> {
  await addMember(tx, score, user);
  await tx
    .insertInto('grants')
    .values({ score_id: score, user_id: user, link_id: link, role })
    .onConflict((it) => it.doNothing())
    .execute();
}

/** Takes away a user's roles in a score, except those that groups gave. */
export async function removeGrants(tx: Queries, score: string, user: string): Promise<void> {
  await tx
    .deleteFrom('grants')
    .where('score_id', '=', score)
    .where('user_id', '=', user)
    .where('link_id', 'not like', `${GROUP_KEY_PREFIX}%`)
    .execute();
}

/** A lowered role still ends with the link that gave it. A raised one is granted directly, and outlives the link. */
export async function changeRole(tx: Queries, score: string, user: string, from: Role, to: Role): Promise<void> {
  const grants = tx.updateTable('grants').set({ role: to }).where('score_id', '=', score).where('user_id', '=', user);
  if (atLeast(from, to)) {
    await grants.where('role', 'in', ROLES.slice(ROLES.indexOf(to))).execute();
  } else {
    await grant(tx, score, user, to);
    await grants.where('link_id', '=', NO_LINK).execute();
  }
}

export async function setOwner(
  tx: Queries,
  score: string,
  layers: readonly string[],
  user: string | null,
): Promise<void> {
  if (layers.length === 0) return;
  await tx
    .updateTable('layers')
    .set({ user_id: user })
    .where('score_id', '=', score)
    .where('id', 'in', layers)
    .execute();
  // Those who asked for a layer go on waiting for its new owner, unless it is now theirs or free.
  const requests = tx.deleteFrom('requests').where('score_id', '=', score).where('layer', 'in', layers);
  await (user === null ? requests : requests.where('user_id', '=', user)).execute();
}

/** After rights were taken away: an admin must be left, and whoever may no longer write gives up their layers. */
export async function applyLostRights(tx: Queries, score: string): Promise<void> {
  const { members, owners } = await Roster.read(tx, score);
  if (!members.some(({ role }) => role === 'admin')) {
    throw new HttpError(409, 'A score needs an admin. Make somebody else one first.');
  }
  const writers = members.filter(({ role }) => roleMay(role, 'write')).map(({ id }) => id);
  const orphans = [...owners].filter(([, owner]) => owner && !writers.includes(owner)).map(([layer]) => layer);
  await setOwner(tx, score, orphans, null);
  await tx.deleteFrom('requests').where('score_id', '=', score).where('user_id', 'not in', writers).execute();
  const remaining = members.map(({ id }) => id);
  await tx.deleteFrom('seat_requests').where('score_id', '=', score).where('user_id', 'not in', remaining).execute();
}

const TABLES_WITH_USER = ['layers', 'links', 'writers', 'comments', 'suggestions', 'copies'] as const;

/** Gives an account all that a guest had in a score, but for what groups gave. The log goes on naming the guest. */
export async function transferToAccount(tx: Queries, score: string, guest: string, account: string): Promise<void> {
  const grants = await tx
    .selectFrom('grants')
    .selectAll()
    .where('score_id', '=', score)
    .where('user_id', '=', guest)
    .where('link_id', 'not like', `${GROUP_KEY_PREFIX}%`)
    .execute();
  await addMember(tx, score, account);
  for (const { role, link_id } of grants) await grant(tx, score, account, role, link_id);
  const direct = grants.find(({ link_id }) => link_id === NO_LINK);
  const held = (await Roster.read(tx, score)).roleOfUser(account);
  if (direct && held && !atLeast(held, direct.role)) await changeRole(tx, score, account, held, direct.role);
  for (const table of TABLES_WITH_USER) {
    await tx
      .updateTable(table)
      .set({ user_id: account })
      .where('score_id', '=', score)
      .where('user_id', '=', guest)
      .execute();
  }
  await removeGrants(tx, score, guest);
  await applyLostRights(tx, score);
}

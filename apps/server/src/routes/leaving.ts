// Deleting an account. Nobody else loses anything by it: what is shared passes to the member who is next in line.
import { ROLES, type Role } from '@tutti/sync';
import { z } from 'zod';
import { userOf } from '../access/caller';
import type { GroupChange } from '../access/group-authorizer';
import { deleteGroup, grantDirectly, groupIdsOf, removeFromGroup } from '../access/group-membership';
import { applyLostRights, changeRole } from '../access/membership';
import { deletePrivateRows } from '../access/private-rows';
import { Roster } from '../access/roster';
import type { App } from '../http/app';
import { Cookies } from '../http/credentials';
import type { Queries } from '../storage/tables';
import { DONE, password } from './schemas';
import type { Services } from './services';
import { updateScoresOf } from './users';

/** The row stays, with nothing personal in it, since comments and versions refer to it. */
const DELETED_USER = { name: 'Deleted user', username: null, password: null, email: null };

interface Member {
  readonly id: string;
  readonly role: Role;
}

/** Of the others, the first to have joined among those with the highest role. */
const nextInLine = (members: readonly Member[], user: string): Member | undefined =>
  members.filter(({ id }) => id !== user).toSorted((a, b) => ROLES.indexOf(b.role) - ROLES.indexOf(a.role))[0];

async function leaveGroup(change: GroupChange, user: string): Promise<void> {
  const members = await change.tx
    .selectFrom('group_members')
    .select(['user_id as id', 'role'])
    .where('group_id', '=', change.group.id)
    .orderBy('position')
    .execute();
  const heir = nextInLine(members, user);
  if (!heir) return deleteGroup(change, user);
  if (heir.role !== 'admin') await grantDirectly(change, heir.id, 'admin');
  await removeFromGroup(change, user);
}

async function leaveScore(tx: Queries, score: string, user: string): Promise<void> {
  const heir = nextInLine((await Roster.read(tx, score)).members, user);
  if (!heir) return void (await tx.deleteFrom('scores').where('id', '=', score).execute());
  if (heir.role !== 'admin') await changeRole(tx, score, heir.id, heir.role, 'admin');
  const mine = { score_id: score, user_id: user };
  await tx
    .deleteFrom('grants')
    .where((it) => it.and(mine))
    .execute();
  await tx
    .updateTable('members')
    .set({ plays: '' })
    .where((it) => it.and(mine))
    .execute();
  await applyLostRights(tx, score);
}

export function leavingRoutes(app: App, services: Services): void {
  const { store, groups, passwords, config } = services;

  app.delete(
    '/me',
    {
      schema: {
        summary: 'Delete my account, and the scores that nobody else has',
        body: z.object({ password: password.optional() }).nullish(),
        response: DONE,
      },
    },
    async ({ caller, body, ip }, reply) => {
      const who = userOf(caller);
      await passwords.confirm(ip, who, body?.password);
      // The sessions go last, so that a request that fails halfway can be made again.
      for (const id of await groupIdsOf(store.db, who.id))
        await groups.changeUnchecked(id, (change) => leaveGroup(change, who.id));
      await updateScoresOf(services, who.id, (tx, score) => leaveScore(tx, score, who.id));
      await store.transaction(async (tx) => {
        await tx.updateTable('users').set(DELETED_USER).where('id', '=', who.id).execute();
        await deletePrivateRows(tx, who.id);
      });
      await updateScoresOf(services, who.id);
      new Cookies(reply, config).clear();
      reply.code(204);
    },
  );
}

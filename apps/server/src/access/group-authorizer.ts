import { atLeast, type Role } from '@tutti/sync';
import { HttpError } from '../base/errors';
import type { Store } from '../storage/store';
import type { GroupRow, Queries } from '../storage/tables';
import { userOf, type Caller } from './caller';
import { lockMembers } from './membership';

/** A stranger gets the same answer as for a group that does not exist. */
const NO_SUCH_GROUP = 'There is no such group, or you are not in it.';

/** A transaction in which a group is locked. */
export interface GroupChange {
  readonly tx: Queries;
  readonly group: GroupRow;
  /** Call it before changing who has these scores. Their open pages hear of it after the commit. */
  readonly lockScores: (scores: readonly string[]) => Promise<void>;
}

interface Membership {
  readonly user: string;
  readonly role: Role;
  readonly plays: string;
}

interface Request {
  readonly caller: Caller;
  readonly params: { readonly group: string };
}

const selectGroup = (db: Queries, id: string) => db.selectFrom('groups').selectAll().where('id', '=', id);

export const findMembership = (db: Queries, group: string, user: string): Promise<Membership | undefined> =>
  db
    .selectFrom('group_members')
    .select(['user_id as user', 'role', 'plays'])
    .where('group_id', '=', group)
    .where('user_id', '=', user)
    .executeTakeFirst();

export async function authorizeInGroup(db: Queries, { caller, params }: Request, least: Role): Promise<Membership> {
  const member = await findMembership(db, params.group, userOf(caller).id);
  if (!member) throw new HttpError(404, NO_SUCH_GROUP);
  if (!atLeast(member.role, least))
    throw new HttpError(403, `Only an ${least === 'admin' ? 'admin' : 'editor'} of this group can do that.`);
  return member;
}

/** Routes reach a group through this, as they reach a score through the `Authorizer`. */
export class GroupAuthorizer {
  constructor(
    private readonly store: Store,
    private readonly onScoreChange: (score: string) => Promise<void>,
  ) {}

  /** For a request that only reads. Throws an `HttpError` unless the caller has at least this role. */
  async check(request: Request, least: Role = 'view'): Promise<Membership & { readonly group: GroupRow }> {
    const member = await authorizeInGroup(this.store.db, request, least);
    const group = await selectGroup(this.store.db, request.params.group).executeTakeFirst();
    if (!group) throw new HttpError(404, NO_SUCH_GROUP);
    return { ...member, group };
  }

  /** For a request that writes. The role is checked in the transaction that runs `work`. */
  change<T>(request: Request, least: Role, work: (change: GroupChange & Membership) => Promise<T>): Promise<T> {
    userOf(request.caller);
    return this.changeUnchecked(request.params.group, async (change) =>
      work({ ...change, ...(await authorizeInGroup(change.tx, request, least)) }),
    );
  }

  /** As `change`, but checks no role: for a user who is joining, or leaving the server. */
  async changeUnchecked<T>(id: string, work: (change: GroupChange) => Promise<T>): Promise<T> {
    const changed = new Set<string>();
    const result = await this.store.transaction(async (tx) => {
      const group = await this.store.locking(selectGroup(tx, id)).executeTakeFirst();
      if (!group) throw new HttpError(404, NO_SUCH_GROUP);
      const lockScores = async (scores: readonly string[]): Promise<void> => {
        const unlocked = scores.filter((score) => !changed.has(score));
        for (const score of unlocked) changed.add(score);
        await lockMembers(this.store, tx, unlocked);
      };
      return work({ tx, group, lockScores });
    });
    await Promise.all([...changed].map(this.onScoreChange));
    return result;
  }
}

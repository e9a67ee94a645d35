import { atLeast, type Role, type Topic } from '@tutti/sync';
import { sql } from 'kysely';
import { Failure } from '../failure';
import type { Store } from '../storage/store';
import type { Queries, ScoreRow } from '../storage/tables';
import { NOT_SIGNED_IN, userOf, type Caller } from './caller';
import { Roster } from './roster';

/** A stranger gets the same answer as for a score that does not exist. */
export const NO_SUCH_SCORE = 'There is no such score, or you have no access to it.';
export const TRASHED = 'This score is in the trash.';

const NEEDS: Record<Role, string> = {
  view: NO_SUCH_SCORE,
  comment: 'You may view this score, but not comment on it.',
  edit: 'Only an editor of this score can do that.',
  admin: 'Only an admin of this score can do that.',
};

interface Visit {
  readonly score: ScoreRow;
  readonly roster: Roster;
  readonly role: Role;
}

export interface Change extends Visit {
  readonly tx: Queries;
  readonly user: string;
}

interface Request {
  readonly caller: Caller;
  readonly params: { readonly id: string };
}

interface Need {
  readonly role: Role;
  /** What open pages should fetch again. */
  readonly topic: Topic;
  readonly inTrash?: boolean;
}

async function admit(
  db: Queries,
  score: ScoreRow | undefined,
  caller: Caller,
  least: Role,
  inTrash = false,
): Promise<Visit> {
  const roster = score && (await Roster.read(db, score.id));
  const role = roster?.roleOf(caller);
  if (!score || !roster || !role) throw caller.user ? new Failure(404, NO_SUCH_SCORE) : new Failure(401, NOT_SIGNED_IN);
  if (!inTrash && score.trashed_at !== null) throw new Failure(410, TRASHED);
  if (!atLeast(role, least)) throw new Failure(403, NEEDS[least]);
  if (inTrash && score.trashed_at === null) throw new Failure(409, 'This score is not in the trash.');
  return { score, roster, role };
}

/** The one way from a request to a score. It checks the caller's role, and tells open pages of a change. */
export class Gate {
  constructor(
    private readonly store: Store,
    private readonly onChange: (score: string) => Promise<void>,
  ) {}

  async visit({ caller, params }: Request, least: Role = 'view'): Promise<Visit> {
    return admit(this.store.db, await this.store.findScore(params.id), caller, least);
  }

  /** The role is checked in the transaction that makes the change. */
  change<T>({ caller, params }: Request, need: Need, work: (change: Change) => Promise<T>): Promise<T> {
    return this.changeUnchecked(params.id, need.topic, async (tx, score) => {
      const visit = await admit(tx, score, caller, need.role, need.inTrash);
      return work({ ...visit, tx, user: userOf(caller).id });
    });
  }

  /** For those who have no role yet, or act on themselves alone. */
  async changeUnchecked<T>(
    id: string,
    topic: Topic,
    work: (tx: Queries, score: ScoreRow | undefined) => Promise<T>,
  ): Promise<T> {
    const column = `${topic}_revision` as const;
    const result = await this.store.withScore(id, async (tx, score) => {
      const done = await work(tx, score);
      await tx
        .updateTable('scores')
        .set(column, sql<number>`${sql.ref(column)} + 1`)
        .where('id', '=', id)
        .execute();
      return done;
    });
    await this.onChange(id);
    return result;
  }
}

import { atLeast, type Role, type Topic } from '@tutti/sync';
import { sql } from 'kysely';
import { HttpError } from '../base/errors';
import type { Store } from '../storage/store';
import type { Queries, ScoreRow } from '../storage/tables';
import { NOT_SIGNED_IN, userOf, type Caller } from './caller';
import { Roster } from './roster';

/** A stranger gets the same answer as for a score that does not exist. */
export const NO_SUCH_SCORE = 'There is no such score, or you have no access to it.';
export const TRASHED = 'This score is in the trash.';

const ROLE_TOO_LOW: Record<Role, string> = {
  view: NO_SUCH_SCORE,
  comment: 'You may view this score, but not comment on it.',
  play: 'Only a player or an editor of this score can do that.',
  edit: 'Only an editor of this score can do that.',
  admin: 'Only an admin of this score can do that.',
};

interface Authorized {
  readonly score: ScoreRow;
  readonly roster: Roster;
  readonly role: Role;
}

export interface AuthorizedChange extends Authorized {
  readonly tx: Queries;
  readonly user: string;
}

interface Request {
  readonly caller: Caller;
  readonly params: { readonly id: string };
}

interface Requirement {
  readonly role: Role;
  /** What open pages should fetch again. */
  readonly topic: Topic;
  readonly inTrash?: boolean;
}

async function authorize(
  db: Queries,
  score: ScoreRow | undefined,
  caller: Caller,
  least: Role,
  inTrash = false,
): Promise<Authorized> {
  const roster = score && (await Roster.read(db, score.id));
  const role = roster?.roleOf(caller);
  if (!score || !roster || !role)
    throw caller.user ? new HttpError(404, NO_SUCH_SCORE) : new HttpError(401, NOT_SIGNED_IN);
  if (!inTrash && score.trashed_at !== null) throw new HttpError(410, TRASHED);
  if (!atLeast(role, least)) throw new HttpError(403, ROLE_TOO_LOW[least]);
  if (inTrash && score.trashed_at === null) throw new HttpError(409, 'This score is not in the trash.');
  return { score, roster, role };
}

/** Routes reach a score through this. It checks the caller's role, and tells open pages of a change. */
export class Authorizer {
  constructor(
    private readonly store: Store,
    /** Has the score's open pages, on every server, read their rights again. */
    readonly onChange: (score: string) => Promise<void>,
  ) {}

  /** For a request that only reads. Throws an `HttpError` unless the caller has at least this role. */
  async check({ caller, params }: Request, least: Role = 'view'): Promise<Authorized> {
    return authorize(this.store.db, await this.store.findScore(params.id), caller, least);
  }

  /** For a request that writes. The role is checked in the transaction that runs `work`, so it cannot end in between. */
  change<T>(
    { caller, params }: Request,
    requirement: Requirement,
    work: (change: AuthorizedChange) => Promise<T>,
  ): Promise<T> {
    return this.changeUnchecked(params.id, requirement.topic, async (tx, score) => {
      const authorized = await authorize(tx, score, caller, requirement.role, requirement.inTrash);
      return work({ ...authorized, tx, user: userOf(caller).id });
    });
  }

  /** As `change`, but no open page hears of it: for what is the caller's alone. */
  changeQuietly<T>(
    { caller, params }: Request,
    least: Role,
    work: (change: AuthorizedChange) => Promise<T>,
  ): Promise<T> {
    return this.store.withScore(params.id, async (tx, score) =>
      work({ ...(await authorize(tx, score, caller, least)), tx, user: userOf(caller).id }),
    );
  }

  /** Has the score's open pages fetch a topic again. */
  announce(id: string, topic: Topic): Promise<void> {
    return this.changeUnchecked(id, topic, () => Promise.resolve());
  }

  /** As `change`, but checks no role: for a user who is joining, or whose own name or sessions have changed. */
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

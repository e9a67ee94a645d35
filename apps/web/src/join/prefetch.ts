import { contextsOf } from '@tutti/score';
import { ApiError, type GroupInvitation, type Invitation } from '@tutti/sync';
import { api } from '../api';
import { connectScore } from '../offline/connect-score';
import { groupPath, navigate, scorePath } from '../route';

const UNAUTHORIZED = 401;
const CONFLICT = 409;

/** Starts a request before the component that needs its result is rendered. */
class Prefetcher<Result> {
  readonly #started = new Map<string, Promise<Result>>();

  constructor(private readonly work: (name: string) => Promise<Result>) {}

  start(name: string): void {
    const result = this.work(name);
    // The caller of `take` handles a failure.
    result.catch(() => undefined);
    this.#started.set(name, result);
  }

  /** Gives the request that was started, once. Otherwise it starts a new one. */
  take(name: string): Promise<Result> {
    const started = this.#started.get(name);
    this.#started.delete(name);
    return started ?? this.work(name);
  }
}

/** Connects to a score by its id, and reads its music as soon as that has arrived. */
export const scorePrefetcher = new Prefetcher(async (id) => {
  const score = await connectScore(id);
  const read = (): void => void contextsOf(score.document.score);
  score.connection.whenLoaded().then(read, () => undefined);
  return score;
});

export async function joinByLink(token: string, { unlessTaken = false } = {}): Promise<undefined> {
  const joined = await api.followLink(token, { unlessTaken });
  if ('group' in joined) return void navigate(groupPath(joined.group), { replace: true });
  const { score } = joined;
  scorePrefetcher.start(score);
  navigate(scorePath(score) + location.search + location.hash, { replace: true });
}

/** Joins by a link's token and goes there. Without a name, or if the link's part is taken, it gives the invitation instead. */
export const joinPrefetcher = new Prefetcher(async (token): Promise<Invitation | GroupInvitation | undefined> => {
  try {
    return await joinByLink(token, { unlessTaken: true });
  } catch (error) {
    if (!(error instanceof ApiError) || ![UNAUTHORIZED, CONFLICT].includes(error.status)) throw error;
    const invitation = await api.previewLink(token);
    if (error.status === UNAUTHORIZED || 'taken' in invitation) return invitation;
    throw error;
  }
});

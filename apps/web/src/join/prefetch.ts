import { contextsOf } from '@tutti/score';
import { ApiError, type Invitation } from '@tutti/sync';
import { api } from '../api';
import { connectScore } from '../offline/connect-score';
import { navigate, scorePath } from '../route';

const UNAUTHORIZED = 401;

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

export async function joinByLink(token: string): Promise<undefined> {
  const { score } = await api.join(token);
  scorePrefetcher.start(score);
  navigate(scorePath(score) + location.search + location.hash, { replace: true });
}

/** Joins by a link's token and goes to the score. For a visitor without a name it gives the invitation instead. */
export const joinPrefetcher = new Prefetcher(async (token): Promise<Invitation | undefined> => {
  try {
    return await joinByLink(token);
  } catch (error) {
    if (error instanceof ApiError && error.status === UNAUTHORIZED) return api.invitation(token);
    throw error;
  }
});

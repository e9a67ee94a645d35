import { contextsOf } from '@tutti/score';
import { ApiError, type Invitation } from '@tutti/sync';
import { api } from '../api';
import { openScore } from '../offline/connect-score';
import { navigate, scorePath } from '../route';

const UNAUTHORIZED = 401;

/** Work that may start before the component that needs it is there. */
class HeadStart<Result> {
  readonly #started = new Map<string, Promise<Result>>();

  constructor(private readonly work: (name: string) => Promise<Result>) {}

  start(name: string): void {
    const result = this.work(name);
    // A failure is for whoever takes it.
    result.catch(() => undefined);
    this.#started.set(name, result);
  }

  /** The work that was started, once, and otherwise new work. */
  take(name: string): Promise<Result> {
    const started = this.#started.get(name);
    this.#started.delete(name);
    return started ?? this.work(name);
  }
}

/** By a score's id. Its music is read as soon as it is here. */
export const opening = new HeadStart(async (id) => {
  const score = await openScore(id);
  const read = (): void => void contextsOf(score.document.score);
  score.connection.whenLoaded().then(read, () => undefined);
  return score;
});

export async function enter(token: string): Promise<undefined> {
  const { score } = await api.join(token);
  opening.start(score);
  navigate(scorePath(score) + location.search + location.hash, { replace: true });
}

/** By a link's token. It goes straight to the score if it can, and otherwise gives what the form for a name shows. */
export const joining = new HeadStart(async (token): Promise<Invitation | undefined> => {
  try {
    return await enter(token);
  } catch (error) {
    if (error instanceof ApiError && error.status === UNAUTHORIZED) return api.invitation(token);
    throw error;
  }
});

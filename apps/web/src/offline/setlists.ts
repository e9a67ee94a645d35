import { ApiError, type Setlist } from '@tutti/sync';
import { api } from '../api';
import { libraryApi } from '../library-api';
import { readSetting, writeSetting } from '../local-settings';
import { connectScore } from './connect-score';
import { keepThreads } from './stored-comments';
import { fetchPencilMarks } from './stored-pencil';

/** Signing out clears it, as it does every setting with a dot in its name. */
const SETTING = 'library.setlists';
/** On a poor network, the stored setlist is used after this long. */
const NETWORK_WAIT_MS = 2500;
/** Each has a socket, and a whole score in memory. */
const STORED_AT_ONCE = 3;

function isSetlist(value: unknown): value is Setlist {
  const { id, name, plays, scores } = Object(value) as Setlist;
  const texts = Array.isArray(scores) ? (scores as Setlist['scores']).flatMap((each) => [each?.id, each?.title]) : [0];
  return [id, name, plays, ...texts].every((text) => typeof text === 'string');
}

/** My setlists as the server last gave them. */
export function storedSetlists(): Setlist[] {
  const stored = readSetting(SETTING);
  return Array.isArray(stored) ? stored.filter(isSetlist) : [];
}

export const keepSetlists = (setlists: readonly Setlist[]): void => void writeSetting(SETTING, setlists);

export const isServerAway = (error: unknown): boolean =>
  error instanceof ApiError && (error.status === 0 || error.status >= 500);

/** From the server, or from the device if the server is away or slow. */
export function fetchSetlist(id: string): Promise<Setlist> {
  const stored = storedSetlists().find((each) => each.id === id);
  const fetched = libraryApi.setlist(id).then((setlist) => {
    keepSetlists([...storedSetlists().filter((each) => each.id !== id), setlist]);
    return setlist;
  });
  if (!stored) return fetched;
  return new Promise((resolve, reject) => {
    setTimeout(() => resolve(stored), NETWORK_WAIT_MS);
    fetched.then(resolve, (error: Error) => (isServerAway(error) ? resolve(stored) : reject(error)));
  });
}

async function storeScore({ id, title }: Setlist['scores'][number]): Promise<void> {
  const score = await connectScore(id);
  const { connection, device, localData, close } = score;
  const problem = await new Promise<string | undefined>((resolve) =>
    connection.subscribe(() => {
      const { loaded, ended, status } = connection.state;
      if (loaded || ended || status === 'offline')
        resolve(loaded ? undefined : (ended?.message ?? 'The server cannot be reached.'));
    }),
  );
  const fetchNotes = (): Promise<unknown> =>
    Promise.all([fetchPencilMarks(score), api.threads(id).then((threads) => keepThreads(localData, threads))]);
  await (problem ? close() : fetchNotes().finally(close));
  if (problem ?? !device.state.isKept)
    throw new Error(`“${title}” was not stored. ${problem ?? device.state.trouble ?? ''}`);
}

/** Brings the device's copy of each score up to date. `onProgress` gets a number from 0 to 1. */
export async function storeSetlist(
  { scores }: Setlist,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<void> {
  const waiting = [...new Map(scores.map((score) => [score.id, score])).values()];
  const count = waiting.length;
  let stored = 0;
  async function work(): Promise<void> {
    for (let next = waiting.shift(); next && !signal.aborted; next = waiting.shift()) {
      await storeScore(next);
      onProgress(++stored / count);
    }
  }
  await Promise.all(Array.from({ length: STORED_AT_ONCE }, work));
}

import type { Setlist } from '@tutti/sync';
import { useEffect } from 'react';
import { describeTrouble, storedScores, type StoredScore } from '../offline/database';
import { storedSetlists } from '../offline/setlists';
import { Store, useSource } from '../store';
import { messageOf, notifyFailure } from '../ui/notices';
import { fetchHome, listScores, type Home, type ListedScore } from './my-scores';

/** All that the home page shows. It outlives the page, so going from one list to another shows the next at once. */
interface Library {
  /** Undefined until the server has answered, and null while it cannot be reached. */
  readonly home: Home | null | undefined;
  readonly stored: readonly StoredScore[];
  readonly scores: readonly ListedScore[];
  readonly setlists: readonly Setlist[];
  /** How many times the server is being asked. Until that is 0, something missing may just be new. */
  readonly pending: number;
  readonly serverProblem?: string;
  readonly deviceProblem?: string;
}

const library = new Store<Library>({ home: undefined, stored: [], scores: [], setlists: [], pending: 0 });

export const useLibrary = (): Library => useSource(library);

function change(changes: Partial<Library>): void {
  const next = { ...library.state, ...changes };
  const { home, stored, serverProblem } = next;
  const scores = home === undefined && !serverProblem ? [] : listScores(home?.scores ?? [], stored);
  library.set({ ...next, scores, setlists: home === null ? storedSetlists() : (home?.setlists ?? []) });
}

export const readDevice = (): Promise<void> =>
  storedScores().then(
    (stored) => change({ stored, deviceProblem: undefined }),
    (error: unknown) => change({ deviceProblem: describeTrouble(error) }),
  );

let latest = 0;

/** Asks the server and the device again. It resolves with the server's answer, since a browser's storage may hang. */
export async function refreshLibrary(): Promise<void> {
  const request = ++latest;
  library.update({ pending: library.state.pending + 1 });
  void readDevice();
  const answer = await fetchHome().then(
    (home) => ({ home, serverProblem: undefined }),
    (error: unknown) => ({ serverProblem: messageOf(error) }),
  );
  change({ ...(request === latest && answer), pending: library.state.pending - 1 });
}

/** A handler for a button that changes the library. */
export const changing = (work: () => Promise<unknown>) => (): void =>
  void work().catch(notifyFailure).then(refreshLibrary);

/** Calls `reload` every so often while the page is in view, and not at all without `everyMs`. */
export function usePolling(reload: () => unknown, everyMs: number | undefined): void {
  useEffect(() => {
    const timer = everyMs && setInterval(() => document.hidden || reload(), everyMs);
    return () => clearInterval(timer);
  }, [reload, everyMs]);
}

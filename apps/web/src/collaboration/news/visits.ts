import type { LastVisit, Person } from '@tutti/sync';
import { rehearsalApi } from '../../library-api';
import { storedSetting } from '../../local-settings';
import { featureState } from '../../open-score/feature';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';

/** What happens before my eyes is marked as seen this much later, and when I leave. */
const SEEN_DELAY_MS = 20_000;

function readVisit(stored: unknown): LastVisit | null {
  const { since, head, changedBy } = Object(stored) as LastVisit;
  const isPerson = (person: Person): boolean => typeof person?.id === 'string' && typeof person.name === 'string';
  const isWhole =
    Number.isSafeInteger(since) && Number.isSafeInteger(head) && Array.isArray(changedBy) && changedBy.every(isPerson);
  return isWhole ? { since, head, changedBy } : null;
}

/** The changes that I was away for. The device keeps them until I dismiss them, through a reload or a time on the stand. */
export const missedOf = featureState(({ id }) => storedSetting(`missed.${id}`, readVisit));

/** Tells the server what I have seen, and learns from it what I have missed. */
export function recordVisits(workspace: Workspace, signal: AbortSignal): void {
  const { id, connection, document: score } = workspace;
  const missed = missedOf(workspace);
  /** The page is connected and in sight, so I see what happens. */
  let isWatching = false;
  let timer: number | undefined;

  function onArrival(visit: LastVisit): void {
    if (visit.changedBy.length === 0) return;
    const people = [...(missed.state?.changedBy ?? []), ...visit.changedBy];
    const changedBy = [...new Map(people.map((person) => [person.id, person])).values()];
    missed.set({ since: missed.state?.since ?? visit.since, head: visit.head, changedBy });
  }

  function flush(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    rehearsalApi.markSeen(id).catch(() => undefined);
  }

  const onActivity = (): void => void (isWatching && (timer ??= window.setTimeout(flush, SEEN_DELAY_MS)));

  function check(): void {
    const { access, loaded, status, ended } = connection.state;
    const isConnected = !!access?.user && loaded && status !== 'offline' && !ended;
    const was = isWatching;
    isWatching = isConnected && !document.hidden;
    // If this fails, it all stays unread.
    if (isWatching && !was) rehearsalApi.markSeen(id).then(onArrival, () => undefined);
    if (isWatching || !was) return;
    if (isConnected) return flush();
    clearTimeout(timer);
    timer = undefined;
  }

  document.addEventListener('visibilitychange', check, { signal });
  addEventListener('pagehide', flush, { signal });
  stopOnAbort(
    signal,
    connection.subscribe(check),
    connection.on('changed', onActivity),
    score.onChange(onActivity),
    flush,
  );
  check();
}

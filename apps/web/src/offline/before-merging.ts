// The score as this device had it is kept before edits that were made offline merge with others'.
import type { Score } from '@tutti/score';
import { scoreOf, type DocumentUpdate } from '@tutti/sync';
import type { LocalData } from './connected-score';

const PREFIX = 'before-merging/';
const MOST_KEPT = 3;

/** When each was kept, the latest first. */
export const timesBeforeMerging = (localData: LocalData['state']): number[] =>
  Object.keys(localData)
    .flatMap((name) => (name.startsWith(PREFIX) && localData[name] ? Number(name.slice(PREFIX.length)) : []))
    .sort((a, b) => b - a);

/** Returns the time under which it is kept. */
export function keepBeforeMerging(localData: LocalData, updates: readonly DocumentUpdate[]): number {
  const time = Date.now();
  const dropped = timesBeforeMerging(localData.state).slice(MOST_KEPT - 1);
  // An update may be a view of a whole message, all of which the browser would store.
  const kept = updates.map(({ document, update }) => ({ document, update: update.slice() }));
  localData.update({ ...Object.fromEntries(dropped.map((old) => [PREFIX + old, undefined])), [PREFIX + time]: kept });
  return time;
}

export function scoreBeforeMerging(localData: LocalData, time: number): Score {
  const kept = localData.state[PREFIX + time];
  if (!Array.isArray(kept)) throw new Error('This version is no longer on the device.');
  return scoreOf(kept as DocumentUpdate[]);
}

// A merge can happen before the page is ready to tell of it, or on the home page. So the news waits on the device.
import type { SharedNotice } from '@tutti/document';
import { keepBeforeMerging } from './before-merging';
import type { ConnectedScore, LocalData } from './connected-score';

const PREFIX = 'merge-news/';

/** What a merge has done: one of this device's, or somebody else's. */
export interface MergeNews {
  readonly isOwn: boolean;
  readonly notices: readonly SharedNotice[];
  /** The time under which the device has kept the score from before. */
  readonly keptAt?: number;
}

export function keepMergeNews({ connection, localData }: ConnectedScore): void {
  let count = 0;
  const add = (news: MergeNews): void => localData.update({ [`${PREFIX}${Date.now()}-${count++}`]: news });
  connection.on('notices', (notices) => add({ isOwn: false, notices }));
  connection.on('merged', ({ notices, before }) => {
    const keptAt = before && keepBeforeMerging(localData, before);
    if (notices.length > 0) add({ isOwn: true, notices, keptAt });
  });
}

/** The news that has not been told, which is then forgotten. */
export function takeMergeNews(localData: LocalData): MergeNews[] {
  const waiting = Object.entries(localData.state).filter(([name, value]) => name.startsWith(PREFIX) && value);
  if (waiting.length > 0) localData.update(Object.fromEntries(waiting.map(([name]) => [name, undefined])));
  return waiting.map(([, news]) => news as MergeNews).filter(({ notices }) => Array.isArray(notices));
}

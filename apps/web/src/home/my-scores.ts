import { ApiError, type Me, type ScoreSummary } from '@tutti/sync';
import { api } from '../api';
import { connectScore } from '../offline/connect-score';
import { storedScores, type StoredScore } from '../offline/database';

/** A score in the list, whether the server has named it, the device has it, or both. */
export interface ListedScore extends Pick<ScoreSummary, 'id' | 'title' | 'composer' | 'parts' | 'changedAt'> {
  readonly onServer?: ScoreSummary;
  readonly onDevice?: StoredScore;
}

export interface Home extends Me {
  readonly scores: readonly ScoreSummary[];
}

/** Null if the server cannot be reached. */
export async function fetchHome(): Promise<Home | null> {
  try {
    const me = await api.me();
    return { ...me, scores: me.user ? await api.scores() : [] };
  } catch (error) {
    if (error instanceof ApiError && (error.status === 0 || error.status >= 500)) return null;
    throw error;
  }
}

export function listScores(remote: readonly ScoreSummary[], stored: readonly StoredScore[]): ListedScore[] {
  const listed = new Map<string, ListedScore>(stored.map((each) => [each.id, { ...each, onDevice: each }]));
  for (const each of remote) listed.set(each.id, { ...listed.get(each.id), ...each, onServer: each });
  return [...listed.values()].sort((a, b) => b.changedAt - a.changedAt);
}

/** Sends what was written offline in scores that are not open. Returns whether there was any. */
export async function sendUnsaved({ scores }: Home): Promise<boolean> {
  const stored = await storedScores().catch(() => []);
  const unsaved = stored.filter(
    ({ id, isUnsaved }) => isUnsaved && scores.some((each) => each.id === id && !each.trashed),
  );
  for (const { id } of unsaved) await (await connectScore(id)).close();
  return unsaved.length > 0;
}

import type { Folder, GroupSummary, Me, ScoreSummary, Setlist } from '@tutti/sync';
import { api } from '../api';
import { libraryApi } from '../library-api';
import { connectScore } from '../offline/connect-score';
import { storedScores, type StoredScore } from '../offline/database';
import { isServerAway, keepSetlists } from '../offline/setlists';

/** A score in the list, whether the server has named it, the device has it, or both. */
export interface ListedScore extends Pick<ScoreSummary, 'id' | 'title' | 'composer' | 'parts' | 'changedAt'> {
  readonly onServer?: ScoreSummary;
  readonly onDevice?: StoredScore;
}

export interface Home extends Me {
  readonly scores: readonly ScoreSummary[];
  readonly groups: readonly GroupSummary[];
  readonly folders: readonly Folder[];
  readonly setlists: readonly Setlist[];
}

/** Null if the server cannot be reached. */
export async function fetchHome(): Promise<Home | null> {
  try {
    const me = await api.me();
    if (!me.user) return { ...me, scores: [], groups: [], folders: [], setlists: [] };
    const [scores, groups, folders, setlists] = await Promise.all([
      api.scores(),
      libraryApi.groups(),
      libraryApi.folders(),
      libraryApi.setlists(),
    ]);
    keepSetlists(setlists);
    return { ...me, scores, groups, folders, setlists };
  } catch (error) {
    if (isServerAway(error)) return null;
    throw error;
  }
}

export function listScores(remote: readonly ScoreSummary[], stored: readonly StoredScore[]): ListedScore[] {
  const listed = new Map<string, ListedScore>(stored.map((each) => [each.id, { ...each, onDevice: each }]));
  for (const each of remote) {
    const { id, title, composer, parts, changedAt } = each;
    listed.set(id, { id, title, composer, parts, changedAt, onServer: each, onDevice: listed.get(id)?.onDevice });
  }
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

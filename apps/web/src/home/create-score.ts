import { readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import type { Score } from '@tutti/score';
import { api } from '../api';
import { navigate, scorePath } from '../route';
import { handOver } from '../workspace/hand-over';

/** Stores a score, or a `.tutti` file, as a new one on the server, and goes there. */
export async function createAndOpen(source: Score | Uint8Array): Promise<void> {
  const file = source instanceof Uint8Array ? source : writeTutti(ScoreDocument.fromScore(source));
  const { id } = await api.createScore(file);
  handOver(id, readTutti(file));
  navigate(scorePath(id));
}

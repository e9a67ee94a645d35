import { readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { contextsOf, type Score } from '@tutti/score';
import { api } from '../api';
import { rememberJustCreated } from '../offline/just-created';
import { navigate, scorePath } from '../route';
import { notifyFailure } from '../ui/notices';
import { destination } from './destination';

/** Reads the music while the server checks and stores it. The pause lets the request leave first. */
async function readMeanwhile(file: Uint8Array): Promise<ScoreDocument> {
  await new Promise((resolve) => setTimeout(resolve));
  const document = readTutti(file);
  contextsOf(document.score);
  return document;
}

/** Stores a score, or a `.tutti` file, as a new one on the server, and goes there. */
export async function createAndOpen(source: Score | Uint8Array): Promise<void> {
  const file = source instanceof Uint8Array ? source : writeTutti(ScoreDocument.fromScore(source));
  const into = destination.state;
  const [{ id }, document] = await Promise.all([api.createScore(file), readMeanwhile(file)]);
  await into?.add(id).catch(notifyFailure);
  rememberJustCreated(id, document);
  navigate(scorePath(id));
}

import { FORMAT_VERSION, formatVersionOf, STRUCTURE, type ScoreDocument } from '@tutti/document';
import * as Y from 'yjs';
import { grant } from '../access/membership';
import { newId } from '../access/secrets';
import { HttpError } from '../base/errors';
import { tooManyLayersMessage, type Limits } from '../base/limits';
import { describeBytes } from '../base/units';
import { appendToLog, writeSnapshot, type DocumentStates } from '../storage/log';
import { inChunks } from '../storage/store';
import type { Queries } from '../storage/tables';
import { summaryOf } from './outline';
import { stateOf } from './stored-document';
import { hasGap, readUpdate } from './update-check';
import { markVersion } from './versions';

/** What a new score starts with. */
export interface NewScore {
  readonly states: DocumentStates;
  readonly summary: ReturnType<typeof summaryOf>;
}

/** An uploaded document passes the same check as an edit. */
export function newScoreFrom(document: ScoreDocument): NewScore {
  const states = new Map(Array.from(document.documents, ([name, doc]) => [name, stateOf(doc)]));
  for (const [name, state] of states) {
    const update = readUpdate(state.update);
    if (
      !update.isWellFormed ||
      hasGap(update, new Y.Doc()) ||
      (formatVersionOf(document.open(name)) ?? 0) > FORMAT_VERSION
    ) {
      throw new HttpError(400, 'This Tutti file holds data that a score cannot have.');
    }
  }
  return { states, summary: summaryOf(document.score) };
}

export function retitle(document: ScoreDocument, title: string): void {
  const { score } = document;
  document.commit({ ...score, credits: { ...score.credits, title } }, { undoable: false });
}

export const bytesOf = ({ states }: NewScore): number =>
  [...states.values()].reduce((sum, { update }) => sum + update.length, 0);

export function checkSize({ states }: NewScore, limits: Limits): void {
  const sizes = Array.from(states.values(), ({ update }) => update.length);
  if (states.size - 1 > limits.layers) throw new HttpError(413, tooManyLayersMessage(limits));
  if (Math.max(...sizes) > limits.documentBytes || sizes.reduce((a, b) => a + b) > limits.scoreBytes) {
    const [score, layer] = [limits.scoreBytes, limits.documentBytes].map(describeBytes);
    throw new HttpError(413, `A score can hold at most ${score}, and one layer ${layer}.`);
  }
}

/** Stores a new score with `user` as its admin, and gives its id. */
export async function createScore(tx: Queries, user: string, { states, summary }: NewScore): Promise<string> {
  const id = newId();
  const now = Date.now();
  const head = states.size;
  const revisions = {
    members_revision: 0,
    comments_revision: 0,
    suggestions_revision: 0,
    versions_revision: 0,
    pencil_revision: 0,
    call_revision: 0,
  };
  const times = { created_at: now, changed_at: now, unversioned_at: null, trashed_at: null };
  await tx
    .insertInto('scores')
    .values({ id, ...summary, format: FORMAT_VERSION, head, ...times, ...revisions })
    .execute();
  await grant(tx, id, user, 'admin');
  await appendToLog(
    tx,
    id,
    0,
    Array.from(states, ([document, { update }]) => ({ document, user, update })),
  );
  await writeSnapshot(tx, id, head, states);
  await markVersion(tx, id, head);

  const layers = [...states.keys()]
    .filter((name) => name !== STRUCTURE)
    .map((name) => ({ score_id: id, id: name, user_id: null }));
  const writers = [...states].flatMap(([document, { vector }]) =>
    Array.from(Y.decodeStateVector(vector).keys(), (client) => ({ score_id: id, document, client, user_id: user })),
  );
  for (const rows of inChunks(layers)) await tx.insertInto('layers').values(rows).execute();
  for (const rows of inChunks(writers)) await tx.insertInto('writers').values(rows).execute();
  return id;
}

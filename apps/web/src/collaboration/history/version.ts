import { Authorship, authorsOfChanges, readTutti, ScoreDocument } from '@tutti/document';
import type { Score } from '@tutti/score';
import type { Person } from '@tutti/sync';
import { api } from '../../api';

export interface ShownVersion {
  readonly id: number;
  readonly score: Score;
  /** What has changed since the version before. The first version has no changes. */
  readonly authorship: Authorship<Person>;
}

const fromBase64 = (text: string): Uint8Array => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

export async function fetchVersion(score: string, id: number): Promise<ShownVersion> {
  const { since, steps } = await api.versionChanges(score, id);
  const document = since > 0 ? readTutti(await api.versionFile(score, since)) : new ScoreDocument();
  const authorship = authorsOfChanges(
    document,
    steps.map((step) => ({ ...step, update: fromBase64(step.update) })),
  );
  return { id, score: document.score, authorship: since > 0 ? authorship : new Authorship() };
}

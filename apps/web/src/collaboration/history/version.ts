import { Authorship, authorsOfChanges, readTutti, ScoreDocument } from '@tutti/document';
import type { Score } from '@tutti/score';
import type { Person } from '@tutti/sync';
import { api } from '../../api';

export interface ShownVersion {
  readonly id: number;
  readonly score: Score;
  /** What has changed since the version that it is compared with. The first version has no changes. */
  readonly authorship: Authorship<Person>;
}

const fromBase64 = (text: string): Uint8Array => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

interface Comparison {
  /** An earlier version to compare with, in place of the one before. */
  readonly since?: number;
  /** A user whose changes are not coloured. */
  readonly except?: string;
}

export async function fetchVersion(score: string, id: number, comparison: Comparison = {}): Promise<ShownVersion> {
  const { since, steps } = await api.versionChanges(score, id, comparison.since);
  const document = since > 0 ? readTutti(await api.versionFile(score, since)) : new ScoreDocument();
  const authorship = authorsOfChanges(
    document,
    steps.map((step) => ({
      ...step,
      author: step.author.id === comparison.except ? undefined : step.author,
      update: fromBase64(step.update),
    })),
  );
  return { id, score: document.score, authorship: since > 0 ? authorship : new Authorship() };
}

import { applyRevision, scopesChangedBy, unpackRevision, WHOLE_SCORE, type Scope } from '@tutti/document';
import { HttpError } from '../base/errors';
import { outlineOf, type Outline } from './outline';
import { assemble, type ScoreUpdates } from './score-updates';

/** What a proposal would do to a score as it is now. */
export interface ProposalEffect {
  readonly scopes: readonly Scope[];
  /** As it is before, since that says whose the scopes are. */
  readonly instrumentation: Outline['instrumentation'];
  /** One for each document that it writes. */
  readonly updates: ReadonlyMap<string, Uint8Array>;
}

/** `change` is JSON. It throws an `HttpError` if that cannot be read, or can no longer be applied whole. */
export function effectOfProposal({ updates, change }: { updates: ScoreUpdates; change: string }): ProposalEffect {
  const revision = unpackRevision(WHOLE_SCORE, JSON.parse(change));
  if (!revision) throw new HttpError(400, 'A proposal needs the score before and after, as .tutti files in base64.');
  const document = assemble(updates);
  const before = document.score;
  const { score, obstacle } = applyRevision(before, revision);
  if (obstacle) throw new HttpError(409, `The proposal can no longer be applied whole. ${obstacle}`);
  const written = new Map<string, Uint8Array>();
  document.onUpdate((name, update) => written.set(name, update));
  try {
    document.commitShared(score);
  } catch (error) {
    throw error instanceof RangeError ? new HttpError(409, error.message) : error;
  }
  const scopes = scopesChangedBy(before, document.score);
  return { scopes, instrumentation: outlineOf(before).instrumentation, updates: written };
}

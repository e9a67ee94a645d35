import { applyRevision, type Revision } from '@tutti/document';
import { api } from '../../api';
import { whyNotChange } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { notifyFailure } from '../../ui/notices';

/** Makes a suggestion my own edit. Undoing that opens the suggestion again, and redoing it accepts it again. */
export async function accept(workspace: Workspace, id: string, revision: Revision): Promise<void> {
  const { id: score, document } = workspace;
  const reason = whyNotChange(workspace, applyRevision(document.score, revision).score);
  if (reason) throw new Error(reason);
  // The server first: it knows whether the suggestion is still open, and whether I may still decide it.
  await api.decideSuggestion(score, id, 'accepted');
  const note = { suggestion: id };
  try {
    document.commit(applyRevision(document.score, revision).score, { note });
  } catch (error) {
    await api.decideSuggestion(score, id, 'open');
    throw error;
  }
  let isUndone = false;
  let telling = Promise.resolve();
  document.onChange(() => {
    if ((isUndone ? document.nextUndo : document.nextRedo)?.note !== note) return;
    isUndone = !isUndone;
    const state = isUndone ? 'open' : 'accepted';
    telling = telling.then(() => api.decideSuggestion(score, id, state)).catch(notifyFailure);
  });
}

import { restoreLayers } from '@tutti/merge';
import type { Score } from '@tutti/score';
import { api } from '../../api';
import { whyNotChange } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { notify } from '../../ui/notices';

/** Brings back a version, or some layers of it, as one new edit. The present becomes a version first. */
export async function restore(workspace: Workspace, version: Score, layers?: readonly string[]): Promise<void> {
  const { id, document, connection } = workspace;
  if (document.hasFork) throw new Error('Send or discard your suggestion first.');
  if (connection.state.status === 'offline') throw new Error('Restoring needs a connection.');
  await connection.whenSaved();
  await api.saveVersion(id);
  const next = layers ? restoreLayers(document.score, version, layers) : version;
  const reason = whyNotChange(workspace, next);
  if (reason) throw new Error(reason);
  const hasChanged = document.commit(next).length > 0;
  notify({
    message: hasChanged
      ? 'Restored. What was there before is in the history, and Undo brings it back.'
      : 'There is nothing to restore: it is the same as now.',
  });
}

import { readTutti, scopesChangedBy, writeNotices } from '@tutti/document';
import { merge, restoreLayers } from '@tutti/merge';
import { findLayer, type LayerId, type Score } from '@tutti/score';
import { api } from '../../api';
import { whyNotChange } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { notify } from '../../ui/notices';

/** The layers of `score` that restoring all of a version would change. */
export const layersRestored = (score: Score, version: Score): LayerId[] =>
  scopesChangedBy(score, version).filter((scope) => findLayer(score, scope));

/** Tells the writers of some layers where their notes have gone. It travels with the edit. */
function tellWriters({ document, connection }: Workspace, before: Score, version: number): void {
  const name = connection.state.access?.user?.name ?? 'Somebody';
  for (const layer of layersRestored(before, document.score)) {
    const message = `${name} has restored an earlier version of ${findLayer(before, layer)?.name}.`;
    writeNotices(document.open(layer), [{ kind: 'restored', message, layer, version }]);
  }
}

/** Brings back a version, or some layers of it, as one new edit. The present becomes a version first. */
export async function restore(workspace: Workspace, version: Score, layers?: readonly string[]): Promise<void> {
  const { id, document, connection } = workspace;
  if (document.hasFork) throw new Error('Send or discard your suggestion first.');
  if (connection.state.status === 'offline') throw new Error('Restoring needs a connection.');
  await connection.whenSaved();
  const saved = document.score;
  const { id: present } = await api.saveVersion(id);
  const before = document.score;
  // What has been written in the meantime is in no version, and so it stands.
  const restored = layers ? restoreLayers(saved, version, layers) : version;
  const next = before === saved ? restored : merge(saved, restored, before).score;
  const reason = whyNotChange(workspace, next);
  if (reason) throw new Error(reason);
  const hasChanged = document.commit(next).length > 0;
  if (hasChanged) tellWriters(workspace, before, present);
  notify({
    message: hasChanged
      ? 'Restored. What was there before is in the history, and Undo brings it back.'
      : 'There is nothing to restore: it is the same as now.',
  });
}

/** Brings back my layers as they were before somebody restored the score. */
export async function takeBack(workspace: Workspace, version: number, layers: readonly string[]): Promise<void> {
  await restore(workspace, readTutti(await api.versionFile(workspace.id, version)).score, layers);
}

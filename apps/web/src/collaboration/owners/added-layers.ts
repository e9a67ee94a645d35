import { findLayer, partOfLayer, type LayerId } from '@tutti/score';
import { api } from '../../api';
import { isMe, ownerOf, watchAccess } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { notifyFailure } from '../../ui/notices';

function joinsMyPart(workspace: Workspace, id: LayerId, older: ReadonlySet<LayerId>): boolean {
  const score = workspace.document.sharedScore;
  const added = findLayer(score, id);
  const part = added && partOfLayer(score, added);
  const others = score.layers.filter((layer) => older.has(layer.id) && partOfLayer(score, layer) === part);
  return others.length > 0 && others.every((layer) => isMe(workspace, ownerOf(workspace, layer.id)));
}

/** Claims a voice or verse that I have added to a part that is all mine, once the server lists it. Returns the function that stops it. */
export function claimAddedLayers(workspace: Workspace): () => void {
  const { document } = workspace;
  return watchAccess(workspace, (before, after) => {
    if (!before || !after?.user) return;
    const older = new Set(before.layers.map(({ id }) => id));
    const mine = after.layers
      .filter(({ id, owner }) => !older.has(id) && !owner && document.hasWritten(id))
      .map(({ id }) => id)
      .filter((id) => joinsMyPart(workspace, id, older));
    if (mine.length > 0) api.setOwners(workspace.id, mine, after.user.id).catch(notifyFailure);
  });
}

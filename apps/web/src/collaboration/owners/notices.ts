import { findLayer, sameValue } from '@tutti/score';
import type { Access, LayerRequest, Role } from '@tutti/sync';
import { api } from '../../api';
import { subjectOf } from '../../offline/outbox';
import { isMe, ownerOf, watchAccess } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { notify, notifyFailure } from '../../ui/notices';
import { watchTopic } from '../topics';
import { requestsOf } from './state';

const ROLE_NOTICES: Record<Role, string> = {
  view: 'You can now only view this score.',
  comment: 'You can now comment on this score and suggest changes, but not edit it.',
  play: 'You can now write your own part, and comment and suggest elsewhere.',
  edit: 'You are now an editor of this score.',
  admin: 'You are now an admin of this score.',
};

const isAskedOfMe = (workspace: Workspace, { layer }: LayerRequest): boolean =>
  isMe(workspace, ownerOf(workspace, layer));

function notifyOfRequests(workspace: Workspace, before: readonly LayerRequest[], after: readonly LayerRequest[]): void {
  for (const request of after.filter((each) => isAskedOfMe(workspace, each))) {
    if (before.some((old) => sameValue(old, request))) continue;
    const { layer, user } = request;
    const handOver = (): void => void api.setOwner(workspace.id, layer, user.id).catch(notifyFailure);
    const message = `${user.name} asks for ${subjectOf(workspace.document.score, layer)}.`;
    notify({ message, actions: [{ label: 'Hand over', run: handOver }] });
  }
}

/** Shows a notice when somebody has changed my role, or given or taken a layer. */
function notifyOfAccess({ document: { score }, connection }: Workspace, before: Access, after: Access): void {
  const me = after.user?.id;
  if (before.role !== after.role) return void notify({ message: ROLE_NOTICES[after.role] });
  const owners = new Map(before.layers.map(({ id, owner }) => [id, owner?.id]));
  const changes = after.layers.flatMap(({ id, owner }) => {
    const [name, old] = [findLayer(score, id)?.name, owners.get(id)];
    if (!name || !me || !old || !owner || old === owner.id || connection.state.ended) return [];
    return owner.id === me ? `${name} is yours now.` : old === me ? `${name} belongs to ${owner.name} now.` : [];
  });
  if (changes.length > 0) notify({ message: changes.join(' ') });
}

/** Keeps the requests for layers up to date, and tells me of those for mine and of changes to my rights. */
export function watchOwners(workspace: Workspace, signal: AbortSignal): void {
  const requests = requestsOf(workspace);
  const count = (): void =>
    workspace.setWaiting('layers', requests.state?.filter((each) => isAskedOfMe(workspace, each)).length ?? 0);

  function onFetched(fetched: readonly LayerRequest[]): void {
    const before = requests.state ?? [];
    requests.set(fetched);
    count();
    notifyOfRequests(workspace, before, fetched);
  }

  watchTopic(workspace, 'members', (score) => api.layerRequests(score), onFetched, signal);
  stopOnAbort(
    signal,
    watchAccess(workspace, (before, after) => {
      if (before && after) notifyOfAccess(workspace, before, after);
      count();
    }),
  );
}

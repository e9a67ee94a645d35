import { findLayer } from '@tutti/score';
import type { SeatRequest } from '@tutti/sync';
import { libraryApi } from '../../library-api';
import { may } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { notify, notifyFailure } from '../../ui/notices';
import { watchTopic } from '../topics';

function showRequest({ id, document }: Workspace, { user, holder, layers }: SeatRequest): () => void {
  const names = layers.flatMap((layer) => findLayer(document.score, layer)?.name ?? []).join(', ');
  return notify({
    message: `“${user.name}” says they are ${holder.name} on a new device, and asks for that seat${names && ` (${names})`}.`,
    actions: [
      { label: 'Hand over', run: () => void libraryApi.handOverSeat(id, user.id).catch(notifyFailure) },
      { label: 'Decline', run: () => void libraryApi.declineSeatRequest(id, user.id).catch(notifyFailure) },
    ],
    sticky: true,
  });
}

/** Shows an admin each request for a seat, until somebody has answered it. */
export function watchSeatRequests(workspace: Workspace, signal: AbortSignal): void {
  const shown = new Map<string, () => void>();
  function onFetched(requests: readonly SeatRequest[]): void {
    for (const [user, dismiss] of shown) {
      if (requests.some((request) => request.user.id === user)) continue;
      dismiss();
      shown.delete(user);
    }
    for (const request of requests)
      if (!shown.has(request.user.id)) shown.set(request.user.id, showRequest(workspace, request));
  }
  const fetch = async (score: string): Promise<SeatRequest[]> =>
    may(workspace, 'manage') ? libraryApi.seatRequests(score) : [];
  watchTopic(workspace, 'members', fetch, onFetched, signal);
  stopOnAbort(signal, () => onFetched([]));
}

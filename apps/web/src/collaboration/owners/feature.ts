import { UsersRound } from 'lucide-react';
import type { Feature } from '../../open-score/feature';
import { watchAccess } from '../../open-score/rights';
import { stopOnAbort } from '../../store';
import { notifyFailure } from '../../ui/notices';
import { onDemand } from '../../ui/on-demand';
import { paintOwners } from './owner-overlay';

export const owners: Feature = {
  host: (workspace) => ({
    refused: (refusal) =>
      void import('./on-demand').then(({ offerAlternatives }) => offerAlternatives(workspace, refusal), notifyFailure),
  }),
  sidePanel: {
    id: 'layers',
    title: 'Players',
    Icon: UsersRound,
    Content: onDemand(() => import('./layers-panel').then(({ LayersPanel }) => LayersPanel)),
  },
  attach(workspace, canvas, signal) {
    canvas.addOverlay((scene) => paintOwners(scene, workspace.connection.state.access));
    stopOnAbort(
      signal,
      watchAccess(workspace, () => canvas.redraw()),
    );
  },
  load: () => import('./on-demand').then(({ LOADED }) => LOADED),
};

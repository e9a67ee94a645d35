import { CloudAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { RecoveryButton } from '../../join/closed-page';
import { CommandItems } from '../../open-score/command-menu';
import type { LoadedFeature } from '../../open-score/feature';
import type { MenuCommand } from '../../open-score/menu-entry';
import { may } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { isOnStandOf } from '../../stand/feature';
import { stopOnAbort, usePick } from '../../store';
import { Button } from '../../ui/button';
import { Menu } from '../../ui/menu';
import { ModeBanner } from '../../ui/banner';
import { watchSeatRequests } from './seat-requests';

export { copyMeasureLink } from './copy-measure-link';

const DOWNLOADS: readonly MenuCommand[] = [
  ['Tutti file', 'Export tutti'],
  ['MusicXML', 'Export musicxml'],
  ['PDF', 'Export pdf'],
];

function EndedBanner(): ReactElement | null {
  const ended = usePick(useWorkspace().connection, (state) => state.ended);
  if (!ended) return null;
  return (
    <ModeBanner Icon={CloudAlert} isWarning text={`${ended.message} You are looking at this device's copy.`}>
      <RecoveryButton ending={ended} />
      <Menu trigger={<Button>Download my copy</Button>}>
        <CommandItems entries={DOWNLOADS} />
      </Menu>
    </ModeBanner>
  );
}

/** By then somebody has work to lose. The home page does not wait. */
const URGE_AFTER_MS = 3 * 60 * 1000;

export const LOADED: LoadedFeature = {
  Banner: EndedBanner,
  attach(workspace, _canvas, signal) {
    watchSeatRequests(workspace, signal);
    const urge = async (): Promise<void> => (await import('../../account/urge-account')).urgeAccount(workspace.id);
    // If the server is away, it can wait for another visit.
    const timer = setTimeout(
      () => may(workspace, 'manage') && !isOnStandOf(workspace).state && void urge().catch(() => undefined),
      URGE_AFTER_MS,
    );
    stopOnAbort(signal, () => clearTimeout(timer));
  },
};

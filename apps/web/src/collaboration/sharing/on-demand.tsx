import { CloudAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { RecoveryButton } from '../../join/closed-page';
import { CommandItems } from '../../open-score/command-menu';
import type { LoadedFeature } from '../../open-score/feature';
import type { MenuCommand } from '../../open-score/menu-entry';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { Menu } from '../../ui/menu';
import { ModeBanner } from '../../ui/banner';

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

export const LOADED: LoadedFeature = { Banner: EndedBanner };

import { CloudAlert, Eye, FilePenLine, type LucideIcon } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { showThreads } from './comments/thread-overlay';
import { WayBack } from '../join/closed-page';
import { installSoon } from '../offline/install';
import type { ScoreCanvas } from '../canvas/score-canvas';
import { usePick } from '../store';
import { discardDraft, keepDraft, finishDraft } from './suggestions/pending-suggestion';
import { Button } from '../ui/button';
import { Menu } from '../ui/menu';
import { CommandItems } from '../open-score/command-menu';
import type { MenuCommand } from '../app/menus';
import { useWorkspace } from '../open-score/workspace';
import './cards.css';
import { followPerson } from './presence/follow';
import { watchNews } from './owners/notices';

const DOWNLOADS: readonly MenuCommand[] = [
  ['Tutti file', 'Export tutti'],
  ['MusicXML', 'Export musicxml'],
  ['PDF', 'Export pdf'],
];

interface BarProps {
  readonly Icon: LucideIcon;
  readonly text: string;
  readonly isWarning?: boolean;
  readonly children: ReactNode;
}

function Bar({ Icon, text, isWarning, children }: BarProps): ReactElement {
  return (
    <div className={`mode-bar row wrap ${isWarning ? 'warning' : ''}`}>
      <Icon />
      <p className="grow" role="status">
        {text}
      </p>
      {children}
    </div>
  );
}

function EndedBar(): ReactElement | null {
  const ended = usePick(useWorkspace().connection, (state) => state.ended);
  if (!ended) return null;
  return (
    <Bar Icon={CloudAlert} isWarning text={`${ended.message} You are looking at this device's copy.`}>
      <WayBack ending={ended} />
      <Menu trigger={<Button>Download my copy</Button>}>
        <CommandItems entries={DOWNLOADS} />
      </Menu>
    </Bar>
  );
}

function SuggestingBar(): ReactElement | null {
  const workspace = useWorkspace();
  if (!usePick(workspace.editor, () => workspace.document.hasDraft)) return null;
  return (
    <Bar Icon={FilePenLine} text="You are suggesting. Nobody sees it until you send it.">
      <Button look="plain" onPress={() => discardDraft(workspace)}>
        Discard
      </Button>
      <Button look="primary" onPress={() => finishDraft(workspace)}>
        Send…
      </Button>
    </Bar>
  );
}

function FollowingBar(): ReactElement | null {
  const { ensemble, connection } = useWorkspace();
  const following = usePick(ensemble, (state) => state.following);
  const name = connection.others.find(({ user }) => user.id === following)?.user.name;
  if (name === undefined) return null;
  return (
    <Bar Icon={Eye} text={`You are following ${name}.`}>
      <Button preventFocusOnPress onPress={() => ensemble.update({ following: undefined })}>
        Stop following
      </Button>
    </Bar>
  );
}

/** Says under the toolbar what is unusual just now, and keeps in touch with the others for as long as it is there. */
export function Bars({ canvas }: { readonly canvas: ScoreCanvas }): ReactElement {
  const workspace = useWorkspace();
  useEffect(() => {
    const ending = new AbortController();
    const stops = [watchNews, showThreads, keepDraft, followPerson].flatMap((start) =>
      start(workspace, canvas, ending.signal),
    );
    installSoon();
    return () => {
      ending.abort();
      for (const stop of stops) stop();
    };
  }, [workspace, canvas]);
  return (
    <>
      <EndedBar />
      <SuggestingBar />
      <FollowingBar />
    </>
  );
}

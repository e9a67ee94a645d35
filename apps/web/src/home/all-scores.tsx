import { ClipboardPaste, FolderOpen, Music, Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { requireUser } from '../account/name-dialog';
import { chooseFile } from '../files/choose-file';
import { createAndOpen } from '../files/create-score';
import { NewScoreDialog } from '../files/new-score-dialog';
import { PasteDialog } from '../files/paste-dialog';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog-host';
import { notifyFailure } from '../ui/notices';
import { useLibrary } from './library';
import type { Home } from './my-scores';
import { sampleScore } from './sample';
import { ScoreBrowser, ScoreList } from './score-list';

async function openSample(): Promise<void> {
  if (await requireUser()) await createAndOpen(sampleScore());
}

interface StartProps {
  readonly icon: ReactNode;
  readonly title: string;
  readonly detail: string;
  readonly look?: 'primary';
  readonly onPress: () => void;
}

function Start({ icon, title, detail, ...button }: StartProps): ReactElement {
  return (
    <Button {...button}>
      {icon}
      <span>
        <b>{title}</b> <small>{detail}</small>
      </span>
    </Button>
  );
}

function Starts({ offersSample }: { readonly offersSample: boolean }): ReactElement {
  return (
    <div className="starts">
      <Start
        look="primary"
        icon={<Plus />}
        title="New score"
        detail="Solo, piano, choir, quartet…"
        onPress={() => void showDialog((props) => <NewScoreDialog {...props} />)}
      />
      <Start icon={<FolderOpen />} title="Open file" detail="MuseScore, MusicXML, MIDI, ABC…" onPress={chooseFile} />
      <Start
        icon={<ClipboardPaste />}
        title="Paste ABC"
        detail="A tune written as text"
        onPress={() => void showDialog((props) => <PasteDialog {...props} />)}
      />
      {offersSample && (
        <Start
          icon={<Music />}
          title="Try a sample"
          detail="Ode to Joy, for string quartet"
          onPress={() => void openSample().catch(notifyFailure)}
        />
      )}
    </div>
  );
}

function whyNotCreate(home: Home | null | undefined): string | undefined {
  if (!home || home.mayCreateScores) return undefined;
  return home.user?.username
    ? 'This server does not let you create scores. Open a link to join one.'
    : 'This server lets only some people create scores. Sign in, or open a link to join one.';
}

export function AllScores(): ReactElement {
  const { home, scores } = useLibrary();
  const mine = scores.filter(({ onServer }) => onServer && !onServer.trashed);
  const trashed = scores.filter(({ onServer }) => onServer?.trashed);
  const onDevice = scores.filter(({ onServer }) => !onServer);
  const obstacle = whyNotCreate(home);
  return (
    <>
      {home && scores.length === 0 ? (
        <div className="welcome">
          <h1>Write music together.</h1>
          <p className="lead quiet">
            Start a score and send a link. Everybody writes their own part, all at once, on the finished page.
          </p>
        </div>
      ) : (
        <h1>{home === undefined ? 'Tutti' : 'My scores'}</h1>
      )}
      {obstacle ? (
        <p role="status">{obstacle}</p>
      ) : (
        home !== null && <Starts offersSample={!!home && mine.length === 0} />
      )}
      {mine.length > 0 && (
        <section className="stack" aria-label="My scores">
          <ScoreBrowser scores={mine} />
        </section>
      )}
      {onDevice.length > 0 && (
        <section className="stack" aria-label="On this device">
          <h2>On this device</h2>
          {home ? <ScoreList scores={onDevice} /> : <ScoreBrowser scores={onDevice} />}
        </section>
      )}
      {trashed.length > 0 && (
        <details>
          <summary>Trash ({trashed.length})</summary>
          <ScoreList scores={trashed} />
        </details>
      )}
    </>
  );
}

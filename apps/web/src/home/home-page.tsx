import { ClipboardPaste, FolderOpen, Music, Plus } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { AccountMenu } from '../account/account-menu';
import { requireUser } from '../account/name-dialog';
import { chooseFile } from '../files/choose-file';
import { createAndOpen } from '../files/create-score';
import { NewScoreDialog } from '../files/new-score-dialog';
import { PasteDialog } from '../files/paste-dialog';
import { describeTrouble, storedScores } from '../offline/database';
import { installSoon } from '../offline/install';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog-host';
import { Brand } from '../ui/message-page';
import { messageOf, notifyFailure } from '../ui/notices';
import { Problem } from '../ui/problem';
import { useRequest } from '../ui/use-request';
import './home.css';
import { fetchHome, listScores, sendUnsaved, type Home } from './my-scores';
import { sampleScore } from './sample';
import { ScoreList } from './score-list';

const RETRY_MS = 3000;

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
  if (home === null) return 'The server cannot be reached. The scores on this device open all the same.';
  if (!home || home.mayCreateScores) return undefined;
  return home.user?.username
    ? 'This server does not let you create scores. Open a link to join one.'
    : 'This server lets only some people create scores. Sign in, or open a link to join one.';
}

export function HomePage(): ReactElement {
  const { value: home, error, reload } = useRequest(fetchHome);
  const { value: stored = [], error: trouble, reload: reloadStored } = useRequest(storedScores);
  const onChange = (): void => [reload, reloadStored].forEach((each) => each());
  useEffect(() => {
    document.title = 'Tutti';
    installSoon();
  }, []);
  useEffect(() => {
    if (home !== null) return;
    const timer = setInterval(reload, RETRY_MS);
    return () => clearInterval(timer);
  }, [home, reload]);
  useEffect(() => void (home && sendUnsaved(home).then((hasSent) => hasSent && reloadStored())), [home, reloadStored]);

  const all = home === undefined && !error ? [] : listScores(home?.scores ?? [], stored);
  const mine = all.filter(({ onServer }) => onServer && !onServer.trashed);
  const trashed = all.filter(({ onServer }) => onServer?.trashed);
  const sections = { 'My scores': mine, 'On this device': all.filter(({ onServer }) => !onServer) };
  const obstacle = whyNotCreate(home);
  return (
    <div className="home">
      <header className="row">
        <Brand />
        <span className="grow" />
        {home && <AccountMenu user={home.user} onChange={onChange} />}
      </header>
      <main className="stack">
        <div>
          <h1>Write music together.</h1>
          <p className="lead quiet">
            Start a score and send a link. Everybody writes their own part, all at once, on the finished page.
          </p>
        </div>
        {obstacle ? <p role="status">{obstacle}</p> : <Starts offersSample={!!home && mine.length === 0} />}
        <Problem message={error ? messageOf(error) : trouble ? describeTrouble(trouble) : undefined} />
        {Object.entries(sections).map(
          ([title, scores]) =>
            scores.length > 0 && (
              <section key={title} className="stack tight" aria-label={title}>
                <h2>{title}</h2>
                <ScoreList scores={scores} home={home} onChange={onChange} />
              </section>
            ),
        )}
        {trashed.length > 0 && (
          <details>
            <summary>Trash ({trashed.length})</summary>
            <ScoreList scores={trashed} home={home} onChange={onChange} />
          </details>
        )}
      </main>
    </div>
  );
}

import type { Me, ScoreSummary } from '@tutti/sync';
import { FolderOpen, Music, Plus } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { api } from '../api';
import { chooseFile } from '../files/choose-file';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog-host';
import { Brand } from '../ui/message-page';
import { messageOf, notifyFailure } from '../ui/notices';
import { Problem } from '../ui/problem';
import { useRequest } from '../ui/use-request';
import { createAndOpen } from './create-score';
import './home.css';
import { requireUser } from './name-dialog';
import { NewScoreDialog } from './new-score-dialog';
import { sampleScore } from './sample';
import { ScoreList } from './score-list';

async function fetchHome(): Promise<Me & { scores: ScoreSummary[] }> {
  const me = await api.me();
  return { ...me, scores: me.user ? await api.scores() : [] };
}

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

export function HomePage(): ReactElement {
  const { value: home, error } = useRequest(fetchHome);
  const scores = home?.scores.filter(({ trashed }) => !trashed) ?? [];
  useEffect(() => void (document.title = 'Tutti'), []);
  return (
    <div className="home">
      <header className="row">
        <Brand />
        <span className="grow" />
        <span className="quiet clip">{home?.user?.name}</span>
      </header>
      <main className="stack">
        <div>
          <h1>Write music together.</h1>
          <p className="lead quiet">
            Start a score and send a link. Everybody writes their own part, all at once, on the finished page.
          </p>
        </div>
        <div className="starts">
          <Start
            look="primary"
            icon={<Plus />}
            title="New score"
            detail="Solo, piano, choir, quartet…"
            onPress={() => void showDialog((props) => <NewScoreDialog {...props} />)}
          />
          <Start
            icon={<FolderOpen />}
            title="Open file"
            detail="MusicXML, MIDI, Gsharp or Tutti"
            onPress={chooseFile}
          />
          {home && scores.length === 0 && (
            <Start
              icon={<Music />}
              title="Try a sample"
              detail="Ode to Joy, for string quartet"
              onPress={() => void openSample().catch(notifyFailure)}
            />
          )}
        </div>
        <Problem message={error ? messageOf(error) : undefined} />
        {scores.length > 0 && (
          <section className="stack tight">
            <h2>My scores</h2>
            <ScoreList scores={scores} />
          </section>
        )}
      </main>
    </div>
  );
}

import { ScoreDocument } from '@tutti/document';
import { ScoreConnection, type Ending } from '@tutti/sync';
import { useEffect, useState, type ReactElement } from 'react';
import { usePick } from '../store';
import { MessagePage, ProblemPage } from '../ui/message-page';
import { EditorPage } from './editor-page';
import { takeHandedOver } from './hand-over';
import type { OpenScore } from './workspace';

const ENDING_TITLES: Record<Ending['cause'], string> = {
  'not-found': 'This score cannot be opened',
  'signed-out': 'This score cannot be opened',
  malformed: 'This score cannot be opened',
  revoked: 'Your access has ended',
  trashed: 'This score is in the trash',
  outdated: 'Tutti has been updated',
};

function Arrival({ score }: { readonly score: OpenScore }): ReactElement | null {
  const { connection } = score;
  const isReady = usePick(connection, ({ loaded }) => loaded);
  const ended = usePick(connection, (state) => state.ended);
  const isOffline = usePick(connection, ({ status }) => status === 'offline');
  if (isReady) return <EditorPage score={score} />;
  if (ended) return <ProblemPage title={ENDING_TITLES[ended.cause]} message={ended.message} />;
  if (!isOffline)
    return (
      <p className="arriving quiet" role="status">
        Opening the score…
      </p>
    );
  return (
    <MessagePage title="The server cannot be reached">
      <p role="status">The score opens as soon as it answers.</p>
    </MessagePage>
  );
}

/** Connects to a score, and shows the editor once it has arrived. */
export function ScorePage({ id }: { readonly id: string }): ReactElement | null {
  const [score, setScore] = useState<OpenScore>();
  useEffect(() => {
    const document = takeHandedOver(id) ?? new ScoreDocument();
    const connection = new ScoreConnection(document, { score: id });
    const leaving = new AbortController();
    const warn = (event: Event): void => void (document.nextUndo && connection.state.unsaved && event.preventDefault());
    addEventListener('beforeunload', warn, leaving);
    setScore({ id, document, connection });
    return () => {
      connection.setPresence(undefined);
      // Edits that are still on their way go on after the user has left for another score.
      const close = (): void => {
        leaving.abort();
        connection.close();
      };
      connection.whenSaved().then(close, close);
    };
  }, [id]);
  return score ? <Arrival score={score} /> : null;
}

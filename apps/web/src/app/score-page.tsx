import { useEffect, useState, type ReactElement } from 'react';
import { scorePrefetcher } from '../join/prefetch';
import type { ConnectedScore } from '../offline/connected-score';
import { usePick } from '../store';
import { MessagePage } from '../ui/message-page';
import { onDemand } from '../ui/on-demand';
import { EditorPage } from './editor-page';

const ClosedPage = onDemand(() => import('../join/closed-page').then(({ ClosedPage }) => ClosedPage));

const OPENING = (
  <p className="opening-score quiet" role="status">
    Opening the score…
  </p>
);

export function EditorWhenLoaded({ score }: { readonly score: ConnectedScore }): ReactElement {
  const { connection, device } = score;
  const isLoaded = usePick(connection, ({ loaded }) => loaded);
  const isStored = usePick(device, ({ isWhole }) => isWhole);
  const ended = usePick(connection, (state) => state.ended);
  const isOffline = usePick(connection, ({ status, loaded }) => status === 'offline' && !loaded);
  // A copy that is read late knows my rights only once the connection has been given them.
  const hasRights = usePick(connection, ({ access }) => access !== undefined);
  if (isLoaded || (isStored && hasRights)) return <EditorPage score={score} />;
  if (ended) return <ClosedPage ending={ended} />;
  if (!isOffline) return OPENING;
  return (
    <MessagePage title="The server cannot be reached">
      <p role="status">This device has no whole copy of the score. It opens as soon as the server answers.</p>
    </MessagePage>
  );
}

/** Opens a score, and shows the editor once the device or the server has given all of it. */
export function ScorePage({ id }: { readonly id: string }): ReactElement {
  const [score, setScore] = useState<ConnectedScore>();
  useEffect(() => {
    const opened = scorePrefetcher.take(id);
    void opened.then(setScore);
    return () => void opened.then(({ close }) => close());
  }, [id]);
  return score ? <EditorWhenLoaded score={score} /> : OPENING;
}

import { ScoreDocument } from '@tutti/document';
import { Api, ScoreConnection } from '@tutti/sync';
import { ExternalLink } from 'lucide-react';
import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { Toolbar } from 'react-aria-components';
import { ScorePane } from '../editor/pane/score-pane';
import { withoutCopy, type ConnectedScore } from '../offline/connected-score';
import { createWorkspace } from '../open-score/feature';
import { WorkspaceContext } from '../open-score/workspace';
import { Transport } from '../sound/transport';
import { usePick } from '../store';
import { MessagePage } from '../ui/message-page';
import { messageOf } from '../ui/notices';
import { useRequest } from '../ui/use-request';
import './embed-page.css';
import { FEATURES } from './features';

function Unavailable({ message }: { readonly message: string }): ReactElement {
  return (
    <MessagePage title="This score cannot be shown">
      <p>{message}</p>
    </MessagePage>
  );
}

function Reader({ score, token }: { readonly score: ConnectedScore; readonly token: string }): ReactElement {
  const [workspace] = useState(() => createWorkspace(score, FEATURES));
  const title = usePick(workspace.editor, (state) => state.score.credits.title) || 'Untitled score';
  useEffect(() => void (document.title = title), [title]);
  useEffect(() => workspace.view.update({ reflow: true }), [workspace]);
  return (
    <WorkspaceContext value={workspace}>
      <div className="embed-page">
        <header className="row">
          <Toolbar className="row" aria-label="Playback">
            <Transport />
          </Toolbar>
          <h1 className="grow clip">{title}</h1>
          <a className="button plain" href={`/join/${token}`} target="_blank" rel="noreferrer">
            Open in Tutti <ExternalLink />
          </a>
        </header>
        <main className="work-area">
          <ScorePane features={FEATURES} takesFocus={false} />
        </main>
      </div>
    </WorkspaceContext>
  );
}

function Live({ score, token }: { readonly score: ConnectedScore; readonly token: string }): ReactElement | null {
  const isLoaded = usePick(score.connection, ({ loaded }) => loaded);
  const ended = usePick(score.connection, (state) => state.ended);
  if (ended) return <Unavailable message={ended.message} />;
  return isLoaded ? <Reader score={score} token={token} /> : null;
}

async function connect(token: string): Promise<ConnectedScore> {
  const { score: id, role } = await new Api({ token }).invitation(token);
  if (role !== 'view') throw new Error('Only a view link can be embedded.');
  const document = new ScoreDocument();
  return { id, document, ...withoutCopy(), connection: new ScoreConnection(document, { score: id, token }) };
}

/** A live score with playback inside another site's iframe. It goes by the link's token alone, and needs no cookie. */
export function EmbedPage({ token }: { readonly token: string }): ReactElement | null {
  const { value: score, error } = useRequest(useCallback(() => connect(token), [token]));
  useEffect(() => () => score?.connection.close(), [score]);
  if (error) return <Unavailable message={messageOf(error)} />;
  return score ? <Live score={score} token={token} /> : null;
}

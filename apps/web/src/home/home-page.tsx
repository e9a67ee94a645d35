import { roleMay } from '@tutti/sync';
import { useEffect, useLayoutEffect, type ReactElement } from 'react';
import { AccountMenu } from '../account/account-menu';
import { urgeAccount } from '../account/urge-account';
import { scoresAdded } from '../files/destination';
import { installSoon } from '../offline/install';
import { Brand } from '../ui/message-page';
import { Problem } from '../ui/problem';
import { AllScores } from './all-scores';
import { CopiesView } from './copies-view';
import { FolderView } from './folder-view';
import { GroupView } from './group-view';
import './home.css';
import { readDevice, refreshLibrary, useLibrary, usePolling } from './library';
import { LibraryNav } from './library-nav';
import { sendUnsaved } from './my-scores';
import { SetlistView } from './setlist-view';

const RETRY_MS = 3000;

/** Which list is shown. Without a section, all my scores. */
interface Props {
  readonly section?: string;
  readonly id?: string;
}

function View({ section, id }: Props): ReactElement | null {
  const { home, setlists, scores, pending } = useLibrary();
  const find = <Item extends { readonly id: string }>(kind: string, all: readonly Item[] = []): Item | undefined =>
    section === kind ? all.find((each) => each.id === id) : undefined;
  const group = find('groups', home?.groups);
  const folder = find('folders', home?.folders);
  const setlist = find('setlists', setlists);
  const original = find('copies', scores);
  const name = (group ?? folder ?? setlist)?.name;
  useEffect(() => void (document.title = name ? `${name} · Tutti` : 'Tutti'), [name]);
  if (!section) return <AllScores />;
  if (group && home?.user) return <GroupView group={group} me={home.user.id} />;
  if (folder) return <FolderView folder={folder} />;
  if (setlist) return <SetlistView setlist={setlist} />;
  if (original) return <CopiesView score={original} />;
  if (!home || pending > 0) return null;
  return (
    <div className="stack">
      <h1>There is nothing here</h1>
      <p>
        {home.user
          ? 'It has been deleted, or you have no access to it.'
          : 'Sign in, or open the link that you were sent.'}
      </p>
    </div>
  );
}

export function HomePage(props: Props): ReactElement {
  const { home, serverProblem, deviceProblem } = useLibrary();
  useLayoutEffect(() => {
    const refresh = (): void => void (document.hidden || refreshLibrary());
    void refreshLibrary();
    installSoon();
    document.addEventListener('visibilitychange', refresh);
    const stop = scoresAdded.subscribe(() => void refreshLibrary());
    return () => {
      document.removeEventListener('visibilitychange', refresh);
      stop();
    };
  }, []);
  usePolling(refreshLibrary, home === null ? RETRY_MS : undefined);
  useEffect(() => void (home && sendUnsaved(home).then((hasSent) => void (hasSent && readDevice()))), [home]);
  const managed =
    home?.user?.username === null && home.scores.find(({ role, trashed }) => roleMay(role, 'manage') && !trashed)?.id;
  // If the server is away, it can wait for another visit.
  useEffect(() => void (managed && urgeAccount(managed).catch(() => undefined)), [managed]);

  return (
    <div className="home">
      <header className="row">
        <Brand />
        <span className="grow" />
        {home && <AccountMenu user={home.user} sendsEmail={home.sendsEmail} onChange={() => void refreshLibrary()} />}
      </header>
      <LibraryNav />
      <main className="stack">
        {home === null && (
          <p role="status">The server cannot be reached. The scores on this device open all the same.</p>
        )}
        <Problem message={serverProblem ?? deviceProblem} />
        <View {...props} />
      </main>
    </div>
  );
}

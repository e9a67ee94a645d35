import { LibraryApi, type Setlist } from '@tutti/sync';
import { BookOpen, Check, ChevronDown, Download, FileText, ListPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-aria-components';
import { download, fileName } from '../files/download';
import { withProgress } from '../files/progress';
import { libraryApi } from '../library-api';
import { storeSetlist } from '../offline/setlists';
import { groupPath, navigate, setlistPath } from '../route';
import { askToConfirm } from '../ui/asking-dialogs';
import { Button } from '../ui/button';
import { Menu, MenuItem, MenuSeparator, Submenu } from '../ui/menu';
import { notify, notifyFailure } from '../ui/notices';
import { askToRename } from './creating';
import { sortScores } from './find-scores';
import { changing, useLibrary } from './library';
import { partNamesIn } from './part-names';
import { MoreMenu } from './score-menu';
import { pickScores } from './score-picker';
import { SetlistPieces } from './setlist-pieces';

interface Props {
  readonly setlist: Setlist;
}

/** `plays` is absent for my own book, and empty for the full scores. */
async function downloadBook({ id, name, plays: mine }: Setlist, plays?: string): Promise<void> {
  const book = await withProgress('Making the PDF', ({ signal }) => new LibraryApi({ signal }).setlistBook(id, plays));
  if (!book) return;
  download(book.bytes, fileName([name, plays ?? mine].filter(Boolean).join(' - '), 'pdf'), 'application/pdf');
  if (book.warnings.length > 0) notify({ message: book.warnings.join(' '), sticky: true });
}

async function downloadBooks({ id, name }: Setlist): Promise<void> {
  const bytes = await withProgress('Making a PDF for each player', ({ signal }) =>
    new LibraryApi({ signal }).setlistBooks(id),
  );
  if (bytes) download(bytes, fileName(name, 'zip'), 'application/zip');
}

function PdfMenu({ setlist }: Props): ReactElement {
  const players = partNamesIn(useLibrary().scores.filter(({ id }) => setlist.scores.some((piece) => piece.id === id)));
  const bookOf = (plays?: string) => (): void => void downloadBook(setlist, plays).catch(notifyFailure);
  const trigger = (
    <Button>
      <FileText />
      PDF
      <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem label="My parts" onAction={bookOf()} />
      <MenuItem label="Full scores" onAction={bookOf('')} />
      {players.length > 0 && (
        <Submenu label="One player">
          {players.map((plays) => (
            <MenuItem key={plays} label={plays} onAction={bookOf(plays)} />
          ))}
        </Submenu>
      )}
      <MenuSeparator />
      <MenuItem label="One for each player, zipped" onAction={() => void downloadBooks(setlist).catch(notifyFailure)} />
    </Menu>
  );
}

async function store(setlist: Setlist): Promise<void> {
  const isDone = await withProgress(`Storing ${setlist.name}`, ({ signal, onProgress }) =>
    storeSetlist(setlist, signal, onProgress).then(() => true),
  );
  if (!isDone) return;
  const caveat = 'serviceWorker' in navigator ? '' : ' This browser cannot store the page itself, so keep it open.';
  notify({ message: `${setlist.name} is on this device, and opens without a network.${caveat}` });
}

function SetlistMenu({ setlist: { id, name, group } }: Props): ReactElement {
  const remove = (): Promise<void> =>
    askToConfirm(
      'Delete the setlist',
      `${name} is deleted${group ? ' for the whole group' : ''}. Its scores stay.`,
      () => libraryApi.deleteSetlist(id).then(() => navigate(group ? groupPath(group) : '/')),
    );
  return (
    <MoreMenu name={name}>
      <MenuItem
        label="Rename…"
        onAction={changing(() => askToRename(name, (text) => libraryApi.changeSetlist(id, { name: text })))}
      />
      <MenuItem label="Delete the setlist…" onAction={changing(remove)} />
    </MoreMenu>
  );
}

export function SetlistView({ setlist }: Props): ReactElement {
  const { id, name, scores: pieces, plays } = setlist;
  const { home, scores, stored } = useLibrary();
  const group = home?.groups.find((each) => each.id === setlist.group);
  const mayEdit = setlist.mayEdit && !!home;
  const isStored = pieces.every((piece) => stored.some((each) => each.id === piece.id));
  const add = (): Promise<void> =>
    pickScores({
      title: `Add to ${name}`,
      scores: sortScores(
        scores.filter(
          ({ onServer }) => onServer && !onServer.trashed && (!group || onServer.groups?.includes(group.id)),
        ),
        'title',
      ),
      whyNone: group ? `Add scores to ${group.name} first.` : 'You have no scores yet.',
      // It is read again, since somebody else may have changed it while the dialog was open.
      onPicked: async (ids) =>
        libraryApi.changeSetlist(id, {
          scores: [...(await libraryApi.setlist(id)).scores.map((piece) => piece.id), ...ids],
        }),
    });
  return (
    <>
      <div className="row">
        <div className="grow">
          <h1 className="written">{name}</h1>
          <p className="quiet written">
            {group && <Link href={groupPath(group.id)}>{group.name}</Link>}
            {plays && `${group ? ' · ' : ''}Your part: ${plays}`}
          </p>
        </div>
        {mayEdit && <SetlistMenu setlist={setlist} />}
      </div>
      <section className="stack" aria-label="Setlist">
        <div className="row wrap">
          {pieces.length > 0 && (
            <Link className="button primary" href={`${setlistPath(id)}/stand`}>
              <BookOpen />
              Open on the stand
            </Link>
          )}
          {pieces.length > 0 && home && (
            <>
              <Button onPress={changing(() => store(setlist))}>
                {isStored ? <Check /> : <Download />}
                {isStored ? 'Update on this device' : 'Store on this device'}
              </Button>
              <PdfMenu setlist={setlist} />
            </>
          )}
          {mayEdit && (
            <Button onPress={changing(add)}>
              <ListPlus />
              Add scores
            </Button>
          )}
        </div>
        {pieces.length > 0 ? (
          <SetlistPieces setlist={setlist} />
        ) : (
          <p className="quiet empty">This setlist has no scores yet.</p>
        )}
      </section>
    </>
  );
}

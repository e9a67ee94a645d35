import type { Setlist } from '@tutti/sync';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Link } from 'react-aria-components';
import { libraryApi } from '../library-api';
import { scorePath, setlistPath } from '../route';
import { Button } from '../ui/button';
import { MenuItem } from '../ui/menu';
import { notify, notifyFailure } from '../ui/notices';
import { FirstLine } from './first-line';
import { refreshLibrary, useLibrary } from './library';
import { titleOf } from './score-title';
import { MoreMenu } from './score-menu';

type Pieces = Setlist['scores'];

/** Changes are sent one after another, so that the last one made is the one that stays. */
let saving: Promise<unknown> = Promise.resolve();

/** The pieces as they will be once my changes are saved, and the function that changes them. */
function usePieces({ id, scores }: Setlist): [Pieces, (pieces: Pieces) => void] {
  const [unsaved, setUnsaved] = useState<Pieces>();
  function change(pieces: Pieces): void {
    setUnsaved(pieces);
    saving = saving
      .then(() => libraryApi.changeSetlist(id, { scores: pieces.map((piece) => piece.id) }))
      .catch(notifyFailure)
      .then(refreshLibrary)
      .then(() => setUnsaved((latest) => (latest === pieces ? undefined : latest)));
  }
  return [unsaved ?? scores, change];
}

/** Tells a score's second place in a setlist from its first, so that a row keeps the focus when it moves. */
const keyOf = (pieces: Pieces, index: number): string =>
  `${pieces[index]?.id} ${pieces.slice(0, index).filter(({ id }) => id === pieces[index]?.id).length}`;

export function SetlistPieces({ setlist }: { readonly setlist: Setlist }): ReactElement {
  const { home, scores } = useLibrary();
  const [pieces, change] = usePieces(setlist);
  const [dragged, setDragged] = useState<number>();
  const mayEdit = setlist.mayEdit && !!home;
  const move = (from: number, to: number): void =>
    change(pieces.toSpliced(from, 1).toSpliced(to, 0, ...pieces.slice(from, from + 1)));
  function remove(index: number, title: string): void {
    change(pieces.toSpliced(index, 1));
    notify({ message: `“${title}” is off the setlist.`, actions: [{ label: 'Undo', run: () => change(pieces) }] });
  }
  return (
    <ol className="score-list" aria-label="Pieces">
      {pieces.map((piece, index) => {
        const [title, score] = [titleOf(piece), scores.find(({ id }) => id === piece.id)];
        return (
          <li
            key={keyOf(pieces, index)}
            className={`row ${dragged === index ? 'dragged' : ''}`}
            draggable={mayEdit}
            onDragStart={() => mayEdit && setDragged(index)}
            onDragEnd={() => setDragged(undefined)}
            onDragOver={(event) => dragged !== undefined && event.preventDefault()}
            onDrop={(event) => (
              event.preventDefault(),
              dragged !== undefined && dragged !== index && move(dragged, index)
            )}
          >
            <Link className="score-link grow" href={`${setlistPath(setlist.id)}/stand?piece=${index + 1}`}>
              <FirstLine id={piece.id} changedAt={score?.onServer?.changedAt} />
              <span className="words">
                <b className="clip">
                  {index + 1}. {title}
                </b>
                <small className="quiet clip">
                  {[score?.composer, score?.onDevice && 'On this device'].filter(Boolean).join(' · ')}
                </small>
              </span>
            </Link>
            {mayEdit && (
              <div className="movers">
                <Button
                  className="icon"
                  aria-label={`Move ${title} up`}
                  isDisabled={index === 0}
                  onPress={() => move(index, index - 1)}
                >
                  <ArrowUp />
                </Button>
                <Button
                  className="icon"
                  aria-label={`Move ${title} down`}
                  isDisabled={index === pieces.length - 1}
                  onPress={() => move(index, index + 1)}
                >
                  <ArrowDown />
                </Button>
              </div>
            )}
            <MoreMenu name={title}>
              <MenuItem label="Open the score" href={scorePath(piece.id)} />
              {mayEdit && <MenuItem label="Take off the setlist" onAction={() => remove(index, title)} />}
            </MoreMenu>
          </li>
        );
      })}
    </ol>
  );
}

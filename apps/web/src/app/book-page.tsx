import type { Setlist } from '@tutti/sync';
import { useCallback, useEffect, useLayoutEffect, useState, type ReactElement } from 'react';
import { connectScore } from '../offline/connect-score';
import type { ConnectedScore } from '../offline/connected-score';
import { fetchSetlist } from '../offline/setlists';
import { book, type OpenBook } from '../stand/book';
import { BookControls } from '../stand/book-controls';
import { useSource } from '../store';
import { ProblemPage } from '../ui/message-page';
import { messageOf } from '../ui/notices';
import { useRequest } from '../ui/use-request';
import { EditorWhenLoaded } from './score-page';

/** Holds a piece's connection, and shows it while it is the one on the stand. */
function Piece({ id, isShown }: { readonly id: string; readonly isShown: boolean }): ReactElement | null {
  const [score, setScore] = useState<ConnectedScore>();
  useEffect(() => {
    const opened = connectScore(id);
    void opened.then(setScore);
    return () => void opened.then(({ close }) => close());
  }, [id]);
  return score && isShown ? <EditorWhenLoaded score={score} /> : null;
}

/** The next piece is connected ahead, so that the turn to it does not wait for the network. */
function Pieces(open: OpenBook): ReactElement {
  const { setlist, index } = open;
  return (
    <>
      {setlist.scores.slice(index, index + 2).map(({ id }, ahead) => (
        <Piece key={index + ahead} id={id} isShown={ahead === 0} />
      ))}
      <BookControls {...open} />
    </>
  );
}

function openBook(setlist: Setlist): () => void {
  const index = Number(new URLSearchParams(location.search).get('piece')) - 1;
  book.set({ setlist, index: setlist.scores[index] ? index : 0 });
  return () => {
    book.set(undefined);
    if (document.fullscreenElement) void document.exitFullscreen();
  };
}

/** A setlist on the stand, as one book of my parts. */
export function BookPage({ id }: { readonly id: string }): ReactElement | null {
  const { value: setlist, error } = useRequest(useCallback(() => fetchSetlist(id), [id]));
  useLayoutEffect(() => setlist && openBook(setlist), [setlist]);
  const open = useSource(book);
  if (error) return <ProblemPage title="This setlist cannot be opened" message={messageOf(error)} />;
  if (setlist?.scores.length === 0)
    return <ProblemPage title={setlist.name} message="This setlist has no scores yet." />;
  return open ? <Pieces {...open} /> : null;
}

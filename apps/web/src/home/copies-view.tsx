import { useCallback, type ReactElement } from 'react';
import { Link } from 'react-aria-components';
import { libraryApi } from '../library-api';
import { scorePath } from '../route';
import { messageOf } from '../ui/notices';
import { Problem } from '../ui/problem';
import { TimeAgo } from '../ui/time-ago';
import { useRequest } from '../ui/use-request';
import { FirstLine } from './first-line';
import { usePolling } from './library';
import type { ListedScore } from './my-scores';
import { titleOf } from './score-title';

/** A teacher keeps the list open during a lesson. */
const COPIES_EVERY_MS = 10_000;

/** The copies that a score's links have made, one for each pupil. */
export function CopiesView({ score }: { readonly score: ListedScore }): ReactElement {
  const { value: copies, error, reload } = useRequest(useCallback(() => libraryApi.copies(score.id), [score.id]));
  usePolling(reload, COPIES_EVERY_MS);
  return (
    <>
      <div>
        <h1 className="written">Copies of {titleOf(score)}</h1>
        <p className="quiet">
          Open one to watch, comment or help. Changes to <Link href={scorePath(score.id)}>the original</Link> reach only
          later copies.
        </p>
      </div>
      <Problem message={error ? messageOf(error) : undefined} />
      {copies?.length === 0 && <p className="quiet empty">Nobody has opened your link yet.</p>}
      {!!copies?.length && (
        <ul className="score-list" aria-label="Copies">
          {copies
            .toSorted((a, b) => a.user.name.localeCompare(b.user.name))
            .map(({ id, user, createdAt, changedAt }) => (
              <li key={id} className="row">
                <Link className="score-link grow" href={scorePath(id)}>
                  <FirstLine id={id} changedAt={changedAt ?? createdAt} />
                  <span className="words">
                    <b className="clip">{user.name}</b>
                    <small className="quiet">
                      {changedAt === null ? 'Nothing written yet. Opened' : 'Last written'}{' '}
                      <TimeAgo time={changedAt ?? createdAt} />
                    </small>
                  </span>
                </Link>
              </li>
            ))}
        </ul>
      )}
    </>
  );
}

import type { ReactElement } from 'react';
import { Link } from 'react-aria-components';
import { scorePath } from '../route';
import { TimeAgo } from '../ui/time-ago';
import type { ListedScore } from './my-scores';
import { ScoreMenu, titleOf, type ScoreMenuProps } from './score-menu';

const MOST_PARTS_NAMED = 4;

function describe({ composer, parts }: ListedScore): string {
  const players = parts.length > MOST_PARTS_NAMED ? `${parts.length} parts` : parts.filter(Boolean).join(', ');
  return [composer, players].filter(Boolean).join(' · ');
}

function ScoreRow(props: ScoreMenuProps): ReactElement {
  const { score } = props;
  const words = (
    <>
      <b className="clip">{titleOf(score)}</b>
      <small className="quiet clip">{describe(score)}</small>
      {score.onDevice?.isUnsaved && <small className="unsaved">Has changes on this device only</small>}
    </>
  );
  return (
    <li className="row">
      {score.onServer?.trashed ? (
        <div className="score-link grow">{words}</div>
      ) : (
        <Link className="score-link grow" href={scorePath(score.id)}>
          {words}
        </Link>
      )}
      <TimeAgo time={score.changedAt} />
      <ScoreMenu {...props} />
    </li>
  );
}

export function ScoreList({
  scores,
  ...props
}: Omit<ScoreMenuProps, 'score'> & { readonly scores: readonly ListedScore[] }): ReactElement {
  return (
    <ul className="score-list">
      {scores.map((score) => (
        <ScoreRow key={score.id} score={score} {...props} />
      ))}
    </ul>
  );
}

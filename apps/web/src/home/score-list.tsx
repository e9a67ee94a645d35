import type { ScoreSummary } from '@tutti/sync';
import type { ReactElement } from 'react';
import { Link } from 'react-aria-components';
import { scorePath } from '../route';
import { TimeAgo } from '../ui/time-ago';

const MOST_PARTS_NAMED = 4;

function describe({ composer, parts }: ScoreSummary): string {
  const players = parts.length > MOST_PARTS_NAMED ? `${parts.length} parts` : parts.filter(Boolean).join(', ');
  return [composer, players].filter(Boolean).join(' · ');
}

export function ScoreList({ scores }: { readonly scores: readonly ScoreSummary[] }): ReactElement {
  return (
    <ul className="score-list">
      {scores.map((score) => (
        <li key={score.id} className="row">
          <Link className="score-link grow" href={scorePath(score.id)}>
            <b className="clip">{score.title || 'Untitled score'}</b>
            <small className="quiet clip">{describe(score)}</small>
          </Link>
          <TimeAgo time={score.changedAt} />
        </li>
      ))}
    </ul>
  );
}

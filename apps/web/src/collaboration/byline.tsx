import type { Person } from '@tutti/sync';
import type { ReactElement, ReactNode } from 'react';
import { TimeAgo } from '../ui/time-ago';
import './cards.css';
import { Face } from './face';

interface Props {
  readonly person: Person;
  readonly time: number;
  readonly children?: ReactNode;
}

/** Who wrote something, and when. */
export function Byline({ person, time, children }: Props): ReactElement {
  return (
    <div className="byline row">
      <Face person={person} isSmall />
      <b className="clip">{person.name}</b>
      <TimeAgo time={time} />
      {children}
    </div>
  );
}

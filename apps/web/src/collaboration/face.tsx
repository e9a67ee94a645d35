import type { Person } from '@tutti/sync';
import type { ReactElement } from 'react';
import './face.css';

const initialsOf = (name: string): string =>
  name
    .split(/\s+/)
    .slice(0, 2)
    .map((word) => [...word][0] ?? '')
    .join('')
    .toUpperCase();

/** A person's initials on their colour. The name must stand beside it, or label what holds it. */
export function Face({
  person,
  isSmall,
}: {
  readonly person: Person | undefined;
  readonly isSmall?: boolean;
}): ReactElement {
  return (
    <span
      className={`face ${isSmall ? 'small' : ''} ${person ? '' : 'free'}`}
      style={{ background: person?.color }}
      title={person?.name}
      aria-hidden
    >
      {person && initialsOf(person.name)}
    </span>
  );
}

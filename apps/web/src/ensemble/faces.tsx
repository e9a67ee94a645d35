import type { Person } from '@tutti/sync';
import { useCallback, useSyncExternalStore, type ReactElement } from 'react';
import { revealCursor } from '../editing/follow-cursor';
import { IconButton } from '../ui/button';
import { useWorkspace, type Workspace } from '../workspace/workspace';
import { Face } from './face';
import { readWhereabouts } from './whereabouts';

const MOST_FACES = 5;

function jumpTo({ connection, canvas: { state: canvas } }: Workspace, person: Person): void {
  const where = readWhereabouts(connection.others.findLast(({ user }) => user.id === person.id)?.data);
  if (where) canvas?.afterLayout((sheet) => revealCursor(canvas, sheet, { caret: where.cursor, staff: where.staff }));
}

/** Everybody else who has the score open. It renders when they come and go, not when they move. */
export function Faces(): ReactElement {
  const workspace = useWorkspace();
  const { connection } = workspace;
  const people = (): Person[] =>
    [...new Map(connection.others.map(({ user }) => [user.id, user])).values()].filter(({ id }) => id);
  const subscribe = useCallback((listener: () => void) => connection.on('presence', listener), [connection]);
  useSyncExternalStore(subscribe, () => JSON.stringify(people()));
  const others = people().slice(MOST_FACES);
  return (
    <div className="faces row" role="group" aria-label="Here now">
      {people()
        .slice(0, MOST_FACES)
        .map((person) => (
          <IconButton
            key={person.id}
            label={`Go to ${person.name}`}
            keepsFocus
            onPress={() => jumpTo(workspace, person)}
          >
            <Face person={person} />
          </IconButton>
        ))}
      {others.length > 0 && (
        <span className="face more" title={others.map(({ name }) => name).join(', ')}>
          +{others.length}
        </span>
      )}
    </div>
  );
}

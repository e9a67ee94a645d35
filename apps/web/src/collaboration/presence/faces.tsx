import type { Person } from '@tutti/sync';
import { Eye, LocateFixed } from 'lucide-react';
import { useCallback, useSyncExternalStore, type ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { Button } from '../../ui/button';
import { Menu, MenuItem, Submenu } from '../../ui/menu';
import { Face } from '../face';
import { revealPerson } from './follow';
import { followedOf } from './state';

const MOST_FACES = innerWidth < 560 ? 2 : 5;

function PersonItems({ person: { id, name } }: { readonly person: Person }): ReactElement {
  const workspace = useWorkspace();
  const doing = (action: () => void) => (): void => {
    action();
    workspace.focusScore();
  };
  return (
    <>
      <MenuItem label={`Go to ${name}`} icon={<LocateFixed />} onAction={doing(() => revealPerson(workspace, id))} />
      <MenuItem label={`Follow ${name}`} icon={<Eye />} onAction={doing(() => followedOf(workspace).set(id))} />
    </>
  );
}

/** Everybody else who has the score open. It renders when they come and go, not when they move. */
export function Faces(): ReactElement {
  const { connection } = useWorkspace();
  const people = (): Person[] =>
    [...new Map(connection.others.map(({ user }) => [user.id, user])).values()].filter(
      ({ id }) => id && id !== connection.state.access?.user?.id,
    );
  const subscribe = useCallback((listener: () => void) => connection.on('presence', listener), [connection]);
  useSyncExternalStore(subscribe, () => JSON.stringify(people()));
  const [shown, others] = [people().slice(0, MOST_FACES), people().slice(MOST_FACES)];
  const more = (
    <Button className="icon" aria-label={`${others.length} more`}>
      <span className="face more">+{others.length}</span>
    </Button>
  );
  return (
    <div className="faces row" role="group" aria-label="Here now">
      {shown.map((person) => (
        <Menu
          key={person.id}
          trigger={
            <Button className="icon" aria-label={person.name}>
              <Face person={person} />
            </Button>
          }
        >
          <PersonItems person={person} />
        </Menu>
      ))}
      {others.length > 0 && (
        <Menu trigger={more}>
          {others.map((person) => (
            <Submenu key={person.id} label={person.name}>
              <PersonItems person={person} />
            </Submenu>
          ))}
        </Menu>
      )}
    </div>
  );
}

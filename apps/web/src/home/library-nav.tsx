import { Folder, Library, ListMusic, Plus, Users, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-aria-components';
import { folderPath, groupPath, path, setlistPath } from '../route';
import { Button } from '../ui/button';
import { createFolder, createGroup, createSetlist } from './creating';
import { changing, useLibrary } from './library';

/** On a phone the links are one row that scrolls sideways. */
const reveal = (link: HTMLElement | null): void => link?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

function NavLink({
  href,
  name,
  Icon,
}: {
  readonly href: string;
  readonly name: string;
  readonly Icon: LucideIcon;
}): ReactElement {
  const isCurrent = path.state === href;
  return (
    <Link
      className="button plain"
      href={href}
      aria-current={isCurrent ? 'page' : undefined}
      ref={isCurrent ? reveal : undefined}
    >
      <Icon />
      <span className="clip">{name}</span>
    </Link>
  );
}

export function LibraryNav(): ReactElement {
  const { home, setlists } = useLibrary();
  const kinds = [
    { kind: 'group', Icon: Users, pathOf: groupPath, all: home?.groups, create: home?.mayCreateScores && createGroup },
    { kind: 'setlist', Icon: ListMusic, pathOf: setlistPath, all: setlists, create: home?.user && createSetlist },
    { kind: 'folder', Icon: Folder, pathOf: folderPath, all: home?.folders, create: home?.user && createFolder },
  ];
  return (
    <nav className="library-nav" aria-label="Library">
      <NavLink href="/" name="All scores" Icon={Library} />
      {kinds.map(({ kind, Icon, pathOf, all = [], create }) => (
        <div key={kind} role="group" aria-label={`${kind}s`}>
          {(all.length > 0 || create) && (
            <p className="caption" aria-hidden>
              {kind}s
            </p>
          )}
          {all.map(({ id, name }) => (
            <NavLink key={id} href={pathOf(id)} name={name} Icon={Icon} />
          ))}
          {create && (
            <Button look="plain" className="new" onPress={changing(() => create())}>
              <Plus />
              New {kind}
            </Button>
          )}
        </div>
      ))}
    </nav>
  );
}

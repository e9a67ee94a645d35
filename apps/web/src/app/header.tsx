import { Menu as MenuIcon, UserPlus } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { Link, Toolbar } from 'react-aria-components';
import { Faces } from '../collaboration/presence/faces';
import { CommandItems } from '../open-score/command-menu';
import { useWorkspace } from '../open-score/workspace';
import { usePick } from '../store';
import { Button } from '../ui/button';
import { Menu } from '../ui/menu';
import './header.css';
import { MENUS } from './menus';
import { SaveState } from './save-state';

function Title(): ReactElement {
  const workspace = useWorkspace();
  const title = usePick(workspace.editor, ({ score }) => score.credits.title) || 'Untitled score';
  useEffect(() => void (document.title = `${title} · Tutti`), [title]);
  const mayRename = usePick(workspace.connection, () => !workspace.whyNotWrite('structure'));
  if (!mayRename) return <h1 className="clip">{title}</h1>;
  return (
    <h1>
      <Button look="plain" onPress={() => workspace.run('Edit Credits')}>
        <span className="clip">{title}</span>
      </Button>
    </h1>
  );
}

export function PageHeader(): ReactElement {
  const workspace = useWorkspace();
  const mayEdit = usePick(workspace.connection, () => workspace.mayEdit);
  const menus = MENUS.filter(({ isForEditors }) => mayEdit || !isForEditors);
  const oneMenu = (
    <Button className="icon one-menu" aria-label="Menu">
      <MenuIcon />
    </Button>
  );
  return (
    <header className="page-header row">
      <Link className="home-link" href="/" aria-label="My scores">
        <img src="/icon.svg" alt="" width={26} height={26} />
      </Link>
      <Title />
      <Toolbar className="menus row" aria-label="Menus">
        {menus.map(({ label, entries }) => (
          <Menu key={label} trigger={<Button look="plain">{label}</Button>}>
            <CommandItems entries={entries} />
          </Menu>
        ))}
      </Toolbar>
      <span className="grow" />
      <SaveState />
      <Faces />
      <Button look="primary" onPress={() => workspace.run('Share')}>
        <UserPlus />
        <span className="wide-only">Share</span>
      </Button>
      <Menu trigger={oneMenu}>
        <CommandItems entries={menus} />
      </Menu>
    </header>
  );
}

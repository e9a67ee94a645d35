import type { User } from '@tutti/sync';
import { ChevronDown } from 'lucide-react';
import type { ComponentType, ReactElement } from 'react';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog-host';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu';
import { PasswordDialog, RenameMeDialog, SignOutDialog, type AccountProps } from './account-dialogs';
import { ALL_MY_SCORES, DeleteAccountDialog } from './delete-dialog';
import { DeviceDialog } from './device-dialog';
import { EmailDialog } from './email-dialog';
import { SignInDialog } from './sign-in-dialog';

interface Props {
  readonly user: User | null;
  readonly sendsEmail?: boolean;
  readonly onChange: () => void;
}

export function AccountMenu({ user, sendsEmail, onChange }: Props): ReactElement {
  const signIn = (): void => void showDialog((props) => <SignInDialog {...props} onSignedIn={onChange} />);
  if (!user) return <Button onPress={signIn}>Sign in</Button>;
  const opening = (Dialog: ComponentType<AccountProps>) => (): void =>
    void showDialog((props) => <Dialog user={user} {...props} />).then(onChange);
  const trigger = (
    <Button look="plain" className="account" aria-label={`Account: ${user.name}`}>
      <span className="clip">{user.name}</span>
      <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem label="Continue on another device…" onAction={opening(DeviceDialog)} />
      <MenuSeparator />
      <MenuItem label="Change my name…" onAction={opening(RenameMeDialog)} />
      <MenuItem
        label={user.username ? 'Change my password…' : 'Add a username and password…'}
        onAction={opening(PasswordDialog)}
      />
      {user.username && sendsEmail && <MenuItem label="My e-mail address…" onAction={opening(EmailDialog)} />}
      <MenuItem label="Download all my scores" href={ALL_MY_SCORES} download />
      <MenuItem label="Delete my account…" onAction={opening(DeleteAccountDialog)} />
      <MenuSeparator />
      {!user.username && <MenuItem label="Sign in…" onAction={signIn} />}
      <MenuItem label={user.username ? `Sign out ${user.username}…` : 'Sign out…'} onAction={opening(SignOutDialog)} />
    </Menu>
  );
}

import type { User } from '@tutti/sync';
import { useState, type ReactElement } from 'react';
import { api } from '../api';
import { eraseDatabase, storedScores } from '../offline/database';
import type { DialogProps } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import { FormDialog } from '../ui/form-dialog';
import { notify } from '../ui/notices';
import { Problem } from '../ui/problem';
import { useRequest } from '../ui/use-request';
import { PasswordField, UsernameField } from './credential-fields';

export interface AccountProps extends DialogProps {
  readonly user: User;
}

export function RenameMeDialog({ user, onClose }: AccountProps): ReactElement {
  const [name, setName] = useState(user.name);
  return (
    <FormDialog title="Change my name" action="Save" onSubmit={() => api.rename(name.trim())} onClose={onClose}>
      <TextField label="Your name" autoFocus isRequired autoComplete="name" value={name} onChange={setName} />
    </FormDialog>
  );
}

export function PasswordDialog({ user, onClose }: AccountProps): ReactElement {
  const isGuest = user.username === null;
  const [username, setUsername] = useState(user.username ?? '');
  const [password, setPassword] = useState('');
  const [currentPassword, setCurrentPassword] = useState('');
  async function save(): Promise<void> {
    const saved = await api.setAccount({ username, password, currentPassword });
    notify({ message: `You can sign in as ${saved.username} on any device.` });
  }
  return (
    <FormDialog
      title={isGuest ? 'Keep my scores' : 'Change my password'}
      action="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <p className="quiet">
        {isGuest
          ? 'Only this browser knows you. With a username and a password you can sign in anywhere.'
          : 'Your other devices will be signed out.'}
      </p>
      <UsernameField value={username} onChange={setUsername} />
      {!isGuest && <PasswordField label="Current password" value={currentPassword} onChange={setCurrentPassword} />}
      <PasswordField label={isGuest ? 'Password' : 'New password'} isNew value={password} onChange={setPassword} />
    </FormDialog>
  );
}

/** Call it when the device's user has gone, and then load the page anew. */
export async function eraseCopies(): Promise<void> {
  try {
    await eraseDatabase();
  } catch (error) {
    // A browser that forbids storage has none to clear.
    if (error instanceof DOMException && error.name !== 'SecurityError')
      throw new Error(
        "You are signed out, but the copies could not be removed. Clear this site's data in the browser.",
        { cause: error },
      );
  }
}

async function signOut(): Promise<void> {
  await api.signOut();
  await eraseCopies();
  location.replace('/');
}

export function UnsavedWarning(): ReactElement {
  const unsaved = useRequest(storedScores).value?.filter(({ isUnsaved }) => isUnsaved) ?? [];
  const titles = new Intl.ListFormat('en').format(unsaved.map(({ title }) => title || 'Untitled score'));
  return (
    <Problem message={unsaved.length > 0 ? `Changes to ${titles} are on this device only, and will be lost.` : ''} />
  );
}

export function SignOutDialog({ user, onClose }: AccountProps): ReactElement {
  return (
    <FormDialog title="Sign out?" action="Sign out" isDangerous onSubmit={signOut} onClose={onClose}>
      <p>The copies of your scores are removed from this device.</p>
      <UnsavedWarning />
      <Problem
        message={user.username ? '' : 'You have no username and password, so you cannot come back to your scores.'}
      />
    </FormDialog>
  );
}

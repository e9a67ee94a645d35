import { useState, type ReactElement } from 'react';
import { accountApi } from '../library-api';
import { FormDialog } from '../ui/form-dialog';
import { eraseCopies, type AccountProps } from './account-dialogs';
import { PasswordField } from './credential-fields';

/** The browser downloads it itself, since it can be larger than a page's memory. */
export const ALL_MY_SCORES = '/api/me/export';

export function DeleteAccountDialog({ user, onClose }: AccountProps): ReactElement {
  const [password, setPassword] = useState('');
  async function remove(): Promise<void> {
    await accountApi.deleteAccount(password);
    await eraseCopies();
    location.replace('/');
  }
  return (
    <FormDialog title="Delete my account?" action="Delete for good" isDangerous onSubmit={remove} onClose={onClose}>
      <p>
        The scores that only you have are deleted for good, so{' '}
        <a href={ALL_MY_SCORES} download>
          download them all
        </a>{' '}
        first.
      </p>
      <p>
        Shared scores and groups stay with their members. Where you are the only admin, the member with the next highest
        role becomes one. Your music and comments stay there, without your name.
      </p>
      {user.username && <PasswordField label="Password" value={password} onChange={setPassword} />}
    </FormDialog>
  );
}

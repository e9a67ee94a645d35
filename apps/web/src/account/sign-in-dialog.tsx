import { useState, type ReactElement } from 'react';
import { api } from '../api';
import { accountApi } from '../library-api';
import { askForText } from '../ui/asking-dialogs';
import { Button } from '../ui/button';
import type { DialogProps } from '../ui/dialog-host';
import { FormDialog } from '../ui/form-dialog';
import { notify } from '../ui/notices';
import { PasswordField, UsernameField } from './credential-fields';

const askForReset = (initial: string): Promise<void> =>
  askForText({
    title: 'Reset my password',
    label: 'Username or e-mail address',
    action: 'Send a link',
    initial,
    isRequired: true,
    async onSubmit(account) {
      await accountApi.askForReset(account);
      notify({ message: 'If that account has a confirmed address, a link is on its way there.', sticky: true });
    },
  });

export function SignInDialog({
  onClose,
  onSignedIn,
}: DialogProps & { readonly onSignedIn: () => unknown }): ReactElement {
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const signIn = (): Promise<unknown> => api.signIn(username.trim(), password).then(onSignedIn);
  const forgot = (
    <Button look="plain" onPress={() => void askForReset(username)}>
      Forgot password
    </Button>
  );
  return (
    <FormDialog title="Sign in" action="Sign in" others={forgot} onSubmit={signIn} onClose={onClose}>
      <UsernameField value={username} onChange={setUsername} />
      <PasswordField label="Password" value={password} onChange={setPassword} />
      <p className="quiet">No username? On a device that knows you, choose “Continue on another device”.</p>
    </FormDialog>
  );
}

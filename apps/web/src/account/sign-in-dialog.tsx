import { useState, type ReactElement } from 'react';
import { api } from '../api';
import type { DialogProps } from '../ui/dialog-host';
import { FormDialog } from '../ui/form-dialog';
import { PasswordField, UsernameField } from './credential-fields';

export function SignInDialog({
  onClose,
  onSignedIn,
}: DialogProps & { readonly onSignedIn: () => unknown }): ReactElement {
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const signIn = (): Promise<unknown> => api.signIn(username.trim(), password).then(onSignedIn);
  return (
    <FormDialog title="Sign in" action="Sign in" onSubmit={signIn} onClose={onClose}>
      <UsernameField value={username} onChange={setUsername} />
      <PasswordField label="Password" value={password} onChange={setPassword} />
    </FormDialog>
  );
}

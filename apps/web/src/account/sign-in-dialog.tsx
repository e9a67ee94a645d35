import { useState, type ReactElement } from 'react';
import { api } from '../api';
import type { DialogProps } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import { FormDialog } from '../ui/form-dialog';

export function SignInDialog({
  onClose,
  onSignedIn,
}: DialogProps & { readonly onSignedIn: () => unknown }): ReactElement {
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const signIn = (): Promise<unknown> => api.signIn(username.trim(), password).then(onSignedIn);
  return (
    <FormDialog title="Sign in" action="Sign in" onSubmit={signIn} onClose={onClose}>
      <TextField
        label="Username"
        autoFocus
        isRequired
        autoComplete="username"
        value={username}
        onChange={setUsername}
      />
      <TextField
        label="Password"
        type="password"
        isRequired
        autoComplete="current-password"
        value={password}
        onChange={setPassword}
      />
    </FormDialog>
  );
}

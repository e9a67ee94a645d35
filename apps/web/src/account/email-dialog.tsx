import { useState, type ReactElement } from 'react';
import { accountApi } from '../library-api';
import { Button } from '../ui/button';
import type { DialogProps } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import { FormDialog } from '../ui/form-dialog';
import { messageOf, notify, notifyFailure } from '../ui/notices';
import { Problem } from '../ui/problem';
import { useRequest } from '../ui/use-request';
import { PasswordField } from './credential-fields';
import { DigestSwitch } from './digest';

const fetchSettings = () => accountApi.email();

export function EmailDialog({ onClose }: DialogProps): ReactElement {
  const { value: settings, error, reload } = useRequest(fetchSettings);
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  async function send(): Promise<void> {
    await accountApi.setEmail(email, password);
    notify({ message: `Open the link that was sent to ${email.trim()}.` });
  }
  return (
    <FormDialog title="My e-mail address" action="Send a link" onSubmit={send} onClose={onClose}>
      <p className="quiet">
        With a confirmed address you can reset a lost password, and get a daily digest. No other user sees it.
      </p>
      {settings?.email && (
        <div className="row">
          <p className="grow written">
            <b>{settings.email}</b> is confirmed.
          </p>
          <Button onPress={() => void accountApi.removeEmail().then(reload, notifyFailure)}>Remove</Button>
        </div>
      )}
      {settings?.email && <DigestSwitch />}
      {settings?.unconfirmed && (
        <p className="written">The link that was sent to {settings.unconfirmed} has not been opened yet.</p>
      )}
      <Problem message={error ? messageOf(error) : undefined} />
      <TextField
        label={settings?.email ? 'New address' : 'Address'}
        type="email"
        autoFocus
        isRequired
        autoComplete="email"
        value={email}
        onChange={setEmail}
      />
      <PasswordField label="Current password" value={password} onChange={setPassword} />
    </FormDialog>
  );
}

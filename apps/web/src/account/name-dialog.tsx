import { useState, type ReactElement } from 'react';
import { api } from '../api';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import { FormDialog } from '../ui/form-dialog';

function NameDialog({ onClose }: DialogProps): ReactElement {
  const [name, setName] = useState('');
  return (
    <FormDialog
      title="What is your name?"
      action="Continue"
      onSubmit={() => api.createUser(name.trim())}
      onClose={onClose}
    >
      <p className="quiet">Those you share a score with see it at your cursor. There is nothing to sign up for.</p>
      <TextField label="Your name" autoFocus isRequired autoComplete="name" value={name} onChange={setName} />
    </FormDialog>
  );
}

/** Asks a visitor for a name. Resolves to whether there is a user now. */
export async function requireUser(): Promise<boolean> {
  if ((await api.me()).user) return true;
  await showDialog((props) => <NameDialog {...props} />);
  return (await api.me()).user !== null;
}

import { useState, type ReactElement } from 'react';
import { api } from '../api';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import { Problem } from '../ui/problem';
import { useSubmission } from '../ui/use-request';

function NameDialog({ onClose }: DialogProps): ReactElement {
  const [name, setName] = useState('');
  const { onSubmit, isPending, problem } = useSubmission(() => api.createUser(name.trim()).then(onClose));
  return (
    <Dialog title="What is your name?" onClose={onClose}>
      <form className="stack" onSubmit={onSubmit}>
        <p className="quiet">Those you share a score with see it at your cursor. There is nothing to sign up for.</p>
        <TextField label="Your name" autoFocus isRequired autoComplete="name" value={name} onChange={setName} />
        <Problem message={problem} />
        <div className="row end">
          <Button type="submit" look="primary" isPending={isPending}>
            Continue
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

/** Asks a visitor for a name. Resolves to whether there is a user now. */
export async function requireUser(): Promise<boolean> {
  if ((await api.me()).user) return true;
  await showDialog((props) => <NameDialog {...props} />);
  return (await api.me()).user !== null;
}

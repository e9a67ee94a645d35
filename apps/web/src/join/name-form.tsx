import type { Invitation, Role } from '@tutti/sync';
import { useState, type ReactElement } from 'react';
import { SignInDialog } from '../account/sign-in-dialog';
import { api } from '../api';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import { MessagePage } from '../ui/message-page';
import { Problem } from '../ui/problem';
import { useSubmission } from '../ui/use-request';

const OFFERS: Record<Role, string> = {
  view: 'read it',
  comment: 'comment on it',
  play: 'play a part in it',
  edit: 'write in it',
  admin: 'manage it',
};

interface Props {
  readonly invitation: Invitation;
  readonly onNamed: () => Promise<unknown>;
}

export function NameForm({ invitation, onNamed }: Props): ReactElement {
  const { title, from, layers, role } = invitation;
  const [name, setName] = useState('');
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    await api.createUser(name.trim());
    await onNamed();
  });
  const offer = layers.length > 0 ? `play ${new Intl.ListFormat('en').format(layers)}` : OFFERS[role];
  return (
    <MessagePage title={title || 'Untitled score'}>
      <p>
        {from} invites you to {offer}.
      </p>
      <form className="stack" onSubmit={onSubmit}>
        <TextField label="Your name" autoFocus isRequired autoComplete="name" value={name} onChange={setName} />
        <Problem message={problem} />
        <Button type="submit" look="primary" isPending={isPending}>
          Join
        </Button>
      </form>
      <p className="quiet">The others see this name at your cursor. There is nothing to sign up for.</p>
      <Button look="plain" onPress={() => void showDialog((props) => <SignInDialog {...props} onSignedIn={onNamed} />)}>
        I have a username
      </Button>
    </MessagePage>
  );
}

import type { GroupInvitation, Invitation, Role } from '@tutti/sync';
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

function offerOf(invitation: Invitation | GroupInvitation): string {
  if ('group' in invitation) return 'join this group, and share its scores';
  const { layers, role, copyForEach } = invitation;
  const parts = new Intl.ListFormat('en').format(layers);
  if (copyForEach) return `work on ${parts && `${parts} in `}a copy of your own, which they can see`;
  return parts ? `play ${parts}` : OFFERS[role];
}

interface Props {
  readonly invitation: Invitation | GroupInvitation;
  readonly onNamed: () => Promise<unknown>;
}

export function NameForm({ invitation, onNamed }: Props): ReactElement {
  const { title, from } = invitation;
  const [name, setName] = useState('');
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    await api.createUser(name.trim());
    await onNamed();
  });
  return (
    <MessagePage title={title || 'Untitled score'}>
      <p>
        {from} invites you to {offerOf(invitation)}.
      </p>
      <form className="stack" onSubmit={onSubmit}>
        <TextField label="Your name" autoFocus isRequired autoComplete="name" value={name} onChange={setName} />
        <Problem message={problem} />
        <Button type="submit" look="primary" isPending={isPending}>
          Join
        </Button>
      </form>
      <p className="quiet">The others see this name at your cursor. There is nothing to sign up for.</p>
      <p className="quiet">Joined before? Stay the same person: choose “Continue on another device” where you did.</p>
      <Button look="plain" onPress={() => void showDialog((props) => <SignInDialog {...props} onSignedIn={onNamed} />)}>
        I have a username
      </Button>
    </MessagePage>
  );
}

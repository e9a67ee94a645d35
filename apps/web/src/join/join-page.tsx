import { ApiError, type Invitation, type Role } from '@tutti/sync';
import { useCallback, useState, type ReactElement } from 'react';
import { api } from '../api';
import { navigate, scorePath } from '../route';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { MessagePage, ProblemPage } from '../ui/message-page';
import { messageOf } from '../ui/notices';
import { Problem } from '../ui/problem';
import { useRequest, useSubmission } from '../ui/use-request';

const UNAUTHORIZED = 401;

const OFFERS: Record<Role, string> = {
  view: 'read it',
  comment: 'comment on it',
  edit: 'write in it',
  admin: 'manage it',
};

async function enter(token: string): Promise<undefined> {
  const { score } = await api.join(token);
  navigate(scorePath(score) + location.search + location.hash, { replace: true });
}

/** Goes straight to the score if it can, and otherwise gives what the page that asks for a name shows. */
async function enterOrAsk(token: string): Promise<Invitation | undefined> {
  try {
    return await enter(token);
  } catch (error) {
    if (error instanceof ApiError && error.status === UNAUTHORIZED) return api.invitation(token);
    throw error;
  }
}

function NameForm({ token, invitation }: { readonly token: string; readonly invitation: Invitation }): ReactElement {
  const { title, from, layers, role } = invitation;
  const [name, setName] = useState('');
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    await api.createUser(name.trim());
    await enter(token);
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
    </MessagePage>
  );
}

export function JoinPage({ token }: { readonly token: string }): ReactElement | null {
  const { value: invitation, error } = useRequest(useCallback(() => enterOrAsk(token), [token]));
  if (error) return <ProblemPage title="This link does not work" message={messageOf(error)} />;
  return invitation ? <NameForm token={token} invitation={invitation} /> : null;
}

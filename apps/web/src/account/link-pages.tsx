// The pages that one-use links open: for another device, a new password, and a new e-mail address.
import type { User } from '@tutti/sync';
import { useCallback, useState, type ReactElement } from 'react';
import { Link } from 'react-aria-components';
import { api } from '../api';
import { accountApi } from '../library-api';
import { Button } from '../ui/button';
import { Switch } from '../ui/fields';
import { MessagePage, ProblemPage } from '../ui/message-page';
import { messageOf } from '../ui/notices';
import { Problem } from '../ui/problem';
import { useRequest, useSubmission } from '../ui/use-request';
import { eraseCopies, UnsavedWarning } from './account-dialogs';
import { PasswordField } from './credential-fields';

interface Props {
  readonly token: string;
}

const BROKEN = 'This link does not work';

/** Loads the page anew, since all that it holds was the former user's. A link can lead only to one of Tutti's pages. */
function goOn(): void {
  const to = new URLSearchParams(location.search).get('to') ?? '';
  location.replace(/^(\/[\w-]+)+$/.test(to) ? to : '/');
}

function SwitchUser({ token, owner, user }: Props & { readonly owner: string; readonly user: User }): ReactElement {
  const isGuest = user.username === null;
  // Off at first: anybody can send such a link, and this gives them all that the guest has.
  const [mergeGuest, setMergeGuest] = useState(false);
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    await accountApi.continueHere(token, { mergeGuest });
    if (!mergeGuest) await eraseCopies();
    goOn();
  });
  return (
    <MessagePage title={`Continue as ${owner}?`}>
      <p>On this device you are {user.name} now. Go on only if you made this link yourself.</p>
      <form className="stack" onSubmit={onSubmit}>
        {isGuest && (
          <Switch
            label="Both are me: bring my scores and parts along"
            isSelected={mergeGuest}
            onChange={setMergeGuest}
          />
        )}
        {isGuest && !mergeGuest && (
          <p className="quiet">Otherwise the scores that you have as {user.name} can no longer be reached from here.</p>
        )}
        {!mergeGuest && <UnsavedWarning />}
        <Problem message={problem} />
        <Button type="submit" look="primary" isPending={isPending}>
          Continue
        </Button>
      </form>
      <Link className="button plain" href="/">
        Cancel
      </Link>
    </MessagePage>
  );
}

export function DevicePage({ token }: Props): ReactElement | null {
  const { value: clash, error } = useRequest(
    useCallback(async () => {
      const [{ user }, owner] = await Promise.all([api.me(), accountApi.deviceLinkOwner(token)]);
      if (user && user.id !== owner.id) return { user, owner: owner.name };
      if (!user) await accountApi.continueHere(token);
      return goOn();
    }, [token]),
  );
  if (error) return <ProblemPage title={BROKEN} message={messageOf(error)} />;
  return clash ? <SwitchUser token={token} {...clash} /> : null;
}

export function ResetPage({ token }: Props): ReactElement {
  const [password, setPassword] = useState('');
  const [username, setUsername] = useState<string | null>(null);
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    const { user: before } = await api.me();
    const user = await accountApi.resetPassword(token, password);
    if (before?.username && before.id !== user.id) await eraseCopies();
    setUsername(user.username);
  });
  if (username) {
    return (
      <MessagePage title="Your password is changed">
        <p>You are signed in as {username}. Your other devices are signed out.</p>
        <Button look="primary" onPress={goOn}>
          Go to my scores
        </Button>
      </MessagePage>
    );
  }
  return (
    <MessagePage title="Choose a new password">
      <form className="stack" onSubmit={onSubmit}>
        <PasswordField label="New password" isNew value={password} onChange={setPassword} />
        <Problem message={problem} />
        <Button type="submit" look="primary" isPending={isPending}>
          Save
        </Button>
      </form>
    </MessagePage>
  );
}

/** It waits for a press, since mail filters open links too. */
export function ConfirmPage({ token }: Props): ReactElement {
  const [email, setEmail] = useState<string>();
  const { onSubmit, isPending, problem } = useSubmission(async () =>
    setEmail((await accountApi.confirmEmail(token)).email),
  );
  if (email)
    return (
      <ProblemPage title="Your address is confirmed" message={`You can now reset your password through ${email}.`} />
    );
  return (
    <MessagePage title="Confirm your e-mail address">
      <form className="stack" onSubmit={onSubmit}>
        <Problem message={problem} />
        <Button type="submit" look="primary" isPending={isPending}>
          Confirm
        </Button>
      </form>
    </MessagePage>
  );
}

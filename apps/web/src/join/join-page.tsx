import { ApiError, type Invitation } from '@tutti/sync';
import { lazy, useCallback, type ReactElement } from 'react';
import { api } from '../api';
import { navigate, scorePath } from '../route';
import { ProblemPage } from '../ui/message-page';
import { messageOf } from '../ui/notices';
import { useRequest } from '../ui/use-request';

const UNAUTHORIZED = 401;

const NameForm = lazy(async () => ({ default: (await import('./name-form')).NameForm }));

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

export function JoinPage({ token }: { readonly token: string }): ReactElement | null {
  const { value: invitation, error } = useRequest(useCallback(() => enterOrAsk(token), [token]));
  if (error) return <ProblemPage title="This link does not work" message={messageOf(error)} />;
  return invitation ? <NameForm invitation={invitation} onNamed={() => enter(token)} /> : null;
}

import { lazy, useCallback, type ReactElement } from 'react';
import { ProblemPage } from '../ui/message-page';
import { messageOf } from '../ui/notices';
import { useRequest } from '../ui/use-request';
import { enter, joining } from './prefetch';

const NameForm = lazy(async () => ({ default: (await import('./name-form')).NameForm }));

export function JoinPage({ token }: { readonly token: string }): ReactElement | null {
  const { value: invitation, error } = useRequest(useCallback(() => joining.take(token), [token]));
  if (error) return <ProblemPage title="This link does not work" message={messageOf(error)} />;
  return invitation ? <NameForm invitation={invitation} onNamed={() => enter(token)} /> : null;
}

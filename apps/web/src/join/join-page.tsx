import { useCallback, type ReactElement } from 'react';
import { ProblemPage } from '../ui/message-page';
import { messageOf } from '../ui/notices';
import { onDemand } from '../ui/on-demand';
import { useRequest } from '../ui/use-request';
import { joinByLink, joinPrefetcher } from './prefetch';

const NameForm = onDemand(() => import('./name-form').then(({ NameForm }) => NameForm));

export function JoinPage({ token }: { readonly token: string }): ReactElement | null {
  const { value: invitation, error } = useRequest(useCallback(() => joinPrefetcher.take(token), [token]));
  if (error) return <ProblemPage title="This link does not work" message={messageOf(error)} />;
  return invitation ? <NameForm invitation={invitation} onNamed={() => joinByLink(token)} /> : null;
}

import { useCallback, type ReactElement } from 'react';
import { ProblemPage } from '../ui/message-page';
import { messageOf } from '../ui/notices';
import { onDemand } from '../ui/on-demand';
import { useRequest } from '../ui/use-request';
import { joinByLink, joinPrefetcher } from './prefetch';

const NameForm = onDemand(() => import('./name-form').then(({ NameForm }) => NameForm));
const TakenPage = onDemand(() => import('./taken-page').then(({ TakenPage }) => TakenPage));

export function JoinPage({ token }: { readonly token: string }): ReactElement | null {
  const { value: invitation, error, reload } = useRequest(useCallback(() => joinPrefetcher.take(token), [token]));
  if (error) return <ProblemPage title="This link does not work" message={messageOf(error)} />;
  if (!invitation) return null;
  if ('taken' in invitation && invitation.taken)
    return <TakenPage token={token} title={invitation.title} taken={invitation.taken} />;
  // Somebody may take the part while the name is typed. The next try shows that, or whatever else went wrong.
  return <NameForm invitation={invitation} onNamed={() => joinByLink(token, { unlessTaken: true }).catch(reload)} />;
}

import type { Ending } from '@tutti/sync';
import type { ReactElement } from 'react';
import { Link } from 'react-aria-components';
import { SignInDialog } from '../account/sign-in-dialog';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog-host';
import { MessagePage } from '../ui/message-page';

const TITLES: Record<Ending['cause'], string> = {
  'not-found': 'This score cannot be opened',
  'signed-out': 'This score cannot be opened',
  malformed: 'This score cannot be opened',
  revoked: 'Your access has ended',
  trashed: 'This score is in the trash',
  outdated: 'Tutti has been updated',
};

const reload = (): void => location.reload();
const signIn = (): void => void showDialog((props) => <SignInDialog {...props} onSignedIn={reload} />);

/** Reload or Sign in, where one of them may restore access to the score. */
export function RecoveryButton({ ending: { cause } }: { readonly ending: Ending }): ReactElement | null {
  if (cause === 'outdated') return <Button onPress={reload}>Reload</Button>;
  return cause === 'not-found' || cause === 'signed-out' ? <Button onPress={signIn}>Sign in</Button> : null;
}

/** For a score that the server will not give, and of which the device has no copy. */
export function ClosedPage({ ending }: { readonly ending: Ending }): ReactElement {
  return (
    <MessagePage title={TITLES[ending.cause]}>
      <p>{ending.message}</p>
      <RecoveryButton ending={ending} />
      <Link className="button" href="/">
        Go to my scores
      </Link>
    </MessagePage>
  );
}

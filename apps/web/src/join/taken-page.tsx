import type { Invitation } from '@tutti/sync';
import type { ReactElement } from 'react';
import { requireUser } from '../account/name-dialog';
import { SignInDialog } from '../account/sign-in-dialog';
import { libraryApi } from '../library-api';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog-host';
import { MessagePage } from '../ui/message-page';
import { notify, notifyFailure } from '../ui/notices';
import { joinByLink } from './prefetch';

interface Props {
  readonly token: string;
  readonly title: string;
  readonly taken: NonNullable<Invitation['taken']>;
}

/** For a part's link that somebody has used already. Most often that was the same person, on another device. */
export function TakenPage({ token, title, taken: { by, layers } }: Props): ReactElement {
  const part = new Intl.ListFormat('en').format(layers) || 'a part';
  const named = (work: () => Promise<unknown>) => (): void =>
    void requireUser()
      .then((isNamed) => isNamed && work())
      .catch(notifyFailure);
  const ask = named(async () => {
    await libraryApi.askForSeat(token);
    await joinByLink(token);
    notify({
      message: `The admin has been asked. Until they answer, ${part} stays with the other device.`,
      sticky: true,
    });
  });
  const signIn = (): void =>
    void showDialog((props) => <SignInDialog {...props} onSignedIn={() => location.reload()} />);
  return (
    <MessagePage title={title || 'Untitled score'}>
      <p>
        {by} has already taken {part} by this link.
      </p>
      <p>
        <b>Is that you?</b> Open Tutti on the device that you used before, and choose “Continue on another device” under
        your name or in the Ensemble menu. Then scan its code with this one.
      </p>
      <Button onPress={ask}>I no longer have it: ask the admin</Button>
      <Button onPress={signIn}>I have a username</Button>
      <Button look="plain" onPress={named(() => joinByLink(token))}>
        I am somebody else: join without the part
      </Button>
    </MessagePage>
  );
}

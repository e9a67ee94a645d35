import { useState, type ReactElement } from 'react';
import { rehearsalApi } from '../library-api';
import { Button } from '../ui/button';
import { Switch } from '../ui/fields';
import { MessagePage, ProblemPage } from '../ui/message-page';
import { notifyFailure } from '../ui/notices';
import { Problem } from '../ui/problem';
import { useRequest, useSubmission } from '../ui/use-request';

const fetchDigest = () => rehearsalApi.digest();

export function DigestSwitch(): ReactElement {
  const { value, reload } = useRequest(fetchDigest);
  return (
    <Switch
      label="Send me a digest on days with news"
      isDisabled={!value}
      isSelected={value?.isOn ?? false}
      onChange={(isOn) => void rehearsalApi.setDigest(isOn).then(reload, notifyFailure)}
    />
  );
}

/** It waits for a press, since mail filters open links too. */
export function EndDigestPage({ token }: { readonly token: string }): ReactElement {
  const [isEnded, setEnded] = useState(false);
  const { onSubmit, isPending, problem } = useSubmission(() =>
    rehearsalApi.endDigest(token).then(() => setEnded(true)),
  );
  if (isEnded)
    return (
      <ProblemPage
        title="The digest has ended"
        message="You can ask for it again where you gave your e-mail address."
      />
    );
  return (
    <MessagePage title="End the daily digest?">
      <form className="stack" onSubmit={onSubmit}>
        <Problem message={problem} />
        <Button type="submit" look="primary" isPending={isPending}>
          End the digest
        </Button>
      </form>
    </MessagePage>
  );
}

import { useEffect, useState, type ReactElement } from 'react';
import { accountApi } from '../library-api';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { DialogProps } from '../ui/dialog-host';
import { MadeLink } from '../ui/made-link';
import { messageOf } from '../ui/notices';
import { Problem } from '../ui/problem';
import { useRequest } from '../ui/use-request';

const MINUTE_MS = 60_000;

async function makeLink(): Promise<{ url: string; minutes: number }> {
  const { url, expiresAt } = await accountApi.createDeviceLink();
  const here = location.pathname === '/' ? '' : `?to=${location.pathname}`;
  return { url: url + here, minutes: Math.max(1, Math.round((expiresAt - Date.now()) / MINUTE_MS)) };
}

export function DeviceDialog({ onClose }: DialogProps): ReactElement {
  const { value: link, error, reload } = useRequest(makeLink);
  const [expired, setExpired] = useState<string>();
  useEffect(() => {
    const timer = link && setTimeout(() => setExpired(link.url), link.minutes * MINUTE_MS);
    return () => clearTimeout(timer);
  }, [link]);
  const isShown = link && link.url !== expired;
  return (
    <Dialog title="Continue on another device" onClose={onClose}>
      <p>Scan the code with your other device, or open the link there. You are then the same person on both.</p>
      {isShown && (
        <MadeLink url={link.url}>
          <p className="quiet">
            It works once, within {link.minutes} {link.minutes === 1 ? 'minute' : 'minutes'}. Whoever opens it becomes
            you, so send it to nobody else.
          </p>
        </MadeLink>
      )}
      <Problem message={error ? messageOf(error) : link && !isShown ? 'The link has expired.' : undefined} />
      {(error ?? link) !== undefined && (
        <div className="row end">
          <Button onPress={reload}>Make a new link</Button>
        </div>
      )}
    </Dialog>
  );
}

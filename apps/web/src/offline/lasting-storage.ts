import { stopOnAbort } from '../store';
import { notify } from '../ui/notices';
import type { ConnectedScore } from './connected-score';
import { unsentIn } from './outbox';

/** A shorter outage needs no warning. Firefox asks the user meanwhile, who may never answer. */
const GRACE_MS = 3000;
const WARNING =
  'Your latest changes are only in this browser, which may erase them: Safari does after seven days. ' +
  'Connect again soon, or download a copy.';

/** Asks the browser not to erase this site's storage. Over plain HTTP there is nobody to ask. */
async function askToPersist(): Promise<boolean> {
  if (!('storage' in navigator)) return false;
  return navigator.storage.persist().catch(() => false);
}

const isOnlyOnDevice = ({ connection, device, localData }: ConnectedScore): boolean =>
  connection.state.status === 'offline' && (device.state.hasOwnEdits || unsentIn(localData.state).length > 0);

/**
 * Asks for lasting storage when the device first holds edits that the server lacks, and warns for as long as it holds
 * them without. It asks no sooner because Firefox puts the question to the user.
 */
export function guardUnsentEdits(score: ConnectedScore, downloadCopy: () => void, signal: AbortSignal): void {
  const { connection, device, localData } = score;
  let asking: Promise<boolean> | undefined;
  let isLasting = false;
  let timer: number | undefined;
  let dismiss: (() => void) | undefined;

  function warn(): void {
    if (isLasting) return;
    dismiss = notify({ message: WARNING, sticky: true, actions: [{ label: 'Download a copy', run: downloadCopy }] });
  }

  function calm(): void {
    clearTimeout(timer);
    dismiss?.();
    timer = dismiss = undefined;
  }

  function check(): void {
    // Each attempt to connect leaves the status "offline" for a moment, which must not bring the warning anew.
    if (connection.state.status === 'saved') calm();
    if (timer !== undefined || !isOnlyOnDevice(score)) return;
    asking ??= askToPersist();
    void asking.then((isGranted) => (isLasting = isGranted) && calm());
    timer = window.setTimeout(warn, GRACE_MS);
  }

  stopOnAbort(signal, connection.subscribe(check), device.subscribe(check), localData.subscribe(check), calm);
  check();
}

/** Says why the device keeps no copy. Where the code that stores it did not load, that code cannot say so itself. */
export function reportStorageTrouble({ device }: ConnectedScore, signal: AbortSignal): void {
  let told: string | undefined;
  function check(): void {
    const { trouble } = device.state;
    if (trouble && trouble !== told) notify({ message: trouble, failure: true, sticky: true });
    told = trouble;
  }
  stopOnAbort(signal, device.subscribe(check));
  check();
}

import { ScoreDocument } from '@tutti/document';
import { ScoreConnection, type ConnectionState } from '@tutti/sync';
import { Store } from '../store';
import { takeHandedOver } from './just-created';
import type { DeviceCopy } from './device-copy';
import { hasStoredHint } from './stored-hint';

/** How a score stands in this browser's storage. */
export interface DeviceState {
  /** All of it was read from there, so it opens without the server. */
  readonly isWhole: boolean;
  /** It has edits of mine that the server is not known to have. */
  readonly hasOwnEdits: boolean;
  readonly isKept: boolean;
  /** Why it could not be read or written, as a sentence. */
  readonly trouble?: string;
}

/** JSON that is kept on the device with a score, such as suggestions that wait to be sent. Check what is read from it. */
export type Notes = Store<Readonly<Record<string, unknown>>>;

/** A score, its line to the server and its copy on this device. */
export interface OpenScore {
  readonly id: string;
  readonly document: ScoreDocument;
  readonly connection: ScoreConnection;
  readonly device: Store<DeviceState>;
  readonly notes: Notes;
}

/** For a score of which the device has nothing, or nothing yet. */
export const withoutCopy = (): Pick<OpenScore, 'device' | 'notes'> => ({
  device: new Store<DeviceState>({ isWhole: false, hasOwnEdits: false, isKept: false }),
  notes: new Store({}),
});

/** A stored score is fetched from the server after all if reading it takes longer. */
const STORAGE_WAIT_MS = 2500;
/** Lets the first screen be drawn before a score that has just arrived is stored. */
const FIRST_SCREEN_MS = 1000;

const pause = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(() => resolve(undefined), ms));

function when(connection: ScoreConnection, holds: (state: ConnectionState) => boolean): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!holds(connection.state)) return;
      stop();
      resolve();
    };
    const stop = connection.subscribe(check);
    check();
  });
}

/**
 * Opens a score from the device if it is there, and connects it. After `close`, edits that are still on their way go
 * on for as long as the server is there or nothing else keeps them.
 */
export async function openScore(id: string): Promise<OpenScore & { readonly close: () => Promise<void> }> {
  const document = takeHandedOver(id) ?? new ScoreDocument();
  const { device, notes } = withoutCopy();
  const leaving = new AbortController();
  let copy: DeviceCopy | undefined;

  async function readCopy(): Promise<typeof import('./on-demand') | undefined> {
    const keeping = await import('./on-demand').catch(() => undefined);
    if (!keeping) return void device.update({ trouble: 'Reload the page to keep this score on the device.' });
    copy = new keeping.DeviceCopy({ id, document, device, notes });
    await copy.read();
    return keeping;
  }

  const early = hasStoredHint(id) ? readCopy() : undefined;
  if (early) await Promise.race([early, pause(STORAGE_WAIT_MS)]);
  const connection = new ScoreConnection(document, { score: id, access: copy?.access });
  const score = { id, document, connection, device, notes };
  const answered = when(connection, ({ loaded, status }) => loaded || status === 'offline');
  const reading = early ?? answered.then(() => pause(FIRST_SCREEN_MS)).then(readCopy);
  connection.on('replaced', (edits) => void reading.then((keeping) => keeping?.keepRefused(score, edits)));
  const started = reading.then((keeping) => {
    copy?.keep(connection, leaving.signal);
    return keeping?.sendOutbox(score, leaving.signal);
  });

  function warn(event: Event): void {
    const isSafe = device.state.isKept && !copy?.isBehind;
    const hasEdits = document.hasDraft || (connection.state.unsaved && (document.nextUndo ?? document.nextRedo));
    if (hasEdits && !isSafe) event.preventDefault();
  }
  addEventListener('beforeunload', warn, leaving);

  async function close(): Promise<void> {
    connection.setPresence(undefined);
    const settle = await started;
    await copy?.write();
    const isSafe = (): boolean => device.state.isKept || !document.nextUndo;
    await when(connection, ({ unsaved, status, ended }) => !unsaved || !!ended || (status === 'offline' && isSafe()));
    await settle?.();
    await copy?.write();
    leaving.abort();
    connection.close();
  }
  return { ...score, close };
}

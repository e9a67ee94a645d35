import { ScoreDocument } from '@tutti/document';
import { ScoreConnection, type ConnectionState } from '@tutti/sync';
import { withoutCopy, type ConnectedScore } from './connected-score';
import type { DeviceCopy } from './device-copy';
import { takeJustCreated } from './just-created';
import { keepMergeNews } from './merge-news';
import { hasStoredHint, hasUnsentHint } from './stored-hint';

/** A stored score is fetched from the server after all if reading it takes longer. */
const STORAGE_WAIT_MS = { allSent: 2500, withUnsent: 20_000 };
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
export async function connectScore(id: string): Promise<ConnectedScore & { readonly close: () => Promise<void> }> {
  const document = takeJustCreated(id) ?? new ScoreDocument();
  const { device, localData } = withoutCopy();
  const leaving = new AbortController();
  let copy: DeviceCopy | undefined;

  async function readCopy(): Promise<typeof import('./on-demand').STORAGE | undefined> {
    const storage = await import('./on-demand').then(({ STORAGE }) => STORAGE).catch(() => undefined);
    if (!storage) return void device.update({ trouble: 'Reload the page to keep this score on the device.' });
    copy = new storage.DeviceCopy({ id, document, device, localData });
    await copy.read();
    return storage;
  }

  const early = hasStoredHint(id) ? readCopy() : undefined;
  if (early) await Promise.race([early, pause(STORAGE_WAIT_MS[hasUnsentHint(id) ? 'withUnsent' : 'allSent'])]);
  const connection = new ScoreConnection(document, { score: id, access: copy?.access });
  const score = { id, document, connection, device, localData };
  keepMergeNews(score);
  const answered = when(connection, ({ loaded, status }) => loaded || status === 'offline');
  const reading = early ?? answered.then(() => pause(FIRST_SCREEN_MS)).then(readCopy);
  connection.on('withheld', (edits) => void reading.then((storage) => storage?.suggestRefusedEdits(score, edits)));
  const started = reading.then((storage) => {
    copy?.keep(connection, leaving.signal);
    return storage?.sendWaiting(score, leaving.signal);
  });

  function warn(event: Event): void {
    const isSafe = device.state.isKept && !copy?.isBehind;
    const hasEdits = document.hasFork || (connection.state.unsaved && (document.nextUndo ?? document.nextRedo));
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

import { ApiError } from '@tutti/sync';
import { stopOnAbort } from '../store';
import type { ConnectedScore, LocalData } from './connected-score';

/** Begins the name of each comment and pencil mark in `localData` that the server does not have yet. */
export const UNSENT = 'unsent/';
const RETRY_MS = 5000;
const TOO_MANY_REQUESTS = 429;

export const valuesUnder = (localData: LocalData['state'], prefix: string): unknown[] =>
  Object.entries(localData).flatMap(([name, value]) => (value && name.startsWith(prefix) ? [value] : []));

/** Whether sending the same request again would not help. */
export const isFinal = (error: unknown): error is ApiError =>
  error instanceof ApiError && error.status >= 400 && error.status < 500 && error.status !== TOO_MANY_REQUESTS;

/**
 * Runs `sendAll` whenever there may be something to send and the server is there, one run at a time, and again later if
 * it throws. Returns a function that awaits what is on its way.
 */
export function keepSending(
  { localData, connection }: ConnectedScore,
  sendAll: () => Promise<void>,
  signal: AbortSignal,
): () => Promise<void> {
  let sending = Promise.resolve();
  let retry: number | undefined;
  async function attempt(): Promise<void> {
    if (signal.aborted || connection.state.status === 'offline' || connection.state.ended) return;
    clearTimeout(retry);
    await sendAll().catch(() => (retry = window.setTimeout(send, RETRY_MS)));
  }
  const send = (): void => void (sending = sending.then(attempt));
  let last = connection.state;
  function onState(): void {
    const [old, now] = [last, (last = connection.state)];
    if (now.access !== old.access || (old.status === 'offline' && now.status !== 'offline')) send();
  }
  stopOnAbort(signal, localData.subscribe(send), connection.subscribe(onState));
  send();
  return () => sending;
}

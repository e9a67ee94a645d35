import type { ConnectedScore } from './connected-score';
import { DeviceCopy } from './device-copy';
import { sendOutbox, suggestRefusedEdits } from './outbox';
import { sendComments } from './stored-comments';
import { sendPencilMarks } from './stored-pencil';

/** Sends all that waits on the device. Returns a function that awaits what is on its way. */
function sendWaiting(score: ConnectedScore, signal: AbortSignal): () => Promise<unknown> {
  const senders = [sendOutbox, sendComments, sendPencilMarks].map((start) => start(score, signal));
  return () => Promise.all(senders.map((settle) => settle()));
}

/** One chunk with the code that stores a score. It loads after the first screen, or at once for a stored score. */
export const STORAGE = { DeviceCopy, sendWaiting, suggestRefusedEdits };

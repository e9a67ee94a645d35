import { DeviceCopy } from './device-copy';
import { sendOutbox, suggestRefusedEdits } from './outbox';

/** One chunk with the code that stores a score. It loads after the first screen, or at once for a stored score. */
export const STORAGE = { DeviceCopy, sendOutbox, suggestRefusedEdits };

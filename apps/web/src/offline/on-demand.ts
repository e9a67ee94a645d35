// One chunk with the code that stores a score. It loads after the first screen, or at once for a stored score.
export { suggestRefusedEdits, sendOutbox } from './outbox';
export { DeviceCopy } from './device-copy';

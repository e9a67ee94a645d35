// What an open score needs only once it is on the screen, or if it is stored. It loads as one piece.
export { keepRefused, sendOutbox } from './outbox';
export { DeviceCopy } from './device-copy';

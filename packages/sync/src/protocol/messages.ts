import * as encoding from 'lib0/encoding';
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from 'y-protocols/sync';

/** The message types on one document's channel. All but `save` are y-websocket's. */
export const MESSAGE = { sync: 0, awareness: 1, auth: 2, queryAwareness: 3, save: 100 } as const;

export const awarenessMessage = (update: Uint8Array): Uint8Array =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE.awareness);
    encoding.writeVarUint8Array(encoder, update);
  });

const syncMessage =
  (step: number) =>
  (bytes: Uint8Array): Uint8Array =>
    encoding.encode((encoder) => {
      encoding.writeVarUint(encoder, MESSAGE.sync);
      encoding.writeVarUint(encoder, step);
      encoding.writeVarUint8Array(encoder, bytes);
    });

export const syncStep1Message = syncMessage(messageYjsSyncStep1);
export const syncStep2Message = syncMessage(messageYjsSyncStep2);
export const updateMessage = syncMessage(messageYjsUpdate);

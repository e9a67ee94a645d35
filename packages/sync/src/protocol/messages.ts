import * as encoding from 'lib0/encoding';

/** The message types on one document's channel. All but `save` are y-websocket's. */
export const MESSAGE = { sync: 0, awareness: 1, auth: 2, queryAwareness: 3, save: 100 } as const;

export const awarenessMessage = (update: Uint8Array): Uint8Array =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE.awareness);
    encoding.writeVarUint8Array(encoder, update);
  });

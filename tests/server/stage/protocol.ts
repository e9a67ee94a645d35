import * as encoding from 'lib0/encoding';
import { writeSyncStep1 } from 'y-protocols/sync';

/** A y-websocket sync message: step 0 asks, 1 answers, and 2 is an update. */
export const syncMessage = (step, bytes) =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, 0);
    encoding.writeVarUint(encoder, step);
    encoding.writeVarUint8Array(encoder, bytes);
  });

const EMPTY_AWARENESS = Buffer.of(1, 1, 0);

/** On a whole score's socket, or on one document's. */
export const isHeartbeat = (message) => message.length === 0 || EMPTY_AWARENESS.equals(message);

/** Resolves once the server has dealt with all that a stock provider has sent, since it answers in order. */
export function settled(provider) {
  provider.synced = false;
  provider.ws.send(
    encoding.encode((encoder) => {
      encoding.writeVarUint(encoder, 0);
      writeSyncStep1(encoder, provider.doc);
    }),
  );
  return new Promise((resolve) => provider.once('sync', resolve));
}

import type { PresenceUpdate } from './presence';

/** What servers tell each other about a score. Any may be lost: the database has all that matters. */
export type BusMessage =
  | { readonly kind: 'changed' }
  | { readonly kind: 'opened' }
  // Servers of the release before read the key `sightings`, and both run at once during an upgrade.
  | { readonly kind: 'presence'; readonly sightings: readonly PresenceUpdate[] };

export interface Bus {
  publish(score: string, message: BusMessage): void;
  /** Once subscribed, the bus publishes `opened`, so that servers exchange presence. Returns the function that unsubscribes. */
  subscribe(score: string, listener: (message: BusMessage) => void): () => void;
  close(): void;
}

const nothing = (): void => undefined;

/** For a single server. */
export const NO_BUS: Bus = { publish: nothing, subscribe: () => nothing, close: nothing };

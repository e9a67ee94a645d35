import type { Sighting } from './presence';

/** What servers tell each other about a score. Any may be lost: the database has all that matters. */
export type Note =
  | { readonly kind: 'changed' }
  | { readonly kind: 'opened' }
  | { readonly kind: 'presence'; readonly sightings: readonly Sighting[] };

export interface Bus {
  publish(score: string, note: Note): void;
  /** Once it can hear, the bus publishes `opened` for the listener. Returns the function that stops it. */
  subscribe(score: string, listener: (note: Note) => void): () => void;
  close(): void;
}

const nothing = (): void => undefined;

/** For a server that stands alone. */
export const NO_BUS: Bus = { publish: nothing, subscribe: () => nothing, close: nothing };

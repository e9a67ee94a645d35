import { Store } from '../store';

/** The group or folder that is on the screen, into which new scores go. */
export interface Destination {
  readonly name: string;
  readonly add: (score: string) => Promise<void>;
}

export const destination = new Store<Destination | undefined>(undefined);

/** Rises when scores were made without leaving the page, so that a list can be fetched again. */
export const scoresAdded = new Store(0);

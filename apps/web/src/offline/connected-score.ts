import { ScoreDocument } from '@tutti/document';
import { ScoreConnection } from '@tutti/sync';
import { Store } from '../store';

/** The state of a score's copy in this browser's storage. */
export interface DeviceState {
  /** All of it was read from there, so it opens without the server. */
  readonly isWhole: boolean;
  /** It has edits of mine that the server is not known to have. */
  readonly hasOwnEdits: boolean;
  readonly isKept: boolean;
  /** Why it could not be read or written, as a sentence. */
  readonly trouble?: string;
}

/** Data that is kept on the device with a score, such as suggestions that wait to be sent. Check what is read from it. */
export type LocalData = Store<Readonly<Record<string, unknown>>>;

/** A score, its connection to the server and its copy on this device. */
export interface ConnectedScore {
  readonly id: string;
  readonly document: ScoreDocument;
  readonly connection: ScoreConnection;
  readonly device: Store<DeviceState>;
  readonly localData: LocalData;
}

/** For a score of which the device has nothing, or nothing yet. */
export const withoutCopy = (): Pick<ConnectedScore, 'device' | 'localData'> => ({
  device: new Store<DeviceState>({ isWhole: false, hasOwnEdits: false, isKept: false }),
  localData: new Store({}),
});

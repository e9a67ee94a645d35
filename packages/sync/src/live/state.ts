import type { Score } from '@tutti/score';
import type { Access, Topic } from '../protocol/status';
import type { Person, Refusal } from '../rules/rights';

/** Why the connection has ended for good. The document keeps what it holds. */
export interface Ending {
  /** `outdated` means that the page is older or newer than the server, and should reload. */
  readonly cause: 'not-found' | 'revoked' | 'signed-out' | 'trashed' | 'outdated' | 'malformed';
  readonly message: string;
}

/** An immutable snapshot. Fields that did not change keep their identity. */
export interface ConnectionState {
  /** Every document has arrived from the server once. It stays true offline. */
  readonly loaded: boolean;
  /** `saved` means that the server has committed every edit. `connecting` is the first attempt only. */
  readonly status: 'connecting' | 'saving' | 'saved' | 'offline';
  /** There are edits that the server is not known to have. Those from before the connection count. */
  readonly unsaved: boolean;
  /** What the server said when it last turned the connection away for now, such as that its disk is full. */
  readonly trouble: string | undefined;
  readonly ended: Ending | undefined;
  /** As last known. */
  readonly access: Access | undefined;
}

/** Another open page. The server vouches for `user`, whose id is empty for a nameless viewer, but not for `data`. */
export interface Presence {
  /** One user may have several pages open. */
  readonly client: number;
  readonly user: Person;
  readonly data: unknown;
}

export interface RefusedEdits {
  readonly document: string;
  readonly refusal: Refusal;
  /** The score with the refused edits in it. */
  readonly local: Score;
}

export interface ConnectionEvents {
  /** The server did not take a document's edits. The document is reset as soon as the listeners return. */
  refused: (edits: RefusedEdits) => void;
  /** Follows `refused` in the same task. `shared` is the score with that document as the server has it. */
  replaced: (edits: RefusedEdits & { readonly shared: Score }) => void;
  /** Fetch the topic again. It also comes once for every topic when the server is first reached. */
  changed: (topic: Topic) => void;
  presence: (others: readonly Presence[]) => void;
}

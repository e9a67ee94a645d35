import type { SharedNotice } from '@tutti/document';
import type { MergeNotice } from '@tutti/merge';
import type { Score } from '@tutti/score';
import type { Access, Topic } from '../protocol/status';
import type { Person, Refusal } from '../rules/rights';
import type { DocumentUpdate } from './journal';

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

/** Edits that the server did not take. They are no longer in the document, whose other edits have been sent again. */
export interface WithheldEdits {
  readonly refusal: Refusal;
  /** The score with them, and without. */
  readonly local: Score;
  readonly shared: Score;
}

/** Others' edits have met unsent ones of mine, and the document has both. */
export interface MergeReport {
  /** Empty if the edits did not touch each other. */
  readonly notices: readonly MergeNotice[];
  /** All that this replica held before, if it has been away. Absent after a race of a moment. */
  readonly before?: readonly DocumentUpdate[];
}

export interface ConnectionEvents {
  withheld: (edits: WithheldEdits) => void;
  merged: (report: MergeReport) => void;
  /** Somebody else's merge, or restoring, has touched music that may be mine. */
  notices: (notices: readonly SharedNotice[]) => void;
  /** Fetch the topic again. It also comes once for every topic when the server is first reached. */
  changed: (topic: Topic) => void;
  presence: (others: readonly Presence[]) => void;
}

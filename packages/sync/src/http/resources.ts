// What the HTTP routes take and give. Times are milliseconds since 1970.
import type { News } from '../rules/news';
import type { Person, Role } from '../rules/rights';

export interface User {
  readonly id: string;
  readonly name: string;
  /** Null for a guest, who cannot sign in on another device. */
  readonly username: string | null;
}

export interface SignedIn extends User {
  readonly token: string;
}

export interface Me {
  /** Null before a name is given. */
  readonly user: User | null;
  /** For a visitor: whether a guest may. */
  readonly mayCreateScores: boolean;
  /** Set if this server can send e-mail. */
  readonly sendsEmail?: boolean;
}

export interface ScoreSummary {
  readonly id: string;
  readonly title: string;
  readonly composer: string;
  /** The parts' names, from the top down. */
  readonly parts: readonly string[];
  readonly role: Role;
  readonly createdAt: number;
  readonly changedAt: number;
  /** Only admins see a score that is in the trash. */
  readonly trashed: boolean;
  /** The ids of those of my groups that have it. Absent for none. */
  readonly groups?: readonly string[];
  /** The id of the folder in which I keep it. */
  readonly folder?: string;
  /** For a copy that a link made for somebody else: the original's id, and that person's name. */
  readonly copy?: { readonly of: string; readonly for: string };
  /** How many things have happened since I last had it open. */
  readonly unread: number;
  /** Absent if nothing is new and nothing waits. */
  readonly news?: News;
}

export interface ScoreDetails {
  readonly id: string;
  readonly title: string;
  readonly role: Role;
  /** From the top staff down. `owner` is a user's id. */
  readonly layers: readonly { readonly id: string; readonly name: string; readonly owner: string | null }[];
}

export interface CreatedScore {
  readonly id: string;
  readonly warnings: readonly string[];
}

export interface LinkRequest {
  readonly role: Role;
  /** The first to join by the link owns these. */
  readonly layers?: readonly string[];
  /** From then on the link lets nobody in. Those who joined by it stay. */
  readonly expiresAt?: number | null;
  /** Whoever joins gets the role and the layers in a copy of their own, of which the link's maker is the admin. */
  readonly copyForEach?: boolean;
}

export interface Link {
  readonly id: string;
  readonly role: Role;
  readonly layers: readonly string[];
  /** Somebody has joined by it and got its layers. */
  readonly used: boolean;
  readonly copyForEach?: boolean;
  readonly createdAt: number;
  readonly expiresAt: number | null;
}

/** The server keeps only a hash of the token, so this is the one time that the address is shown. */
export interface CreatedLink extends Link {
  readonly token: string;
  readonly url: string;
}

export interface Joined {
  readonly score: string;
  readonly role: Role;
}

/** What a link offers, for the page that asks for a name. */
export interface Invitation extends Joined {
  readonly title: string;
  /** The name of whoever made the link. */
  readonly from: string;
  /** The names of the layers that joining would give. */
  readonly layers: readonly string[];
  readonly copyForEach?: boolean;
  /** For a part's link that somebody else has used: the names of that person and of the layers. */
  readonly taken?: { readonly by: string; readonly layers: readonly string[] };
}

export interface Member extends Person {
  readonly role: Role;
  /** What they play, as they have said in a group that has the score. */
  readonly plays?: string;
}

/** Somebody asks a layer's owner for it. */
export interface LayerRequest {
  readonly layer: string;
  readonly user: Person;
  readonly createdAt: number;
}

export interface Comment {
  readonly id: string;
  readonly author: Person;
  readonly text: string;
  readonly createdAt: number;
}

/** `Passage` is the page's own JSON, which the server only keeps. Another client may have put anything there. */
export interface Thread<Passage = unknown> {
  readonly id: string;
  readonly passage: Passage;
  readonly resolvedBy: Person | null;
  /** At least one, the oldest first. */
  readonly comments: readonly Comment[];
}

export const SUGGESTION_STATES = ['open', 'accepted', 'declined', 'withdrawn'] as const;
export type SuggestionState = (typeof SUGGESTION_STATES)[number];

export interface SuggestionRequest<Change = unknown> {
  /** Sending the same id again makes no second suggestion, so a page can retry after a lost answer. */
  readonly id?: string;
  /** A layer's id, or `structure`. */
  readonly layer: string;
  readonly note?: string;
  /** The page's own JSON for the passage before and after, which the server only keeps. */
  readonly change: Change;
}

/** Its change can be large, and is fetched apart. */
export interface Suggestion {
  readonly id: string;
  readonly layer: string;
  readonly author: Person;
  readonly note: string;
  readonly state: SuggestionState;
  readonly decidedBy: Person | null;
  readonly createdAt: number;
  /** Present for a change that the server applies whole. Its `layer` is `structure`. */
  readonly proposal?: Proposal;
}

export interface Proposal {
  /** What it changes: layers' ids, `part:ID` and `structure`. */
  readonly scopes: readonly string[];
  /** Those of them that neither its author nor anybody who has agreed may write. */
  readonly waiting: readonly string[];
  readonly agreedBy: readonly Person[];
}

export interface VersionAuthor extends Person {
  /** The documents that they changed. */
  readonly documents: readonly string[];
}

/** A point in a score's log, and so consistent across its layers. */
export interface Version {
  /** Its place in the log. A later version has a greater one. */
  readonly id: number;
  /** Null for an automatic version. */
  readonly name: string | null;
  /** When its last edit was made. */
  readonly createdAt: number;
  /** Those who wrote since the version before. */
  readonly authors: readonly VersionAuthor[];
}

/** The edits that lead from the version before to this one. */
export interface VersionChanges {
  /** The id of the version before, or 0 for the first. */
  readonly since: number;
  /** In order for each document. `update` is a Yjs update in base64. */
  readonly steps: readonly { readonly author: Person; readonly document: string; readonly update: string }[];
}

// The rows of both databases. Times are milliseconds since 1970, flags are 0 or 1, and lists are JSON text.
import type { Audience, Role, SuggestionState, Topic } from '@tutti/sync';
import type { Generated, Kysely } from 'kysely';

export type ScoreRow = {
  id: string;
  /** Title, composer and parts are copies from the structure document, for lists. */
  title: string;
  composer: string;
  parts: string;
  /** The documents' `FORMAT_VERSION`. */
  format: number;
  /** The `seq` of the last update. */
  head: number;
  created_at: number;
  changed_at: number;
  /** When the first edit after the last version was made. Null if there is none. */
  unversioned_at: number | null;
  trashed_at: number | null;
} & Record<`${Topic}_revision`, number>;

export interface LinkRow {
  id: string;
  score_id: string;
  hash: string;
  role: Role;
  layers: string;
  used: number;
  copy_for_each: number;
  user_id: string;
  created_at: number;
  expires_at: number | null;
}

export interface GroupRow {
  id: string;
  name: string;
  created_at: number;
}

export interface GroupLinkRow {
  id: string;
  group_id: string;
  hash: string;
  role: Role;
  user_id: string;
  created_at: number;
  expires_at: number | null;
}

/** It has a group or a user, never both. */
export interface SetlistRow {
  id: string;
  group_id: string | null;
  user_id: string | null;
  name: string;
  scores: string;
  changed_at: number;
}

export interface Tables {
  users: {
    id: string;
    name: string;
    username: string | null;
    password: string | null;
    /** Only ever a confirmed address, in lower case. Accounts may share one, as a family's do. */
    email: string | null;
    created_at: number;
  };
  sessions: { hash: string; user_id: string; created_at: number };
  one_use_tokens: { hash: string; user_id: string; purpose: string; detail: string; expires_at: number };
  scores: ScoreRow;
  /** Everybody who ever had access, so that their comments and versions keep a colour. `plays` is copied from a group. */
  members: {
    score_id: string;
    user_id: string;
    color: number;
    plays: Generated<string>;
    /** The score's `head` and `comments_revision` at their last visit, or when they joined. */
    seen_head: Generated<number>;
    seen_comments: Generated<number>;
    seen_at: Generated<number>;
  };
  /** A user's role is the highest of their grants. `link_id` is a link's id, a group's `groupKey`, or else empty. */
  grants: { score_id: string; user_id: string; link_id: string; role: Role };
  links: LinkRow;
  /** The layers' documents and their owners. */
  layers: { score_id: string; id: string; user_id: string | null };
  requests: { score_id: string; layer: string; user_id: string; created_at: number };
  /** Whose each Yjs client id is. */
  writers: { score_id: string; document: string; client: number; user_id: string };
  /** The log. Rows are only ever added. */
  updates: { score_id: string; seq: number; document: string; user_id: string; created_at: number; data: Uint8Array };
  snapshots: { score_id: string; seq: number; data: Uint8Array };
  versions: { score_id: string; seq: number; name: string | null; created_at: number; authors: string };
  threads: { score_id: string; id: string; passage: string; resolved_by: string | null };
  /** `position` orders comments, and suggestions, whatever the servers' clocks say. */
  comments: {
    score_id: string;
    id: string;
    thread_id: string;
    position: number;
    user_id: string;
    text: string;
    created_at: number;
  };
  suggestions: {
    score_id: string;
    id: string;
    position: number;
    layer: string;
    user_id: string;
    note: string;
    change: string;
    state: SuggestionState;
    /** JSON: who has agreed to a proposal. Null for a plain suggestion. */
    proposal: string | null;
    decided_by: string | null;
    created_at: number;
  };
  groups: GroupRow;
  /** `role` is the highest of the member's `group_grants`, and `position` the order of joining. */
  group_members: { group_id: string; user_id: string; role: Role; plays: string; position: number };
  group_grants: { group_id: string; user_id: string; link_id: string; role: Role };
  group_links: GroupLinkRow;
  group_scores: { group_id: string; score_id: string };
  setlists: SetlistRow;
  folders: { id: string; user_id: string; name: string };
  folder_scores: { user_id: string; score_id: string; folder_id: string };
  /** The scores that links with `copy_for_each` have made, and for whom. */
  copies: { score_id: string; original_id: string; link_id: string; user_id: string };
  seat_requests: { score_id: string; user_id: string; holder_id: string; created_at: number };
  /** `section` is the `playerKey` of what the author played, for a mark that is shared with their section. */
  pencil_marks: {
    score_id: string;
    user_id: string;
    id: string;
    audience: Audience;
    section: string;
    mark: string;
    changed_at: number;
  };
  /** The last call of a rehearsal that has this score. `place` is JSON. */
  calls: { score_id: string; user_id: string; place: string; called_at: number };
  /** Those who have asked for the digest, and the time up to which they have been sent the news. */
  digests: { user_id: string; due_at: number; told_until: number };
  /** A score's first line as it was at `head`: an SVG, gzipped. */
  pictures: { score_id: string; head: number; data: Uint8Array };
  /** How much each user has stored in a score. Triggers keep it. `user_id` is empty for the snapshots. */
  usage: { score_id: string; user_id: string; bytes: number };
}

/** The database, or a transaction in it. */
export type Queries = Kysely<Tables>;

/** The triggers fill `usage` as the other tables are copied, and pictures are drawn again. */
type CopiedTable = Exclude<keyof Tables, 'usage' | 'pictures'>;

/** The primary key of each table that a backup copies. A table comes after those that it refers to. */
export const PRIMARY_KEYS: { readonly [Table in CopiedTable]: readonly (keyof Tables[Table] & string)[] } = {
  users: ['id'],
  sessions: ['hash'],
  one_use_tokens: ['hash'],
  scores: ['id'],
  members: ['score_id', 'user_id'],
  grants: ['score_id', 'user_id', 'link_id'],
  links: ['id'],
  layers: ['score_id', 'id'],
  requests: ['score_id', 'layer', 'user_id'],
  writers: ['score_id', 'document', 'client'],
  updates: ['score_id', 'seq'],
  snapshots: ['score_id', 'seq'],
  versions: ['score_id', 'seq'],
  threads: ['score_id', 'id'],
  comments: ['score_id', 'id'],
  suggestions: ['score_id', 'id'],
  groups: ['id'],
  group_members: ['group_id', 'user_id'],
  group_grants: ['group_id', 'user_id', 'link_id'],
  group_links: ['id'],
  group_scores: ['group_id', 'score_id'],
  setlists: ['id'],
  folders: ['id'],
  folder_scores: ['user_id', 'score_id'],
  copies: ['score_id'],
  seat_requests: ['score_id', 'user_id'],
  pencil_marks: ['score_id', 'user_id', 'id'],
  calls: ['score_id'],
  digests: ['user_id'],
};

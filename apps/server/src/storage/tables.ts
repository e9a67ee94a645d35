// The rows of both databases. Times are milliseconds since 1970, flags are 0 or 1, and lists are JSON text.
import type { Role, SuggestionState, Topic } from '@tutti/sync';
import type { Kysely } from 'kysely';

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
  user_id: string;
  created_at: number;
  expires_at: number | null;
}

export interface Tables {
  users: { id: string; name: string; username: string | null; password: string | null; created_at: number };
  sessions: { hash: string; user_id: string; created_at: number };
  scores: ScoreRow;
  /** Everybody who ever had access, so that their comments and versions keep a colour. */
  members: { score_id: string; user_id: string; color: number };
  /** A user's role is the highest of their grants. `link_id` is empty in one that came by no link. */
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
    decided_by: string | null;
    created_at: number;
  };
  /** How much each user has stored in a score. Triggers keep it. `user_id` is empty for the snapshots. */
  usage: { score_id: string; user_id: string; bytes: number };
}

/** The database, or a transaction in it. */
export type Queries = Kysely<Tables>;

/** The triggers fill `usage` as the other tables are copied. */
type CopiedTable = Exclude<keyof Tables, 'usage'>;

/** The primary key of each table that a backup copies. A table comes after those that it refers to. */
export const PRIMARY_KEYS: { readonly [Table in CopiedTable]: readonly (keyof Tables[Table] & string)[] } = {
  users: ['id'],
  sessions: ['hash'],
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
};

// The rows that are new to a user, in all their scores. Each is one query, which passes over a quiet score by its counters.
import type { Queries } from '../storage/tables';

interface Edit {
  readonly score: string;
  readonly head: number;
  /** What the user who asks plays. */
  readonly plays: string;
  readonly document: string;
  readonly author: string;
  readonly name: string;
}

/** It is unread if it was made after the user's last visit. */
export interface Waiting {
  readonly score: string;
  readonly created_at: number;
  readonly seen_at: number;
}

interface OpenSuggestion extends Waiting {
  readonly head: number;
  readonly layer: string;
  readonly proposal: string | null;
}

const myScores = (db: Queries, user: string) =>
  db.selectFrom('members').innerJoin('scores', 'scores.id', 'members.score_id').where('members.user_id', '=', user);

/** Who has written to which document. */
export const unreadEdits = (db: Queries, user: string, after: number): Promise<Edit[]> =>
  myScores(db, user)
    .innerJoin('updates', (on) => on.onRef('updates.score_id', '=', 'scores.id').onRef('seq', '>', 'seen_head'))
    .innerJoin('users', 'users.id', 'updates.user_id')
    .select(['scores.id as score', 'head', 'plays', 'document', 'users.id as author', 'users.name'])
    .distinct()
    .whereRef('head', '>', 'seen_head')
    .where('updates.user_id', '!=', user)
    .where('updates.created_at', '>', after)
    .orderBy('users.name')
    .execute();

export const unreadComments = (db: Queries, user: string, after: number): Promise<{ score: string; text: string }[]> =>
  myScores(db, user)
    .innerJoin('comments', (on) =>
      on.onRef('comments.score_id', '=', 'scores.id').onRef('position', '>=', 'seen_comments'),
    )
    .select(['scores.id as score', 'text'])
    .whereRef('comments_revision', '>', 'seen_comments')
    .where('comments.user_id', '!=', user)
    .where('comments.created_at', '>', after)
    .execute();

/** Those of others, whoever is to decide them. */
export const openSuggestions = (db: Queries, user: string): Promise<OpenSuggestion[]> =>
  myScores(db, user)
    .innerJoin('suggestions', 'suggestions.score_id', 'scores.id')
    .select(['scores.id as score', 'head', 'layer', 'proposal', 'suggestions.created_at', 'seen_at'])
    .where('suggestions_revision', '>', 0)
    .where('state', '=', 'open')
    .where('suggestions.user_id', '!=', user)
    .execute();

export const requestsForMyLayers = (db: Queries, user: string): Promise<Waiting[]> =>
  myScores(db, user)
    .innerJoin('requests', 'requests.score_id', 'scores.id')
    .innerJoin('layers', (on) =>
      on.onRef('layers.score_id', '=', 'scores.id').onRef('layers.id', '=', 'requests.layer'),
    )
    .select(['scores.id as score', 'requests.created_at', 'seen_at'])
    .where('layers.user_id', '=', user)
    .execute();

export const requestsForSeats = (db: Queries, user: string): Promise<Waiting[]> =>
  myScores(db, user)
    .innerJoin('seat_requests', 'seat_requests.score_id', 'scores.id')
    .select(['scores.id as score', 'seat_requests.created_at', 'seen_at'])
    .execute();

// What the routes of suggestions and of proposals share. A proposal is a suggestion that the server applies.
import type { Scope } from '@tutti/document';
import { LONGEST_COMMENT, type Suggestion } from '@tutti/sync';
import type { SelectQueryBuilder } from 'kysely';
import { z } from 'zod';
import type { AuthorizedChange } from '../access/authorizer';
import type { Roster } from '../access/roster';
import { newId } from '../access/secrets';
import { HttpError } from '../base/errors';
import type { Queries, Tables } from '../storage/tables';
import { anyJson, id, multilineText, storedJson } from './schemas';
import type { Services } from './services';

export const SUGGESTER = { role: 'comment', topic: 'suggestions' } as const;
/** Room for the note and the rest of the request. */
export const ENVELOPE_BYTES = 64 * 1024;
const COLUMNS = ['id', 'layer', 'user_id', 'note', 'state', 'decided_by', 'created_at', 'proposal'] as const;

export const suggestionRequest = z.object({
  id: id.optional(),
  layer: id,
  note: multilineText(LONGEST_COMMENT).default(''),
  change: anyJson,
});

export type SuggestionRow = Pick<Tables['suggestions'], (typeof COLUMNS)[number]>;

/** As it was when the proposal was made or last agreed to. */
export interface Agreements {
  readonly scopes: readonly Scope[];
  readonly waiting: readonly Scope[];
  /** Users' ids. */
  readonly agreed: readonly string[];
}

export const agreementsIn = ({ proposal }: Pick<SuggestionRow, 'proposal'>): Agreements | undefined =>
  proposal === null ? undefined : (JSON.parse(proposal) as Agreements);

export function describeSuggestion(row: SuggestionRow, roster: Roster): Suggestion {
  const { user_id, decided_by, created_at, proposal, ...same } = row;
  const { agreed, ...scopes } = agreementsIn({ proposal }) ?? { scopes: [], waiting: [] };
  return {
    ...same,
    author: roster.person(user_id),
    decidedBy: decided_by ? roster.person(decided_by) : null,
    createdAt: created_at,
    ...(agreed && { proposal: { ...scopes, agreedBy: agreed.map((user) => roster.person(user)) } }),
  };
}

export const selectSuggestions = (
  db: Queries,
  score: string,
): SelectQueryBuilder<Tables, 'suggestions', SuggestionRow> =>
  db.selectFrom('suggestions').select(COLUMNS).where('score_id', '=', score);

export const noSuchSuggestion = (): HttpError => new HttpError(404, 'The score has no such suggestion.');

export async function updateSuggestion(
  tx: Queries,
  score: string,
  suggestion: string,
  change: Partial<SuggestionRow>,
): Promise<void> {
  await tx.updateTable('suggestions').set(change).where('score_id', '=', score).where('id', '=', suggestion).execute();
}

/** Sending the same id again adds nothing. */
export async function addSuggestion(
  { config: { limits }, diskQuota }: Services,
  { tx, score, user }: AuthorizedChange,
  request: z.infer<typeof suggestionRequest>,
  agreements?: Agreements,
): Promise<{ id: string }> {
  const { id = newId(), layer, note } = request;
  const earlier = await selectSuggestions(tx, score.id).where('id', '=', id).executeTakeFirst();
  if (earlier?.user_id === user) return { id };
  if (earlier) throw new HttpError(409, 'Another suggestion has this id.');
  const open = await selectSuggestions(tx, score.id)
    .where((it) => it.and({ user_id: user, state: 'open' }))
    .execute();
  if (open.length >= limits.openSuggestions)
    throw new HttpError(409, `You can have at most ${limits.openSuggestions} open suggestions in a score.`);
  const change = storedJson(request.change, limits.suggestionBytes);
  await diskQuota.charge(tx, user, Buffer.byteLength(change));
  const row = { score_id: score.id, id, position: score.suggestions_revision, layer, user_id: user, note, change };
  const proposal = agreements ? JSON.stringify(agreements) : null;
  await tx
    .insertInto('suggestions')
    .values({ ...row, proposal, state: 'open', decided_by: null, created_at: Date.now() })
    .execute();
  return { id };
}

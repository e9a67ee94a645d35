import { layersOfPart, partInScope, STRUCTURE } from '@tutti/document';
import { BLANK_SCORE, partsPlayed, type Score } from '@tutti/score';
import { mentions, whyNotWrite, type News, type Person, type Role, type User } from '@tutti/sync';
import type { LiveScores } from '../rooms/live-scores';
import { inChunks } from '../storage/store';
import type { Queries } from '../storage/tables';
import {
  openSuggestions,
  requestsForMyLayers,
  requestsForSeats,
  unreadComments,
  unreadEdits,
  type Waiting,
} from './unread';

/** Finding a part's layers means loading the score. Past so many in one request, every layer counts as the user's. */
const MOST_SCORES_LOADED = 20;
const MOST_SCORES_REMEMBERED = 1000;

/** `unread` leaves out what still waits but has been seen. */
type Tally = { -readonly [Field in keyof News]: News[Field] } & { unread: number };

interface Version {
  readonly score: string;
  readonly head: number;
}

const NO_NEWS: Tally = {
  changedBy: [],
  hasPart: false,
  comments: 0,
  mentions: 0,
  suggestions: 0,
  proposals: 0,
  requests: 0,
  unread: 0,
};

/** The owners of layers, by score and layer. Only their ids matter here. */
async function ownersIn(db: Queries, scores: readonly string[]): Promise<Map<string, Map<string, Person>>> {
  const owners = new Map(scores.map((score) => [score, new Map<string, Person>()]));
  for (const ids of inChunks([...owners.keys()]))
    for (const { score_id, id, user_id } of await db
      .selectFrom('layers')
      .selectAll()
      .where('score_id', 'in', ids)
      .execute())
      if (user_id) owners.get(score_id)?.set(id, { id: user_id, name: '', color: '' });
  return owners;
}

/** Works out what is new for a user, for the list of scores and for the digest. */
export class NewsReader {
  /** Scores without their music, by id. */
  readonly #instrumentations = new Map<string, { readonly head: number; readonly score: Score }>();

  constructor(
    private readonly db: Queries,
    private readonly scores: LiveScores,
  ) {}

  /** The news of those of these scores that have any. What happened up to the time `after` is not unread. */
  async newsOf(
    user: Pick<User, 'id' | 'name'>,
    roles: ReadonlyMap<string, Role>,
    after = 0,
  ): Promise<Map<string, Tally>> {
    const { db } = this;
    const tallies = new Map<string, Tally>();
    const tallyOf = (score: string): Tally =>
      tallies.get(score) ?? (tallies.set(score, { ...NO_NEWS }), tallyOf(score));
    const isOpen = ({ score }: { score: string }): boolean => roles.has(score);
    const edits = (await unreadEdits(db, user.id, after)).filter(isOpen);
    const suggestions = (await openSuggestions(db, user.id)).filter(isOpen);
    const owners = await ownersIn(
      db,
      [...edits, ...suggestions].map(({ score }) => score),
    );
    const budget = { loads: MOST_SCORES_LOADED };

    const editsByScore = new Map<string, typeof edits>(edits.map(({ score }) => [score, []]));
    for (const edit of edits) editsByScore.get(edit.score)?.push(edit);
    for (const [score, rows] of editsByScore) {
      const { head = 0, plays = '' } = rows[0] ?? {};
      const owned = [...(owners.get(score) ?? [])].filter(([, owner]) => owner.id === user.id).map(([layer]) => layer);
      const parts = plays ? await this.#instrumentationOf({ score, head }, budget) : BLANK_SCORE;
      const played = partsPlayed(parts, plays).flatMap((part) => layersOfPart(parts, part.id).map(({ id }) => id));
      const mine = [...owned, ...played];
      const hasPart = mine.length > 0;
      const toMine = rows.filter(({ document }) => !hasPart || document === STRUCTURE || mine.includes(document));
      const changedBy = [...new Map(toMine.map(({ author, name }) => [author, name])).values()];
      if (changedBy.length > 0) Object.assign(tallyOf(score), { changedBy, hasPart, unread: changedBy.length });
    }

    for (const { score, text } of (await unreadComments(db, user.id, after)).filter(isOpen)) {
      const tally = tallyOf(score);
      tally.comments++;
      tally.unread++;
      if (mentions(text, user.name)) tally.mentions++;
    }

    function addWaiting(kind: 'suggestions' | 'proposals' | 'requests', row: Waiting): void {
      const tally = tallyOf(row.score);
      tally[kind]++;
      if (row.created_at > Math.max(row.seen_at, after)) tally.unread++;
    }
    for (const row of suggestions) {
      const role = roles.get(row.score) ?? 'view';
      const scopes = row.proposal ? (JSON.parse(row.proposal) as { waiting: string[] }).waiting : [row.layer];
      // A player also decides on the free layers of their own part.
      const needsParts =
        role === 'play' || (role === 'edit' && scopes.some((scope) => partInScope(scope) !== undefined));
      const parts = needsParts ? await this.#instrumentationOf(row, budget) : BLANK_SCORE;
      const ownership = { ownerOf: (layer: string) => owners.get(row.score)?.get(layer), score: () => parts };
      // An admin may decide anything, but a suggestion for an owned layer waits for its owner.
      const decides = (scope: string): boolean =>
        !whyNotWrite(role === 'admin' ? 'edit' : role, user.id, scope, ownership);
      if ((row.proposal && role === 'admin') || scopes.some(decides))
        addWaiting(row.proposal ? 'proposals' : 'suggestions', row);
    }
    for (const row of (await requestsForMyLayers(db, user.id)).filter(isOpen)) addWaiting('requests', row);
    for (const row of await requestsForSeats(db, user.id))
      if (roles.get(row.score) === 'admin') addWaiting('requests', row);
    return tallies;
  }

  /** If the score cannot be loaded just now, the last that is known of it serves. */
  async #instrumentationOf({ score: id, head }: Version, budget: { loads: number }): Promise<Score> {
    const known = this.#instrumentations.get(id);
    const isWanted = known?.head !== head && budget.loads-- > 0;
    const outline = isWanted ? await this.scores.outline(id).catch(() => undefined) : undefined;
    if (!outline) return known?.score ?? BLANK_SCORE;
    const score = { ...BLANK_SCORE, ...outline.instrumentation };
    this.#instrumentations.delete(id);
    this.#instrumentations.set(id, { head, score });
    const [oldest = id] = this.#instrumentations.keys();
    if (this.#instrumentations.size > MOST_SCORES_REMEMBERED) this.#instrumentations.delete(oldest);
    return score;
  }
}

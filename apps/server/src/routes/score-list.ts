import { atLeast, type ScoreSummary, type User } from '@tutti/sync';
import { z } from 'zod';
import { userOf } from '../access/caller';
import { GROUP_KEY_PREFIX } from '../access/membership';
import type { App } from '../http/app';
import type { Queries } from '../storage/tables';
import { role, time } from './schemas';
import type { Services } from './services';

const summary = z.object({
  id: z.string(),
  title: z.string(),
  composer: z.string(),
  parts: z.array(z.string()).readonly(),
  role,
  createdAt: time,
  changedAt: time,
  trashed: z.boolean(),
  groups: z.array(z.string()).readonly().optional(),
  folder: z.string().optional(),
  copy: z.object({ of: z.string(), for: z.string() }).optional(),
  unread: z.number(),
  news: z
    .object({
      changedBy: z.array(z.string()).readonly(),
      hasPart: z.boolean(),
      comments: z.number(),
      mentions: z.number(),
      suggestions: z.number(),
      proposals: z.number(),
      requests: z.number(),
    })
    .optional(),
});

/** A user's scores, the last changed first. Only admins see one that is in the trash. */
export async function scoresOf(db: Queries, user: string): Promise<ScoreSummary[]> {
  const rows = await db
    .selectFrom('grants')
    .innerJoin('scores', 'scores.id', 'grants.score_id')
    .leftJoin('folder_scores', (on) =>
      on.onRef('folder_scores.score_id', '=', 'scores.id').on('folder_scores.user_id', '=', user),
    )
    .leftJoin('copies', (on) => on.onRef('copies.score_id', '=', 'scores.id').on('copies.user_id', '!=', user))
    .leftJoin('users', 'users.id', 'copies.user_id')
    .select(['scores.id', 'title', 'composer', 'parts', 'scores.created_at', 'changed_at', 'trashed_at'])
    .select(['role', 'grants.link_id', 'folder_id', 'original_id', 'users.name as copy_for'])
    .where('grants.user_id', '=', user)
    .orderBy('changed_at', 'desc')
    .execute();
  // There is a row for each of the user's grants.
  const byId = new Map<string, ScoreSummary>();
  for (const row of rows) {
    const known = byId.get(row.id);
    const group = row.link_id.startsWith(GROUP_KEY_PREFIX) && row.link_id.slice(GROUP_KEY_PREFIX.length);
    byId.set(row.id, {
      id: row.id,
      title: row.title,
      composer: row.composer,
      parts: known?.parts ?? (JSON.parse(row.parts) as string[]),
      role: known && atLeast(known.role, row.role) ? known.role : row.role,
      createdAt: row.created_at,
      changedAt: row.changed_at,
      trashed: row.trashed_at !== null,
      groups: group ? [...(known?.groups ?? []), group] : known?.groups,
      folder: row.folder_id ?? undefined,
      copy: row.original_id === null ? undefined : { of: row.original_id, for: row.copy_for ?? '' },
      unread: 0,
    });
  }
  return [...byId.values()].filter((score) => !score.trashed || score.role === 'admin');
}

/** As `scoresOf`, with what is new in each since the user's last visit and since the time `after`. */
export async function scoresWithNews(
  { store, news }: Services,
  user: Pick<User, 'id' | 'name'>,
  after = 0,
): Promise<ScoreSummary[]> {
  const scores = await scoresOf(store.db, user.id);
  const roles = new Map(scores.filter(({ trashed }) => !trashed).map(({ id, role }) => [id, role]));
  const found = await news.newsOf(user, roles, after);
  return scores.map((score) => {
    const tally = found.get(score.id);
    return tally ? { ...score, unread: tally.unread, news: tally } : score;
  });
}

export function scoreListRoutes(app: App, services: Services): void {
  app.get('/scores', { schema: { summary: 'My scores', response: { 200: z.array(summary) } } }, ({ caller }) =>
    scoresWithNews(services, userOf(caller)),
  );
}

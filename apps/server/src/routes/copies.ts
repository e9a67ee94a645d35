// Links that give each person a copy of their own. The copies belong to the link's maker, and count as their storage.
import { LEAST_ROLE, roleMay, type Joined } from '@tutti/sync';
import { z } from 'zod';
import { TRASHED } from '../access/authorizer';
import { userOf } from '../access/caller';
import { copyFor, EXPIRED, layersOf, openLink } from '../access/joining';
import { applyLostRights, grant, markMembersChanged, setOwner } from '../access/membership';
import { hasExpired, Roster } from '../access/roster';
import { HttpError } from '../base/errors';
import type { Limits } from '../base/limits';
import type { App } from '../http/app';
import { bytesOf, checkSize, createScore } from '../log/new-score';
import { countRows } from '../storage/store';
import type { LinkRow, Queries } from '../storage/tables';
import { inScore, named, time } from './schemas';
import type { Services } from './services';

const copy = z.object({ id: z.string(), user: named, createdAt: time, changedAt: time.nullable() });

async function checkNewCopy(db: Queries, link: LinkRow, { copiesPerLink }: Limits): Promise<void> {
  // Otherwise a former member could go on reading the score through its new copies.
  if (!roleMay((await Roster.read(db, link.score_id)).roleOfUser(link.user_id), 'manage'))
    throw new HttpError(410, 'Whoever made this link no longer manages the score.');
  const made = db.selectFrom('copies').where((it) => it.and({ original_id: link.score_id, link_id: link.id }));
  if ((await countRows(made)) >= copiesPerLink)
    throw new HttpError(409, `A link can make at most ${copiesPerLink} copies.`);
}

async function makeCopy(services: Services, link: LinkRow, token: string, user: string): Promise<string> {
  const { store, scores, converter, diskQuota, config } = services;
  await checkNewCopy(store.db, link, config.limits);
  const contents = await converter.run('copy', { updates: await scores.updates(link.score_id) });
  checkSize(contents, config.limits);
  await diskQuota.charge(store.db, link.user_id, bytesOf(contents)).catch((error: unknown) => {
    throw error instanceof HttpError
      ? new HttpError(507, 'Whoever made this link has no room for another copy.')
      : error;
  });
  return store.withScore(link.score_id, async (tx) => {
    // Under the original's lock: meanwhile the link may have been revoked, or opened in a second tab.
    await openLink(tx, token, user);
    const made = await copyFor(tx, link, user);
    if (made) return made.score_id;
    await checkNewCopy(tx, link, config.limits);
    const id = await createScore(tx, link.user_id, contents);
    await tx
      .insertInto('copies')
      .values({ score_id: id, original_id: link.score_id, link_id: link.id, user_id: user })
      .execute();
    await grant(tx, id, user, link.role, link.id);
    await setOwner(tx, id, layersOf(link), user);
    return id;
  });
}

/** Gives the user's copy, which the first visit makes. The link's maker gets the original. */
export async function joinCopy(services: Services, link: LinkRow, token: string, user: string): Promise<Joined> {
  const { store, authorizer } = services;
  const own = user === link.user_id && (await Roster.read(store.db, link.score_id)).roleOfUser(user);
  if (own) return { score: link.score_id, role: own };
  const made = await copyFor(store.db, link, user);
  if (!made && hasExpired(link.expires_at)) throw new HttpError(410, EXPIRED);
  const id = made?.score_id ?? (await makeCopy(services, link, token, user));
  return authorizer.changeUnchecked(id, 'members', async (tx, score) => {
    if (score?.trashed_at !== null) throw new HttpError(410, TRASHED);
    await openLink(tx, token, user);
    if (!hasExpired(link.expires_at)) await grant(tx, id, user, link.role, link.id);
    const role = (await Roster.read(tx, id)).roleOfUser(user);
    if (!role) throw new HttpError(410, EXPIRED);
    return { score: id, role };
  });
}

/** Ends the access that a link gave to its copies, and gives their ids. A copy's last admin keeps it. */
export async function revokeCopies(tx: Queries, original: string, link: string): Promise<string[]> {
  const made = tx
    .selectFrom('copies')
    .select('score_id')
    .where((it) => it.and({ original_id: original, link_id: link }));
  const ids = (await made.execute()).map(({ score_id }) => score_id);
  for (const id of ids) {
    await markMembersChanged(tx, [id]);
    const otherAdmins = tx
      .selectFrom('grants')
      .where((it) => it.and({ score_id: id, role: 'admin' }))
      .where('link_id', '!=', link);
    if ((await countRows(otherAdmins)) === 0) continue;
    await tx
      .deleteFrom('grants')
      .where((it) => it.and({ score_id: id, link_id: link }))
      .execute();
    await applyLostRights(tx, id);
  }
  return ids;
}

export function copyRoutes(app: App, { store, authorizer }: Services): void {
  app.get(
    '/scores/:id/copies',
    {
      schema: {
        summary: 'The copies that links have made for others',
        params: inScore,
        response: { 200: z.array(copy) },
      },
    },
    async (request) => {
      const { score } = await authorizer.check(request, LEAST_ROLE.manage);
      const mine = store.db.selectFrom('grants').select('score_id').where('user_id', '=', userOf(request.caller).id);
      const rows = await store.db
        .selectFrom('copies')
        .innerJoin('scores', 'scores.id', 'copies.score_id')
        .innerJoin('users', 'users.id', 'copies.user_id')
        .select(['score_id', 'user_id', 'users.name', 'scores.created_at', 'changed_at'])
        .where('original_id', '=', score.id)
        .where('trashed_at', 'is', null)
        .where('score_id', 'in', mine)
        .orderBy('scores.created_at')
        .execute();
      return rows.map(({ score_id, user_id, name, created_at, changed_at }) => ({
        id: score_id,
        user: { id: user_id, name },
        createdAt: created_at,
        changedAt: changed_at === created_at ? null : changed_at,
      }));
    },
  );
}

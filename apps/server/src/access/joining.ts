import { atLeast, type Joined } from '@tutti/sync';
import type { Config } from '../base/config';
import { HttpError } from '../base/errors';
import type { Store } from '../storage/store';
import type { LinkRow, Queries } from '../storage/tables';
import { TRASHED, type Authorizer } from './authorizer';
import { grant, setOwner } from './membership';
import { hasExpired, Roster } from './roster';
import { hashToken } from './secrets';

export const layersOf = (link: LinkRow): string[] => JSON.parse(link.layers) as string[];

export const NO_SUCH_LINK = 'This link is wrong, or it has been revoked.';
export const EXPIRED = 'This link has expired.';

/** The copy that a link has made for a user. */
export const copyFor = (db: Queries, link: LinkRow, user = ''): Promise<{ score_id: string } | undefined> =>
  db
    .selectFrom('copies')
    .select('score_id')
    .where('user_id', '=', user)
    .where('link_id', '=', link.id)
    .executeTakeFirst();

/** Finds a link by its token, and throws if `user` cannot use it. A member may go on using an expired one as a bookmark. */
export async function openLink(
  db: Queries,
  token: string,
  user: string | undefined,
): Promise<{ link: LinkRow; title: string; roster: Roster }> {
  const found = await db
    .selectFrom('links')
    .innerJoin('scores', 'scores.id', 'links.score_id')
    .selectAll('links')
    .select(['scores.title', 'scores.trashed_at'])
    .where('hash', '=', hashToken(token))
    .executeTakeFirst();
  if (!found) throw new HttpError(404, NO_SUCH_LINK);
  if (found.trashed_at !== null) throw new HttpError(410, TRASHED);
  const roster = await Roster.read(db, found.score_id);
  if (
    hasExpired(found.expires_at) &&
    !atLeast(roster.roleOfUser(user), found.role) &&
    !(await copyFor(db, found, user))
  )
    throw new HttpError(410, EXPIRED);
  return { link: found, title: found.title, roster };
}

/** Who has the layers of a part's link that is used up, if that is news to `user`. */
export function holderOf(link: LinkRow, roster: Roster, user: string | undefined): string | undefined {
  if (!link.used || link.copy_for_each || link.user_id === user) return undefined;
  const owners = layersOf(link).flatMap((layer) => roster.owners.get(layer) ?? []);
  return user !== undefined && owners.includes(user) ? undefined : owners[0];
}

/** Whoever made a link can try it out without using it up. */
export const givesLayers = (link: LinkRow, user: string | undefined): boolean =>
  !link.used && link.user_id !== user && !hasExpired(link.expires_at);

interface JoinServices {
  readonly store: Store;
  readonly authorizer: Authorizer;
  readonly config: Config;
}

/** Gives `user` the link's role, and its layers if nobody has had them yet. */
export async function join({ store, authorizer, config }: JoinServices, token: string, user: string): Promise<Joined> {
  const score = (await openLink(store.db, token, user)).link.score_id;
  return authorizer.changeUnchecked(score, 'members', async (tx) => {
    // Read again under the score's lock, since it may have been revoked meanwhile.
    const { link, roster } = await openLink(tx, token, user);
    if (link.copy_for_each) throw new HttpError(400, 'This link gives a copy, and not the score itself.');
    if (!roster.roleOfUser(user) && roster.members.length >= config.limits.members) {
      throw new HttpError(409, `A score can have at most ${config.limits.members} members.`);
    }
    if (!hasExpired(link.expires_at)) await grant(tx, score, user, link.role, link.id);
    if (givesLayers(link, user)) {
      await setOwner(tx, score, layersOf(link), user);
      await tx.updateTable('links').set({ used: 1 }).where('id', '=', link.id).execute();
    }
    return { score, role: (await Roster.read(tx, score)).roleOfUser(user) ?? link.role };
  });
}

import { atLeast, type Joined } from '@tutti/sync';
import { Failure } from '../failure';
import type { Services } from '../services';
import type { LinkRow, Queries } from '../storage/tables';
import { TRASHED } from './gate';
import { grant, setOwner } from './membership';
import { hasExpired, Roster } from './roster';
import { hashToken } from './secrets';

export const layersOf = (link: LinkRow): string[] => JSON.parse(link.layers) as string[];

/** A link that lets `user` in. One who is in the score already may go on using an expired one as a bookmark. */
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
  if (!found) throw new Failure(404, 'This link is wrong, or it has been revoked.');
  if (found.trashed_at !== null) throw new Failure(410, TRASHED);
  const roster = await Roster.read(db, found.score_id);
  if (hasExpired(found.expires_at) && !atLeast(roster.roleOfUser(user), found.role))
    throw new Failure(410, 'This link has expired.');
  return { link: found, title: found.title, roster };
}

/** Whoever made a link can try it out without using it up. */
export const givesLayers = (link: LinkRow, user: string | undefined): boolean =>
  !link.used && link.user_id !== user && !hasExpired(link.expires_at);

export async function join({ store, gate, config }: Services, token: string, user: string): Promise<Joined> {
  const score = (await openLink(store.db, token, user)).link.score_id;
  return gate.changeUnchecked(score, 'members', async (tx) => {
    // Again, now that nobody can revoke it.
    const { link, roster } = await openLink(tx, token, user);
    if (!roster.roleOfUser(user) && roster.members.length >= config.limits.members) {
      throw new Failure(409, `A score can have at most ${config.limits.members} members.`);
    }
    if (!hasExpired(link.expires_at)) await grant(tx, score, user, link.role, link.id);
    if (givesLayers(link, user)) {
      await setOwner(tx, score, layersOf(link), user);
      await tx.updateTable('links').set({ used: 1 }).where('id', '=', link.id).execute();
    }
    return { score, role: (await Roster.read(tx, score)).roleOfUser(user) ?? link.role };
  });
}

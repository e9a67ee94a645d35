// A group's members have its scores by ordinary grants, so nothing else that checks rights knows of groups.
// The statements work on all scores at once: a library can have thousands.
import { sql } from 'kysely';
import { HttpError } from '../base/errors';
import type { Limits } from '../base/limits';
import { countRows, inChunks } from '../storage/store';
import type { Queries } from '../storage/tables';
import type { GroupChange } from './group-authorizer';
import { applyLostRights, changeRole, groupKey } from './membership';

export async function scoreIdsOf(db: Queries, group: string): Promise<string[]> {
  const rows = await db.selectFrom('group_scores').select('score_id').where('group_id', '=', group).execute();
  return rows.map(({ score_id }) => score_id);
}

/** Call it before `share`. `newMembers` are those who have no row yet. */
export async function checkGroupSize(
  { tx, group }: GroupChange,
  limits: Limits,
  { newMembers = 0 } = {},
): Promise<void> {
  const members = newMembers + (await countRows(tx.selectFrom('group_members').where('group_id', '=', group.id)));
  const scores = await countRows(tx.selectFrom('group_scores').where('group_id', '=', group.id));
  if (members > limits.groupMembers)
    throw new HttpError(409, `A group can have at most ${limits.groupMembers} members.`);
  if (members * scores > limits.groupShares)
    throw new HttpError(409, `A group's members times its scores can be at most ${limits.groupShares}.`);
}

type Only = { readonly user: string } | { readonly score: string };

/** The pairs of a member `m` and a score `s` of the group, for one user or one score. */
const pairs = (group: string, only: Only) => sql`
  group_members m join group_scores s on s.group_id = m.group_id where m.group_id = ${group}
    and ${'user' in only ? sql`m.user_id = ${only.user}` : sql`s.score_id = ${only.score}`}`;

/** Copies what members play into the scores, for those who have said it. `cleared` also copies an empty answer. */
export async function sharePlays({ tx, group }: GroupChange, only: Only, { cleared = false } = {}): Promise<void> {
  await sql`
    insert into members (score_id, user_id, color, plays)
    select s.score_id, m.user_id, 0, m.plays from ${pairs(group.id, only)} ${cleared ? sql`` : sql`and m.plays <> ''`}
    on conflict (score_id, user_id) do update set plays = excluded.plays`.execute(tx);
}

/** Gives one member all the group's scores, or all members one score, each with their role in the group. */
export async function share(change: GroupChange, only: Only): Promise<void> {
  const { tx, group } = change;
  await change.lockScores('score' in only ? [only.score] : await scoreIdsOf(tx, group.id));
  await sql`
    insert into members (score_id, user_id, color, seen_head, seen_comments)
    select s.score_id, m.user_id, (select count(*) from members where score_id = s.score_id)
      + row_number() over (partition by s.score_id order by m.position) - 1,
      (select head from scores where id = s.score_id), (select comments_revision from scores where id = s.score_id)
    from ${pairs(group.id, only)}
      and not exists (select 1 from members where score_id = s.score_id and user_id = m.user_id)`.execute(tx);
  await sql`
    insert into grants (score_id, user_id, link_id, role)
    select s.score_id, m.user_id, cast(${groupKey(group.id)} as text), m.role from ${pairs(group.id, only)}
    on conflict (score_id, user_id, link_id) do update set role = excluded.role`.execute(tx);
  await sharePlays(change, only);
}

/** Takes away what the group gave: to one user, in one score, or all of it. Follow it with `settleScores`. */
export async function unshare(change: GroupChange, scores: readonly string[], user?: string): Promise<void> {
  await change.lockScores(scores);
  for (const ids of inChunks(scores)) {
    const given = change.tx
      .deleteFrom('grants')
      .where('score_id', 'in', ids)
      .where('link_id', '=', groupKey(change.group.id));
    await (user === undefined ? given : given.where('user_id', '=', user)).execute();
  }
}

/** After roles were lowered or taken away: frees the layers of those who lost them, and leaves no score without an admin. */
export async function settleScores({ tx }: GroupChange, scores: readonly string[], heir: string): Promise<void> {
  for (const ids of inChunks(scores)) {
    const among = sql.join(ids);
    const leaderless = await sql<{ id: string }>`
      select id from scores where id in (${among})
        and not exists (select 1 from grants where score_id = scores.id and role = 'admin')`.execute(tx);
    for (const { id } of leaderless.rows) await changeRole(tx, id, heir, 'view', 'admin');
    const withClaims = await sql<{ score_id: string }>`
      with chosen as (select id from scores where id in (${among}))
      select score_id from layers where user_id is not null and score_id in (select id from chosen)
      union select score_id from requests where score_id in (select id from chosen)
      union select score_id from seat_requests where score_id in (select id from chosen)`.execute(tx);
    for (const { score_id } of withClaims.rows) await applyLostRights(tx, score_id);
  }
}

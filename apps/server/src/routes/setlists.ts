import { LEAST_ROLE, roleMay, type Setlist } from '@tutti/sync';
import { z } from 'zod';
import { userOf, type Caller } from '../access/caller';
import { groupKey } from '../access/membership';
import { newId } from '../access/secrets';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { countRows, inChunks } from '../storage/store';
import type { Queries, SetlistRow } from '../storage/tables';
import { CREATED, DONE, id, listName, time } from './schemas';
import type { Services } from './services';

export const inSetlist = z.object({ setlist: id });

const setlist = z.object({
  id: z.string(),
  name: z.string(),
  group: z.string().nullable(),
  scores: z.array(z.object({ id: z.string(), title: z.string() })).readonly(),
  mayEdit: z.boolean(),
  plays: z.string(),
  changedAt: time,
});

/** Those of these scores that a setlist can hold, with their titles: the user's, and for a group's setlist the group's. */
async function titlesOf(
  db: Queries,
  ids: readonly string[],
  user: string,
  group: string | null,
): Promise<Map<string, string>> {
  const titles = new Map<string, string>();
  for (const chunk of inChunks([...new Set(ids)])) {
    let query = db
      .selectFrom('scores')
      .innerJoin('grants', 'grants.score_id', 'scores.id')
      .select(['scores.id', 'title'])
      .where('scores.id', 'in', chunk)
      .where('grants.user_id', '=', user)
      .where('trashed_at', 'is', null);
    if (group) query = query.where('grants.link_id', '=', groupKey(group));
    for (const { id, title } of await query.execute()) titles.set(id, title);
  }
  return titles;
}

/** The user's own setlists and those of their groups, or just the one with this id. */
async function setlistsOf(db: Queries, user: string, only?: string): Promise<Setlist[]> {
  const myGroups = db.selectFrom('group_members').select('group_id').where('user_id', '=', user);
  const all = db
    .selectFrom('setlists')
    .leftJoin('group_members', (on) =>
      on.onRef('group_members.group_id', '=', 'setlists.group_id').on('group_members.user_id', '=', user),
    )
    .select(['id', 'name', 'setlists.group_id', 'scores', 'changed_at', 'role', 'plays'])
    .where((it) => it.or([it('setlists.user_id', '=', user), it('setlists.group_id', 'in', myGroups)]));
  const rows = await (only === undefined ? all : all.where('id', '=', only)).orderBy('name').execute();
  const setlists: Setlist[] = [];
  for (const { id, name, group_id: group, scores, changed_at: changedAt, role, plays } of rows) {
    const ids = JSON.parse(scores) as string[];
    const titles = await titlesOf(db, ids, user, group);
    const entries = ids.filter((each) => titles.has(each)).map((each) => ({ id: each, title: titles.get(each) ?? '' }));
    const mayEdit = !role || roleMay(role, 'keepLibrary');
    setlists.push({ id, name, group, scores: entries, mayEdit, plays: plays ?? '', changedAt });
  }
  return setlists;
}

interface Request {
  readonly caller: Caller;
  readonly params: { readonly setlist: string };
}

/** Throws unless the caller may read it. A stranger gets the same answer as for one that does not exist. */
export async function openSetlist(db: Queries, { caller, params }: Request): Promise<Setlist> {
  const [found] = await setlistsOf(db, userOf(caller).id, params.setlist);
  if (!found) throw new HttpError(404, 'There is no such setlist, or you have no access to it.');
  return found;
}

async function storedScores(db: Queries, ids: readonly string[], user: string, group: string | null): Promise<string> {
  const titles = await titlesOf(db, ids, user, group);
  const missing = ids.find((each) => !titles.has(each));
  if (missing) throw new HttpError(400, `${group ? 'The group has' : 'You have'} no score with the id "${missing}".`);
  return JSON.stringify(ids);
}

export function setlistRoutes(app: App, { store, groups, config }: Services): void {
  const { setlists: mostSetlists, setlistScores } = config.limits;
  const scores = z.array(id).max(setlistScores, `A setlist can have at most ${setlistScores} scores.`);

  /** A transaction for a setlist of this group, or for one of the caller's own. */
  const writing = <T>(caller: Caller, group: string | null, work: (tx: Queries) => Promise<T>): Promise<T> =>
    group
      ? groups.change({ caller, params: { group } }, LEAST_ROLE.keepLibrary, ({ tx }) => work(tx))
      : store.transaction(work);

  app.get(
    '/setlists',
    { schema: { summary: 'My setlists, and those of my groups', response: { 200: z.array(setlist) } } },
    ({ caller }) => setlistsOf(store.db, userOf(caller).id),
  );

  const created = z.object({ name: listName, scores: scores.default([]), group: id.nullable().default(null) });
  app.post(
    '/setlists',
    { schema: { summary: 'Create a setlist', body: created, response: CREATED } },
    ({ caller, body }) => {
      const user = userOf(caller).id;
      return writing(caller, body.group, async (tx) => {
        const owner = body.group ? { group_id: body.group } : { user_id: user };
        if ((await countRows(tx.selectFrom('setlists').where((it) => it.and(owner)))) >= mostSetlists)
          throw new HttpError(409, `${body.group ? 'A group' : 'You'} can have at most ${mostSetlists} setlists.`);
        const row: SetlistRow = {
          id: newId(),
          group_id: body.group,
          user_id: body.group ? null : user,
          name: body.name,
          scores: await storedScores(tx, body.scores, user, body.group),
          changed_at: Date.now(),
        };
        await tx.insertInto('setlists').values(row).execute();
        return { id: row.id };
      });
    },
  );

  app.get(
    '/setlists/:setlist',
    { schema: { summary: 'A setlist', params: inSetlist, response: { 200: setlist } } },
    (request) => openSetlist(store.db, request),
  );

  const change = z.object({ name: listName.optional(), scores: scores.optional() });
  app.patch(
    '/setlists/:setlist',
    { schema: { summary: 'Rename a setlist, or change its scores', params: inSetlist, body: change, response: DONE } },
    async (request, reply) => {
      const { caller, body } = request;
      const { id, group } = await openSetlist(store.db, request);
      await writing(caller, group, async (tx) => {
        const scores = body.scores && (await storedScores(tx, body.scores, userOf(caller).id, group));
        await tx
          .updateTable('setlists')
          .set({ name: body.name, scores, changed_at: Date.now() })
          .where('id', '=', id)
          .execute();
      });
      reply.code(204);
    },
  );

  app.delete(
    '/setlists/:setlist',
    { schema: { summary: 'Delete a setlist', params: inSetlist, response: DONE } },
    async (request, reply) => {
      const { id, group } = await openSetlist(store.db, request);
      await writing(request.caller, group, (tx) => tx.deleteFrom('setlists').where('id', '=', id).execute());
      reply.code(204);
    },
  );
}

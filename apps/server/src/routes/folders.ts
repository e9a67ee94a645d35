import { z } from 'zod';
import { userOf, type Caller } from '../access/caller';
import { newId } from '../access/secrets';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { countRows } from '../storage/store';
import type { Queries } from '../storage/tables';
import { CREATED, DONE, id, inScore, listName, named } from './schemas';
import type { Services } from './services';

const inFolder = z.object({ folder: id });
const naming = z.object({ name: listName });

const foldersOf = (db: Queries, caller: Caller) => db.selectFrom('folders').where('user_id', '=', userOf(caller).id);

export function folderRoutes(app: App, { store, authorizer, config }: Services): void {
  /** A transaction in which one of the caller's folders is locked. */
  const withFolder = (caller: Caller, folder: string, work: (tx: Queries) => Promise<unknown>): Promise<unknown> =>
    store.transaction(async (tx) => {
      if (!(await store.locking(foldersOf(tx, caller).select('id').where('id', '=', folder)).executeTakeFirst()))
        throw new HttpError(404, 'You have no such folder.');
      return work(tx);
    });

  app.get('/folders', { schema: { summary: 'My folders', response: { 200: z.array(named) } } }, ({ caller }) =>
    foldersOf(store.db, caller).select(['id', 'name']).orderBy('name').execute(),
  );

  app.post(
    '/folders',
    { schema: { summary: 'Create a folder', body: naming, response: CREATED } },
    async ({ caller, body }) => {
      if ((await countRows(foldersOf(store.db, caller))) >= config.limits.folders)
        throw new HttpError(409, `You can have at most ${config.limits.folders} folders.`);
      const row = { id: newId(), user_id: userOf(caller).id, name: body.name };
      await store.db.insertInto('folders').values(row).execute();
      return { id: row.id };
    },
  );

  app.patch(
    '/folders/:folder',
    { schema: { summary: 'Rename a folder', params: inFolder, body: naming, response: DONE } },
    async ({ caller, params: { folder }, body }, reply) => {
      await withFolder(caller, folder, (tx) => tx.updateTable('folders').set(body).where('id', '=', folder).execute());
      reply.code(204);
    },
  );

  app.delete(
    '/folders/:folder',
    { schema: { summary: 'Delete a folder, and keep its scores', params: inFolder, response: DONE } },
    async ({ caller, params: { folder } }, reply) => {
      await withFolder(caller, folder, (tx) => tx.deleteFrom('folders').where('id', '=', folder).execute());
      reply.code(204);
    },
  );

  app.put(
    '/scores/:id/folder',
    {
      schema: {
        summary: 'Put a score into one of my folders, or into none',
        params: inScore,
        body: z.object({ folder: id.nullable() }),
        response: DONE,
      },
    },
    async (request, reply) => {
      const { score } = await authorizer.check(request);
      const { folder: folder_id } = request.body;
      const key = { user_id: userOf(request.caller).id, score_id: score.id };
      if (folder_id === null)
        await store.db
          .deleteFrom('folder_scores')
          .where((it) => it.and(key))
          .execute();
      else
        await withFolder(request.caller, folder_id, (tx) =>
          tx
            .insertInto('folder_scores')
            .values({ ...key, folder_id })
            .onConflict((it) => it.columns(['user_id', 'score_id']).doUpdateSet({ folder_id }))
            .execute(),
        );
      reply.code(204);
    },
  );
}

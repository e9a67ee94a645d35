import type { App } from '../http/app';
import { DONE, inScore } from './schemas';
import type { Services } from './services';

const ADMIN = { role: 'admin', topic: 'members' } as const;
const IN_TRASH = { ...ADMIN, inTrash: true };
const schema = (summary: string) => ({ schema: { summary, params: inScore, response: DONE } });

export function trashRoutes(app: App, { authorizer }: Services): void {
  app.delete('/scores/:id', schema('Move a score to the trash'), async (request, reply) => {
    await authorizer.change(request, ADMIN, ({ tx, score }) =>
      tx.updateTable('scores').set({ trashed_at: Date.now() }).where('id', '=', score.id).execute(),
    );
    reply.code(204);
  });

  app.post('/trash/:id/restore', schema('Take a score out of the trash'), async (request, reply) => {
    await authorizer.change(request, IN_TRASH, ({ tx, score }) =>
      tx.updateTable('scores').set({ trashed_at: null }).where('id', '=', score.id).execute(),
    );
    reply.code(204);
  });

  app.delete('/trash/:id', schema('Delete a score for good'), async (request, reply) => {
    await authorizer.change(request, IN_TRASH, ({ tx, score }) =>
      tx.deleteFrom('scores').where('id', '=', score.id).execute(),
    );
    reply.code(204);
  });
}

import { abilityToDeleteComment, LONGEST_COMMENT, roleMay, type Comment } from '@tutti/sync';
import { z } from 'zod';
import type { AuthorizedChange } from '../access/authorizer';
import { newId } from '../access/secrets';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { countInScore } from '../storage/store';
import { CREATED, DONE, id, inScore, anyJson, multilineText, person, storedJson, time } from './schemas';
import type { Services } from './services';

const COMMENTER = { role: 'comment', topic: 'comments' } as const;
/** A passage only points at music, so it is small. */
const PASSAGE_BYTES = 16 * 1024;

const text = multilineText(LONGEST_COMMENT).min(1, 'Write something first.');
const inThread = inScore.extend({ thread: id });
const thread = z.object({
  id: z.string(),
  passage: z.unknown(),
  resolvedBy: person.nullable(),
  comments: z.array(z.object({ id: z.string(), author: person, text: z.string(), createdAt: time })),
});

async function setResolver({ tx, score }: AuthorizedChange, thread: string, resolved_by: string | null): Promise<void> {
  const update = tx
    .updateTable('threads')
    .set({ resolved_by })
    .where('score_id', '=', score.id)
    .where('id', '=', thread);
  if (!(await update.executeTakeFirst()).numUpdatedRows) throw new HttpError(404, 'The score has no such thread.');
}

/** A page may name a comment's id, and so send it again after a lost answer. A thread has its first comment's id. */
async function isSentAlready({ tx, score, user }: AuthorizedChange, id: string | undefined): Promise<boolean> {
  if (id === undefined) return false;
  const key = { score_id: score.id, id };
  const comment = await tx
    .selectFrom('comments')
    .select('user_id')
    .where((it) => it.and(key))
    .executeTakeFirst();
  if (comment?.user_id === user) return true;
  const thread = await tx
    .selectFrom('threads')
    .select('id')
    .where((it) => it.and(key))
    .executeTakeFirst();
  if (comment ?? thread) throw new HttpError(409, 'Another comment has this id.');
  return false;
}

export function commentRoutes(app: App, { store, diskQuota, authorizer, config }: Services): void {
  async function addComment(
    { tx, score, user }: AuthorizedChange,
    thread_id: string,
    text: string,
    id = newId(),
  ): Promise<string> {
    if ((await countInScore(tx, 'comments', score.id)) >= config.limits.comments) {
      throw new HttpError(409, `A score can have at most ${config.limits.comments} comments.`);
    }
    await diskQuota.charge(tx, user, Buffer.byteLength(text));
    const row = {
      score_id: score.id,
      id,
      thread_id,
      position: score.comments_revision,
      user_id: user,
      text,
      created_at: Date.now(),
    };
    await tx.insertInto('comments').values(row).execute();
    return row.id;
  }

  app.get(
    '/scores/:id/threads',
    { schema: { summary: 'All comment threads', params: inScore, response: { 200: z.array(thread) } } },
    async (request) => {
      const { score, roster } = await authorizer.check(request);
      const comments = await store.db
        .selectFrom('comments')
        .selectAll()
        .where('score_id', '=', score.id)
        .orderBy('position')
        .execute();
      const threads = await store.db.selectFrom('threads').selectAll().where('score_id', '=', score.id).execute();
      const rows = new Map(threads.map((row) => [row.id, row]));
      const byThread = new Map<string, Comment[]>(comments.map(({ thread_id }) => [thread_id, []]));
      for (const { id, thread_id, user_id, text, created_at } of comments) {
        byThread.get(thread_id)?.push({ id, author: roster.person(user_id), text, createdAt: created_at });
      }
      return [...byThread].flatMap(([id, comments]) => {
        const row = rows.get(id);
        if (!row) return [];
        return {
          id,
          passage: JSON.parse(row.passage) as unknown,
          resolvedBy: row.resolved_by ? roster.person(row.resolved_by) : null,
          comments,
        };
      });
    },
  );

  app.post(
    '/scores/:id/threads',
    {
      schema: {
        summary: 'Start a thread on a passage',
        params: inScore,
        body: z.object({ passage: anyJson, text, id: id.optional() }),
        response: CREATED,
      },
    },
    (request) =>
      authorizer.change(request, COMMENTER, async (change) => {
        const { id = newId() } = request.body;
        if (await isSentAlready(change, request.body.id)) return { id };
        const row = {
          score_id: change.score.id,
          id,
          passage: storedJson(request.body.passage, PASSAGE_BYTES),
          resolved_by: null,
        };
        await change.tx.insertInto('threads').values(row).execute();
        await addComment(change, id, request.body.text, id);
        return { id: row.id };
      }),
  );

  app.post(
    '/scores/:id/threads/:thread/comments',
    {
      schema: {
        summary: 'Reply, which reopens a resolved thread',
        params: inThread,
        body: z.object({ text, id: id.optional() }),
        response: CREATED,
      },
    },
    (request) =>
      authorizer.change(request, COMMENTER, async (change) => {
        const { id = newId() } = request.body;
        if (await isSentAlready(change, request.body.id)) return { id };
        await setResolver(change, request.params.thread, null);
        return { id: await addComment(change, request.params.thread, request.body.text, id) };
      }),
  );

  app.patch(
    '/scores/:id/threads/:thread',
    {
      schema: {
        summary: 'Resolve or reopen a thread',
        params: inThread,
        body: z.object({ resolved: z.boolean() }),
        response: DONE,
      },
    },
    async (request, reply) => {
      await authorizer.change(request, COMMENTER, (change) =>
        setResolver(change, request.params.thread, request.body.resolved ? change.user : null),
      );
      reply.code(204);
    },
  );

  app.delete(
    '/scores/:id/threads/:thread/comments/:comment',
    { schema: { summary: 'Delete a comment', params: inThread.extend({ comment: id }), response: DONE } },
    async (request, reply) => {
      await authorizer.change(request, COMMENTER, async ({ tx, score, role, user }) => {
        const { thread, comment } = request.params;
        const all = await tx
          .selectFrom('comments')
          .select(['id', 'user_id'])
          .where((it) => it.and({ score_id: score.id, thread_id: thread }))
          .execute();
        const author = all.find(({ id }) => id === comment)?.user_id;
        if (!author) throw new HttpError(404, 'The thread has no such comment.');
        if (!roleMay(role, abilityToDeleteComment(author === user)))
          throw new HttpError(403, 'Only its author or an admin can delete a comment.');
        await tx.deleteFrom('comments').where('score_id', '=', score.id).where('id', '=', comment).execute();
        if (all.length === 1)
          await tx.deleteFrom('threads').where('score_id', '=', score.id).where('id', '=', thread).execute();
      });
      reply.code(204);
    },
  );
}

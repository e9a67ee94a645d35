import { uniqueIds } from '@tutti/score';
import { isFinal } from '../../offline/sender';
import { keepComment, sendComment } from '../../offline/stored-comments';
import type { Workspace } from '../../open-score/workspace';
import type { Passage } from './passage';

const newId = uniqueIds();

/** Sends a comment, or keeps it on the device while the server is away. Gives its thread's id, and throws a refusal. */
export async function postComment(
  workspace: Workspace,
  text: string,
  passage: Passage | undefined,
  replyTo?: string,
): Promise<string> {
  const { connection, localData } = workspace;
  const id = newId();
  const comment = { id, thread: replyTo ?? id, passage, text: text.trim(), createdAt: Date.now() };
  try {
    if (connection.state.status === 'offline') keepComment(localData, comment);
    else await sendComment(workspace.id, comment);
  } catch (error) {
    if (isFinal(error)) throw error;
    keepComment(localData, comment);
  }
  return comment.thread;
}

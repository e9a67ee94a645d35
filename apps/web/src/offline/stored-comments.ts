// The device keeps the threads as the server last gave them, and the comments that were written without it.
import type { Comment, Thread } from '@tutti/sync';
import { api } from '../api';
import { notify } from '../ui/notices';
import type { ConnectedScore, LocalData } from './connected-score';
import { isFinal, keepSending, UNSENT, valuesUnder } from './sender';

const FETCHED = 'threads';
const PREFIX = `${UNSENT}comment/`;
const NOT_FOUND = 404;

export interface UnsentComment extends Omit<Comment, 'author'> {
  /** Its own id if it starts a thread. */
  readonly thread: string;
  readonly passage: unknown;
  /** Why the server would not have it. It is tried again at the next visit. */
  readonly refusal?: string;
}

function isThread(value: unknown): value is Thread {
  const { id, comments } = Object(value) as Thread;
  const isWhole = (comment: Comment): boolean =>
    [comment?.text, comment?.author?.name].every((text) => typeof text === 'string');
  return typeof id === 'string' && Array.isArray(comments) && comments.every(isWhole);
}

/** Nothing before they were first fetched. */
export function threadsIn(localData: LocalData['state']): Thread[] | undefined {
  const threads = localData[FETCHED];
  return Array.isArray(threads) ? threads.filter(isThread) : undefined;
}

export const keepThreads = (localData: LocalData, threads: readonly Thread[]): void =>
  localData.update({ [FETCHED]: threads });

/** The oldest first. */
export const unsentCommentsIn = (localData: LocalData['state']): UnsentComment[] =>
  (valuesUnder(localData, PREFIX) as UnsentComment[])
    .filter(({ id, thread, text }) => [id, thread, text].every((each) => typeof each === 'string'))
    .sort((a, b) => a.createdAt - b.createdAt);

export const keepComment = (localData: LocalData, comment: UnsentComment): void =>
  localData.update({ [PREFIX + comment.id]: comment });

export const dropComment = (localData: LocalData, id: string): void => localData.update({ [PREFIX + id]: undefined });

/** A reply to a thread that has been deleted meanwhile starts a new one on the same passage. */
export async function sendComment(score: string, { id, thread, passage = null, text }: UnsentComment): Promise<void> {
  if (thread === id) return void (await api.startThread(score, passage, text, id));
  await api.reply(score, thread, text, id).catch((error: unknown) => {
    if (!isFinal(error) || error.status !== NOT_FOUND) throw error;
    return api.startThread(score, passage, text, id);
  });
}

export function sendComments(score: ConnectedScore, signal: AbortSignal): () => Promise<void> {
  const { id, localData } = score;
  const refused = new Set<string>();
  async function sendAll(): Promise<void> {
    for (const comment of unsentCommentsIn(localData.state).filter((each) => !refused.has(each.id))) {
      try {
        await sendComment(id, comment);
        keepThreads(localData, await api.threads(id));
        dropComment(localData, comment.id);
      } catch (error) {
        if (!isFinal(error)) throw error;
        refused.add(comment.id);
        keepComment(localData, { ...comment, refusal: error.message });
        if (!comment.refusal) notify({ message: `A comment was not sent. ${error.message}`, failure: true });
      }
    }
  }
  return keepSending(score, sendAll, signal);
}

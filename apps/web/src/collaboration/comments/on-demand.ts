import type { Thread } from '@tutti/sync';
import { api } from '../../api';
import { keepThreads, threadsIn, unsentCommentsIn } from '../../offline/stored-comments';
import type { LoadedFeature } from '../../open-score/feature';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { watchTopic } from '../topics';
import { readPassage, type Passage } from './passage';
import { commentsOf } from './state';
import { showThreads } from './thread-overlay';

export { addComment } from './add-comment';

/** The threads on this device, with the comments of mine that wait to be sent. */
function knownThreads({ localData, connection }: Workspace): Thread<Passage | undefined>[] | undefined {
  const [fetched, unsent] = [threadsIn(localData.state), unsentCommentsIn(localData.state)];
  const author = connection.state.access?.user;
  if (!fetched && unsent.length === 0) return undefined;
  const threads = new Map(fetched?.map((thread) => [thread.id, thread]));
  for (const { thread: id, passage, ...comment } of unsent) {
    const thread = threads.get(id) ?? { id, passage, resolvedBy: null, comments: [] };
    if (author && !thread.comments.some((sent) => sent.id === comment.id))
      threads.set(id, { ...thread, resolvedBy: null, comments: [...thread.comments, { ...comment, author }] });
  }
  return [...threads.values()].map((thread) => ({ ...thread, passage: readPassage(thread.passage) }));
}

export const LOADED: LoadedFeature = {
  attach(workspace, canvas, signal) {
    function show(): void {
      const threads = knownThreads(workspace);
      commentsOf(workspace).update({ threads });
      workspace.setWaiting('comments', threads?.filter(({ resolvedBy }) => !resolvedBy).length ?? 0);
    }
    show();
    stopOnAbort(signal, workspace.localData.subscribe(show));
    watchTopic(
      workspace,
      'comments',
      (score) => api.threads(score),
      (threads) => keepThreads(workspace.localData, threads),
      signal,
    );
    showThreads(workspace, canvas, signal);
  },
};

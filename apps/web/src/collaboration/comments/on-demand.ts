import type { Thread } from '@tutti/sync';
import { api } from '../../api';
import type { LoadedFeature } from '../../open-score/feature';
import { watchTopic } from '../topics';
import { readPassage, type Passage } from './passage';
import { commentsOf } from './state';
import { showThreads } from './thread-overlay';

export { addComment } from './add-comment';

const fetchThreads = async (score: string): Promise<Thread<Passage | undefined>[]> =>
  (await api.threads(score)).map((thread) => ({ ...thread, passage: readPassage(thread.passage) }));

export const LOADED: LoadedFeature = {
  attach(workspace, canvas, signal) {
    watchTopic(
      workspace,
      'comments',
      fetchThreads,
      (threads) => {
        commentsOf(workspace).update({ threads });
        workspace.setWaiting('comments', threads.filter(({ resolvedBy }) => !resolvedBy).length);
      },
      signal,
    );
    showThreads(workspace, canvas, signal);
  },
};

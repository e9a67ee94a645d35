import type { Member, Topic } from '@tutti/sync';
import { useCallback, useEffect } from 'react';
import { api } from '../api';
import { useWorkspace, type Workspace } from '../open-score/workspace';
import { stopOnAbort } from '../store';
import { useRequest, type Request } from '../ui/use-request';

/** Fetches something of the open score, and again whenever the server says that its topic has changed. */
export function useTopic<T>(topic: Topic, fetch: (score: string) => Promise<T>): Request<T> {
  const { id, connection } = useWorkspace();
  const request = useRequest(useCallback(() => fetch(id), [fetch, id]));
  const { reload } = request;
  useEffect(() => connection.on('changed', (changed) => changed === topic && reload()), [connection, topic, reload]);
  return request;
}

const fetchMembers = (score: string): Promise<Member[]> => api.members(score);

export const useMembers = (): Request<Member[]> => useTopic('members', fetchMembers);

/** How long to wait before asking again, after a request has failed. */
const RETRY_MS = 5000;

/** Like `useTopic`, outside React. It tries again until it succeeds, and drops an answer that a later request has overtaken. */
export function watchTopic<T>(
  { id, connection }: Workspace,
  topic: Topic,
  fetch: (score: string) => Promise<T>,
  onFetched: (value: T) => void,
  signal: AbortSignal,
): void {
  let latest = 0;

  async function refresh(): Promise<void> {
    const request = ++latest;
    const isWanted = (): boolean => request === latest && !signal.aborted && !connection.state.ended;
    try {
      const value = await fetch(id);
      if (isWanted()) onFetched(value);
    } catch {
      // The save state already says that the server is away.
      setTimeout(() => isWanted() && void refresh(), RETRY_MS);
    }
  }

  stopOnAbort(
    signal,
    connection.on('changed', (changed) => changed === topic && void refresh()),
  );
  void refresh();
}

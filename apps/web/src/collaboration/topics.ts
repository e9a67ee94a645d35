import type { Member, Topic } from '@tutti/sync';
import { useCallback, useEffect } from 'react';
import { api } from '../api';
import { useRequest, type Request } from '../ui/use-request';
import { useWorkspace } from '../open-score/workspace';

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

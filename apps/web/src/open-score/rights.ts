import { findLayer } from '@tutti/score';
import { atLeast, ownerIn, type Person, type Role, type Access } from '@tutti/sync';
import type { ConnectedScore } from '../offline/connected-score';
import type { Store } from '../store';

/** What of a workspace my rights depend on. */
export interface Rights extends Pick<ConnectedScore, 'connection' | 'document'> {
  /** For each layer that I, an admin, have chosen to write in, the id of its owner at that time. */
  readonly overruled: Store<Readonly<Record<string, string>>>;
}

/** Whether my role is at least this one, in a score that I still have access to. */
export const hasRole = ({ connection: { state } }: Rights, least: Role): boolean =>
  !state.ended && atLeast(state.access?.role, least);

export const ownerOf = ({ connection }: Rights, layer: string): Person | undefined =>
  ownerIn(connection.state.access, layer);

export const isMe = ({ connection }: Rights, person: Person | null | undefined): boolean =>
  !!person && person.id === connection.state.access?.user?.id;

/** Why the editor refuses to write a document. Unlike the server, it also stops an admin, until they confirm. */
export function whyNotEdit(workspace: Rights, name: string): string | undefined {
  const { connection, document, overruled } = workspace;
  if (document.hasFork) return undefined;
  const refusal = connection.whyNotWrite(name);
  if (refusal && !refusal.owner) return refusal.message;
  const owner = ownerOf(workspace, name);
  if (!owner || isMe(workspace, owner) || (!refusal && overruled.state[name] === owner.id)) return undefined;
  return `${findLayer(document.score, name)?.name ?? 'This layer'} belongs to ${owner.name}.`;
}

/** Calls the listener when my role or a layer's owner may have changed. Returns the function that stops it. */
export function watchAccess(
  { connection }: Rights,
  listener: (before: Access | undefined, after: Access | undefined) => void,
): () => void {
  let { access } = connection.state;
  return connection.subscribe(() => {
    const before = access;
    access = connection.state.access;
    if (access !== before) listener(before, access);
  });
}

/** The `whyNot` of commands that comment or suggest. */
export const needsCommentRole = (workspace: Rights): string | undefined =>
  hasRole(workspace, 'comment') ? undefined : 'You may view this score, but not comment on it.';

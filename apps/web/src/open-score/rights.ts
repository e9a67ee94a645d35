import { findLayer } from '@tutti/score';
import { atLeast, ownerIn, type Person, type Role } from '@tutti/sync';
import type { Workspace } from './workspace';

/** Whether my role is at least this one, in a score that I still have access to. */
export const hasRole = ({ connection: { state } }: Pick<Workspace, 'connection'>, least: Role): boolean =>
  !state.ended && atLeast(state.access?.role, least);

export const ownerOf = ({ connection }: Workspace, layer: string): Person | undefined =>
  ownerIn(connection.state.access, layer);

export const isMe = ({ connection }: Workspace, person: Person | null | undefined): boolean =>
  !!person && person.id === connection.state.access?.user?.id;

/** Why the editor does not write a document. Unlike the server, it holds an admin back too, until they have been asked. */
export function whyNotEdit(workspace: Workspace, name: string): string | undefined {
  const { connection, document, ensemble } = workspace;
  if (document.hasDraft) return undefined;
  const refusal = connection.whyNotWrite(name);
  if (refusal && !refusal.owner) return refusal.message;
  const owner = ownerOf(workspace, name);
  if (!owner || isMe(workspace, owner) || (!refusal && ensemble.state.overruled?.[name] === owner.id)) return undefined;
  return `${findLayer(document.score, name)?.name ?? 'This layer'} belongs to ${owner.name}.`;
}

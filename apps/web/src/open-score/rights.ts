import { layersOfPart, partInScope, scopesChangedBy, STRUCTURE, voicesOfPart, type Scope } from '@tutti/document';
import { findLayer, partOfLayer, type LayerId, type Score } from '@tutti/score';
import {
  myLayersIn,
  namesOf,
  ownerIn,
  ownershipIn,
  ownersOfScope,
  roleMay,
  type Person,
  type Ability,
  type Access,
} from '@tutti/sync';
import type { ConnectedScore } from '../offline/connected-score';
import type { Store } from '../store';

/** What of a workspace my rights depend on. */
export interface Rights extends Pick<ConnectedScore, 'connection' | 'document'> {
  /** For each scope that I, an admin, have chosen to write in, the id of its first owner at that time. */
  readonly overruled: Store<Readonly<Record<string, string>>>;
}

/** Whether my role lets me do something, in a score that I still have access to. */
export const may = ({ connection: { state } }: Rights, ability: Ability): boolean =>
  !state.ended && roleMay(state.access?.role, ability);

export const ownerOf = ({ connection }: Rights, layer: string): Person | undefined =>
  ownerIn(connection.state.access, layer);

export const isMe = ({ connection }: Rights, person: Person | null | undefined): boolean =>
  !!person && person.id === connection.state.access?.user?.id;

/** The layers that I own, from the top down. */
export const myLayers = ({ connection, document }: Rights): LayerId[] =>
  myLayersIn(connection.state.access, document.score).map(({ id }) => id);

/** What "my part" means everywhere: the layers that I own, or else those of the part that the cursor's layer is in. */
export function layersOfMyPart(workspace: Rights, cursorLayer: LayerId): LayerId[] {
  const { score } = workspace.document;
  const owned = myLayers(workspace);
  const current = findLayer(score, cursorLayer);
  const part = current && partOfLayer(score, current);
  return owned.length > 0 || !part ? owned : layersOfPart(score, part.id).map(({ id }) => id);
}

/** Why the server would refuse to turn the shared score into `next`. It is for edits that do not go through the editor. */
export function whyNotChange({ connection, document }: Rights, next: Score): string | undefined {
  const refusals = scopesChangedBy(document.sharedScore, next).map((scope) => connection.whyNotWrite(scope));
  const refusal = refusals.find(Boolean);
  if (!refusal?.owner || !refusal.scope) return refusal?.message;
  return `${nameOfScope(document.sharedScore, refusal.scope)} belongs to ${refusal.owner.name}.`;
}

export const ownersOf = ({ connection, document }: Rights, scope: Scope): Person[] =>
  ownersOfScope(ownershipIn(connection.state.access, document), scope);

/** The layers that one would have to own to write a scope. */
export function layersBehind({ document }: Rights, scope: Scope): LayerId[] {
  const part = partInScope(scope);
  if (part !== undefined) return voicesOfPart(document.sharedScore, part).map(({ id }) => id);
  return scope === STRUCTURE ? [] : [scope];
}

function nameOfScope(score: Score, scope: Scope): string {
  const part = partInScope(scope);
  if (part === undefined) return findLayer(score, scope)?.name ?? 'This voice';
  return score.parts.find(({ id }) => id === part)?.name || 'This part';
}

/** Why the editor refuses to write a scope. Unlike the server, it also stops an admin, until they confirm. */
export function whyNotEdit(workspace: Rights, scope: Scope): string | undefined {
  const { connection, document, overruled } = workspace;
  if (document.hasFork) return undefined;
  const refusal = connection.whyNotWrite(scope);
  if (refusal && !refusal.owner) return refusal.message;
  const owners = ownersOf(workspace, scope);
  if (owners.length === 0 || owners.some((owner) => isMe(workspace, owner))) return undefined;
  if (!refusal && overruled.state[scope] === owners[0]?.id) return undefined;
  return `${nameOfScope(document.score, scope)} belongs to ${namesOf(owners)}.`;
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
  may(workspace, 'comment') ? undefined : 'You may view this score, but not comment on it.';

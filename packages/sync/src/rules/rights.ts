import { partInScope, partScope, STRUCTURE, voicesOfPart, type Scope } from '@tutti/document';
import { findLayer, partOfLayer, type Score } from '@tutti/score';

/** From the least to the most: each role may do all that those before it may. */
export const ROLES = ['view', 'comment', 'play', 'edit', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export const atLeast = (role: Role | undefined, least: Role): boolean =>
  role !== undefined && ROLES.indexOf(role) >= ROLES.indexOf(least);

/** Somebody as one score knows them. The colour is theirs in that score, as `#rrggbb`. */
export interface Person {
  readonly id: string;
  readonly name: string;
  readonly color: string;
}

/** Why the server does not take edits to a document. `message` is a sentence for the user. */
export interface Refusal {
  readonly cause: 'role' | 'owner' | 'limit' | 'invalid';
  readonly message: string;
  readonly owner?: Person;
  /** What may not be written, where the cause is a role or an owner. */
  readonly scope?: Scope;
}

/** Whose the layers and parts of a score are. */
export interface Ownership {
  readonly ownerOf: (layer: string) => Person | undefined;
  /** Only its parts, staves and layers are read, and only where the answer depends on them. */
  readonly score: () => Score;
}

/** A layer has at most one owner, and the structure none. A part belongs to the owners of its voices. */
export function ownersOfScope({ ownerOf, score }: Ownership, scope: Scope): Person[] {
  const part = partInScope(scope);
  const layers = part === undefined ? [scope] : voicesOfPart(score(), part).map(({ id }) => id);
  const owners = layers.flatMap((layer) => ownerOf(layer) ?? []);
  return owners.filter((owner, index) => owners.findIndex(({ id }) => id === owner.id) === index);
}

/** "Ann", or "Ann and Ben". */
export const namesOf = (people: readonly Person[]): string =>
  new Intl.ListFormat('en').format(people.map(({ name }) => name));

/** Whether a scope that nobody owns is a free layer in one of the user's parts, or one that is yet to be added. */
function isWithinOwnPart(ownership: Ownership, user: string | undefined, scope: Scope): boolean {
  if (scope === STRUCTURE || partInScope(scope) !== undefined) return false;
  const score = ownership.score();
  const layer = findLayer(score, scope);
  const part = layer && partOfLayer(score, layer);
  // Adding a layer needs the scope of its part as well.
  return !part || ownersOfScope(ownership, partScope(part.id)).some(({ id }) => id === user);
}

/** The one rule for writing, which the server enforces and the editor checks ahead. */
export function whyNotWrite(
  role: Role,
  user: string | undefined,
  scope: Scope,
  ownership: Ownership,
): Refusal | undefined {
  if (role === 'view') return { cause: 'role', message: 'You may view this score, but not edit it.', scope };
  if (role === 'comment') return { cause: 'role', message: 'You may comment on this score, but not edit it.', scope };
  if (role === 'admin') return undefined;
  const owners = ownersOfScope(ownership, scope);
  if (owners.some(({ id }) => id === user)) return undefined;
  const [owner] = owners;
  if (owner) {
    const subject = partInScope(scope) === undefined ? 'layer' : 'part';
    return { cause: 'owner', message: `This ${subject} belongs to ${namesOf(owners)}.`, owner, scope };
  }
  if (role === 'edit' || isWithinOwnPart(ownership, user, scope)) return undefined;
  return { cause: 'role', message: 'You may write only your own part, and suggest changes to the rest.', scope };
}

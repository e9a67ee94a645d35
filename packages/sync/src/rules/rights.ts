/** From the least to the most: each role may do all that those before it may. */
export const ROLES = ['view', 'comment', 'edit', 'admin'] as const;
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
}

/**
 * The one rule for writing, which the server enforces and the editor checks ahead. The structure and free layers have
 * no owner.
 */
export function whyNotWrite(role: Role, user: string | undefined, owner: Person | undefined): Refusal | undefined {
  if (role === 'view') return { cause: 'role', message: 'You may view this score, but not edit it.' };
  if (role === 'comment') return { cause: 'role', message: 'You may comment on this score, but not edit it.' };
  if (role === 'admin' || !owner || owner.id === user) return undefined;
  return { cause: 'owner', message: `This layer belongs to ${owner.name}.`, owner };
}

/** Its author may delete a comment for as long as they may comment. An admin may delete any. */
export const roleToDeleteComment = (isAuthor: boolean): Role => (isAuthor ? 'comment' : 'admin');

import { atLeast, type Role } from './rights';

/** The least role for each thing that a member does. Which music they may write is for `whyNotWrite` to say. */
export const LEAST_ROLE = {
  /** And suggest. */
  comment: 'comment',
  /** Write at least some music, and so own layers, ask for them and restore them. */
  write: 'play',
  /** Decide on what nobody owns: the structure, the title and free layers. */
  editShared: 'edit',
  nameVersions: 'edit',
  /** Send the stands of a rehearsal to a measure. */
  lead: 'edit',
  /** In a group: add one's own scores to it, and write its setlists. */
  keepLibrary: 'edit',
  /** Write, reassign and restore what others own. */
  overrule: 'admin',
  /** Make links, change roles and use the trash. */
  manage: 'admin',
} as const satisfies Record<string, Role>;

export type Ability = keyof typeof LEAST_ROLE;

export const roleMay = (role: Role | undefined, ability: Ability): boolean => atLeast(role, LEAST_ROLE[ability]);

/** Its author may delete a comment for as long as they may comment. An admin may delete any. */
export const abilityToDeleteComment = (isAuthor: boolean): Ability => (isAuthor ? 'comment' : 'overrule');

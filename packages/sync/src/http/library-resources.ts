// What the routes for groups, setlists, folders and copies take and give. Times are milliseconds since 1970.
import type { Role } from '../rules/rights';

/** A group as one of its members sees it. */
export interface GroupSummary {
  readonly id: string;
  readonly name: string;
  /** Mine, in the group and in each of its scores. */
  readonly role: Role;
  /** What I play or sing, in my own words. Empty until I say. */
  readonly plays: string;
}

export interface GroupMember {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  readonly plays: string;
}

export interface Group extends GroupSummary {
  /** In the order of joining. */
  readonly members: readonly GroupMember[];
  /** The ids of its scores, without those in the trash. */
  readonly scores: readonly string[];
}

export interface GroupLink {
  readonly id: string;
  readonly role: Role;
  readonly createdAt: number;
  readonly expiresAt: number | null;
}

export interface JoinedGroup {
  readonly group: string;
  readonly role: Role;
}

export interface GroupInvitation extends JoinedGroup {
  /** The group's name. */
  readonly title: string;
  readonly from: string;
}

export interface Setlist {
  readonly id: string;
  readonly name: string;
  /** Null for one that is mine alone. */
  readonly group: string | null;
  /** In the order of playing, without those that I cannot open. A score may come twice. */
  readonly scores: readonly { readonly id: string; readonly title: string }[];
  readonly mayEdit: boolean;
  /** What I play in its group. */
  readonly plays: string;
  readonly changedAt: number;
}

/** Folders are each user's own, and a score is in at most one of them. */
export interface Folder {
  readonly id: string;
  readonly name: string;
}

/** The copy that somebody got by a link that makes one for each. */
export interface Copy {
  readonly id: string;
  readonly user: { readonly id: string; readonly name: string };
  readonly createdAt: number;
  /** Null until it is written in. */
  readonly changedAt: number | null;
}

/** Somebody opened a part's link that was taken, and says that they are who took it. */
export interface SeatRequest {
  readonly user: { readonly id: string; readonly name: string };
  readonly holder: { readonly id: string; readonly name: string };
  readonly layers: readonly string[];
  readonly createdAt: number;
}

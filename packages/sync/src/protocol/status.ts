import type { ScoreDocument } from '@tutti/document';
import type { Layer, Score } from '@tutti/score';
import type { Ownership, Person, Role } from '../rules/rights';

/** What changes outside the documents. `members` also covers owners, links and requests for layers. */
export const TOPICS = ['members', 'comments', 'suggestions', 'versions', 'pencil', 'call'] as const;
export type Topic = (typeof TOPICS)[number];

interface OwnedLayer {
  readonly id: string;
  readonly owner: Person | null;
}

/** Who I am in a score, and whose its layers are. It is plain JSON, so a page can keep it for offline use. */
export interface Access {
  /** Null for somebody who came by a view link and gave no name. */
  readonly user: Person | null;
  readonly role: Role;
  /** What I play, as I have said in a group that has the score. */
  readonly plays?: string;
  /** Every layer document on the server, those of deleted layers included, in no particular order. */
  readonly layers: readonly OwnedLayer[];
}

export interface ScoreStatus {
  readonly access: Access;
  /** Each rises whenever its topic changes, so that no change is missed between two connections. */
  readonly revisions: Readonly<Record<Topic, number>>;
}

/** The owner of a layer, as far as `access` knows. A free layer and the structure have none. */
export const ownerIn = (access: Access | undefined, document: string): Person | undefined =>
  access?.layers.find(({ id }) => id === document)?.owner ?? undefined;

/** Whose the layers and parts of an open score are, as far as `access` knows. */
export const ownershipIn = (access: Access | undefined, document: ScoreDocument): Ownership => ({
  ownerOf: (layer) => ownerIn(access, layer),
  score: () => document.sharedScore,
});

/** The layers that I own, from the top down. */
export const myLayersIn = (access: Access | undefined, { layers }: Score): Layer[] =>
  layers.filter(({ id }) => access?.user && ownerIn(access, id)?.id === access.user.id);

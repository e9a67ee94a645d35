import { STRUCTURE, voicesOfPart, watchUpdates, type DocumentSource, type UpdateEffect } from '@tutti/document';
import { findLayer, partOfLayer } from '@tutti/score';
import { roleMay, type Refusal } from '@tutti/sync';
import type { Roster } from './roster';

/** Why a user may not write a document at all, whatever they would put in it. A player types past the end in the structure. */
export function whyNotOpen(roster: Roster, user: string, document: string): Refusal | undefined {
  return document === STRUCTURE && roleMay(roster.roleOfUser(user), 'write')
    ? undefined
    : roster.whyNotWrite(user, document);
}

export interface Verdict {
  readonly refusal?: Refusal;
  /** The new layers that become the writer's. */
  readonly gained: readonly string[];
}

/** Judges one user's updates by what they do to the score. Make it before they are staged, and ask it afterwards. */
export class WriteJudge {
  readonly #newLayers: readonly string[];
  /** Whether there is anything that this user may not write. */
  readonly #isLimited: boolean;
  readonly #effect: (() => UpdateEffect) | undefined;

  constructor(
    private readonly roster: Roster,
    private readonly user: string,
    written: readonly string[],
    documents: DocumentSource,
  ) {
    const role = roster.roleOfUser(user);
    const owners = [...roster.owners.values()];
    const isNew = (name: string): boolean => name !== STRUCTURE && !roster.owners.has(name);
    this.#newLayers = owners.includes(user) ? written.filter(isNew) : [];
    this.#isLimited = role === 'edit' ? owners.some((owner) => owner && owner !== user) : role !== 'admin';
    this.#effect = this.#isLimited || this.#newLayers.length > 0 ? watchUpdates(documents, written) : undefined;
  }

  verdict(): Verdict {
    const effect = this.#effect?.();
    if (!effect) return { gained: [] };
    const refusal = this.#isLimited ? this.#whyNot(effect) : undefined;
    return { refusal, gained: refusal ? [] : this.#newLayers.filter((layer) => this.#joinsOwnPart(effect, layer)) };
  }

  #whyNot({ scopes, changesMeasures, before }: UpdateEffect): Refusal | undefined {
    // An owner's name says more than a role does, so the structure comes last.
    for (const scope of scopes.filter((each) => each !== STRUCTURE)) {
      const refusal = this.roster.whyNotWrite(this.user, scope, before);
      if (refusal) return refusal;
    }
    const refusal = this.roster.whyNotWrite(this.user, STRUCTURE);
    return refusal && (scopes.includes(STRUCTURE) || changesMeasures()) ? refusal : undefined;
  }

  #joinsOwnPart({ before, after }: UpdateEffect, id: string): boolean {
    const layer = findLayer(after(), id);
    const part = layer && partOfLayer(after(), layer);
    const voices = part ? voicesOfPart(before(), part.id) : [];
    return voices.length > 0 && voices.every((voice) => this.roster.owners.get(voice.id) === this.user);
  }
}

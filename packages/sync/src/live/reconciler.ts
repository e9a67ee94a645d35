import { onlyAddsMeasures, scopesChangedBy, STRUCTURE, writeNotices, type Scope } from '@tutti/document';
import { merge, noticesOf, withLayersFrom, type MergeEvent } from '@tutti/merge';
import { isLyricsLayer, type Score } from '@tutti/score';
import * as Y from 'yjs';
import { ownerIn, type Access } from '../protocol/status';
import type { Refusal } from '../rules/rights';
import type { DocumentUpdate, Journal } from './journal';
import { documentsAround } from './server-copy';
import type { MergeReport, WithheldEdits } from './state';
import { withinRights } from './within-rights';

interface Surroundings {
  access(): Access | undefined;
  whyNotWrite(scope: Scope): Refusal | undefined;
  merged(report: MergeReport): void;
  withheld(edits: WithheldEdits): void;
}

/** After so many refusals in a row, what is left of the unsent edits is withheld whole. */
const MOST_REFUSALS = 3;

/** Typing past the end merges with anything. */
const isHarmless = ({ document, update }: DocumentUpdate): boolean =>
  document === STRUCTURE && onlyAddsMeasures(Y.decodeUpdate(update));

/** How a layer reads depends on the structure, so my edits to that can show in any. */
function documentsToCompare(mine: Score, unsent: readonly DocumentUpdate[]): Set<string> | undefined {
  if (unsent.some((own) => own.document === STRUCTURE && !isHarmless(own))) return undefined;
  return documentsAround(mine, new Set(unsent.map(({ document }) => document)));
}

/**
 * Makes music of it when the server's edits meet unsent ones of mine. Only this replica has all three versions, so it
 * writes the merged score as an ordinary edit, and nobody else has to mend anything.
 */
export class Reconciler {
  #refusals = 0;

  constructor(
    private readonly journal: Journal,
    private readonly around: Surroundings,
  ) {}

  /** Applies updates from the server as one change. `isReturn` is for those that were missed while away. */
  takeIn(updates: readonly DocumentUpdate[], isReturn: boolean): void {
    const { document, unsent } = this.journal;
    const mine = unsent.length > 0 ? document.sharedScore : undefined;
    const concernsMine = (theirs: DocumentUpdate & { readonly isScoreWide: boolean }): boolean =>
      unsent.some((own) => own.isScoreWide || theirs.isScoreWide) ||
      (unsent.some((own) => own.document === theirs.document && !isHarmless(own)) && !isHarmless(theirs));
    const before = isReturn && mine ? this.journal.all : undefined;
    let isConcerned = false;
    const notices = document.asOneChange(() => {
      const scores = this.journal.receive(updates, (effective) => {
        isConcerned = effective.some(concernsMine);
        return isConcerned && mine ? { mine, only: documentsToCompare(mine, unsent) } : undefined;
      });
      return scores && mine && this.#mend(scores.base, mine, scores.theirs);
    });
    if (isConcerned) this.around.merged({ before, notices: notices ?? [] });
  }

  #mend(base: Score, mine: Score, theirs: Score): MergeReport['notices'] {
    const { document, unsent } = this.journal;
    const access = this.around.access();
    const me = access?.user;
    const mayWrite = (scope: Scope): boolean => !this.around.whyNotWrite(scope);
    const winnerIn = (layer: string): 'mine' | 'theirs' =>
      access && me && ownerIn(access, layer)?.id === me.id ? 'mine' : 'theirs';
    const written = new Set(unsent.map((each) => each.document));
    const { score, events } = merge(base, mine, theirs, { winnerIn, author: me?.id });
    // Syllables follow their notes by themselves, so somebody else's verse needs no mending.
    const verses = score.layers.filter(
      (each) => isLyricsLayer(score, each) && !written.has(each.id) && !mayWrite(each.id),
    );
    const isBack = (id: string): boolean => !theirs.layers.some((layer) => layer.id === id);
    const left = verses.map(({ id }) => id).filter((id) => !isBack(id));
    document.commitShared(withLayersFrom(score, document.sharedScore, left));
    return this.#tell(events, score, written);
  }

  /** The notices for the others go into a document that I have written anyway, and so may write. */
  #tell(events: readonly MergeEvent[], score: Score, written: ReadonlySet<string>): MergeReport['notices'] {
    const notices = noticesOf(events, score, this.around.access()?.user?.name ?? 'Somebody');
    const shared = notices.flatMap((each) =>
      each.messageForOthers ? { ...each, message: each.messageForOthers } : [],
    );
    const home = [...written].find((name) => name !== STRUCTURE) ?? STRUCTURE;
    if (shared.length > 0) writeNotices(this.journal.document.open(home), shared);
    return notices;
  }

  onSaved(): void {
    this.#refusals = 0;
  }

  /** Starts over from the server's documents, and writes again all of my unsent edits that I may. */
  rewriteRefused(refusal: Refusal, stored: ReadonlyMap<string, Uint8Array>): void {
    const { document, unsent } = this.journal;
    const local = document.sharedScore;
    const own = new Set(unsent.filter(({ source }) => source !== 'server').map((each) => each.document));
    const refusals = ++this.#refusals;
    // An invalid update is often sound once it is written anew, as when it had others' edits that the server had lost.
    const isNamed = (scope: Scope): boolean => scope === refusal.scope && (refusal.cause !== 'invalid' || refusals > 1);
    const whyNot = (scope: Scope): Refusal | undefined =>
      isNamed(scope) || refusals > MOST_REFUSALS ? refusal : this.around.whyNotWrite(scope);
    document.asOneChange(() => {
      this.journal.dropUnsent(stored);
      document.commitShared(withinRights(document.sharedScore, local, (scope) => !whyNot(scope)));
    });
    const shared = document.sharedScore;
    const scopes = scopesChangedBy(shared, local);
    const isOwn = (scope: Scope): boolean =>
      own.has(scope) || (own.has(STRUCTURE) && !local.layers.some(({ id }) => id === scope));
    if (scopes.some(isOwn) || refusal.cause === 'limit')
      this.around.withheld({ refusal: scopes.map(whyNot).find(Boolean) ?? refusal, local, shared });
  }
}

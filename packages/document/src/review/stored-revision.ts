import { isTimed, NONE, sameValue, type LayerId, type Measure, type MeasureKey, type Score } from '@tutti/score';
import { fromBase64, toBase64 } from 'lib0/buffer';
import { STRUCTURE } from '../schema/roots';
import { ScoreDocument } from '../score-document';
import { readTutti, writeTutti } from '../tutti-file';
import { differenceOf, documentsIn, measuresIn, shareOf, WHOLE_SCORE, type Difference } from '../compare/difference';
import { needsProposal } from './proposal';
import { differenceIn, type Revision } from './revision';

/** The layers that a picture of a change needs: a verse comes with its melody, and the structure with the top layer. */
function layersShowing(score: Score, document: string, { bars }: Difference): Set<LayerId | undefined> {
  if (document === STRUCTURE) return new Set([score.layers[0]?.id]);
  const elements = bars.flatMap(({ before, after }) => [...before, ...after]);
  return new Set([document, ...elements.map((each) => (each.kind === 'syllable' ? each.follows?.layer : undefined))]);
}

/** Keeps the music of some layers in some measures, and elsewhere only their clefs, keys and meters. */
export function cutDown(score: Score, layers: ReadonlySet<LayerId | undefined>, keys: ReadonlySet<MeasureKey>): Score {
  const cut = (measure: Measure): Measure => {
    const bars = measure.bars.filter(({ layer }) => layers.has(layer));
    if (keys.has(measure.key))
      return { ...measure, bars, spanners: measure.spanners.filter(({ from }) => layers.has(from.layer)) };
    const signs = bars.map((bar) => ({ ...bar, elements: bar.elements.filter((element) => !isTimed(element)) }));
    return { ...measure, bars: signs.filter(({ elements }) => elements.length > 0), spanners: NONE };
  };
  return { ...score, layers: score.layers.filter(({ id }) => layers.has(id)), measures: score.measures.map(cut) };
}

/** Barring anew moves music over any number of measures, so a recorded command keeps them all. */
function proposalBetween(before: Score, after: Score, difference: Difference): Revision {
  if (!sameValue(before.operations, after.operations)) return { document: WHOLE_SCORE, before, after };
  const layers = new Set([...before.layers, ...after.layers].map(({ id }) => id));
  const keys = new Set(measuresIn(difference));
  return { document: WHOLE_SCORE, before: cutDown(before, layers, keys), after: cutDown(after, layers, keys) };
}

/**
 * One revision for each document in which two scores differ, or one for them all if they belong together. Each has no
 * more music than it takes to show and apply it.
 */
export function revisionsBetween(before: Score, after: Score): Revision[] {
  const difference = differenceOf(before, after);
  if (needsProposal(before, after)) return [proposalBetween(before, after, difference)];
  return documentsIn(difference).map((document) => {
    const share = shareOf(difference, document);
    const layers = layersShowing(before, document, share);
    const opening = share.header.length + share.layers.length > 0 ? before.measures.slice(0, 1) : NONE;
    const keys = new Set([...opening.map(({ key }) => key), ...measuresIn(share)]);
    return { document, before: cutDown(before, layers, keys), after: cutDown(after, layers, keys) };
  });
}

/** The music of `score` in the layers and measures that a revision shows. */
export const cutDownFor = (score: Score, revision: Revision): Score =>
  cutDown(score, new Set(revision.after.layers.map(({ id }) => id)), new Set(measuresIn(differenceIn(revision))));

const pack = (score: Score): string => toBase64(writeTutti(ScoreDocument.fromScore(score)));

/** A revision as JSON: two `.tutti` files in base64, which carry their own format version. */
export const packRevision = ({ before, after }: Revision): { before: string; after: string } => ({
  before: pack(before),
  after: pack(after),
});

/** Nothing if it is not what `packRevision` gave. Reading a document is total, so what it returns is valid. */
export function unpackRevision(document: string, stored: unknown): Revision | undefined {
  const { before, after } = Object(stored) as Record<string, unknown>;
  if (typeof before !== 'string' || typeof after !== 'string') return undefined;
  try {
    return { document, before: readTutti(fromBase64(before)).score, after: readTutti(fromBase64(after)).score };
  } catch {
    return undefined;
  }
}

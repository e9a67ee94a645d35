import { contextAt } from '@tutti/edits';
import {
  compareSpanners,
  findLayer,
  joinsNotes,
  measureIndex,
  measurePlace,
  NONE,
  resolveAnchor,
  sameValue,
  type Anchor,
  type Score,
  type Spanner,
} from '@tutti/score';
import { choosing, mergeItem } from '../values/three-way';
import type { MeasureChange } from './changes';
import { elementFinder, onsetOf } from './element-index';
import { MeasureEdits } from './measure-edits';
import type { Merging } from './merging';

const nameOf = ({ from, id }: Spanner): string => `${from.layer}/${id}`;
const byName = (spanners: readonly Spanner[]): Map<string, Spanner> =>
  new Map(spanners.map((spanner) => [nameOf(spanner), spanner]));

type Finder = ReturnType<typeof elementFinder>;

/** Puts the ends of a spanner on the merged music. Nothing if the merge took its measures, or a slur's notes. */
function anchored(score: Score, spanner: Spanner, find: Finder, findMine: Finder): Spanner | undefined {
  /** An end whose measure is gone moves inwards: `inwards` is 0 for the next measure, and -1 for the one before. */
  function settle(anchor: Anchor, inwards: number): Anchor | undefined {
    const found = find(anchor.layer, anchor.element);
    if (found?.address.slice === 'head' || found?.address.measure === anchor.measure) return anchor;
    if (found) return { ...anchor, measure: found.address.measure, onset: onsetOf(found) };
    const index = measureIndex(score, anchor.measure);
    if (index < 0) {
      const measure = score.measures[measurePlace(score.measures, anchor.measure) + inwards]?.key;
      return measure === undefined || joinsNotes(spanner) ? undefined : { ...anchor, measure };
    }
    if (!findMine(anchor.layer, anchor.element)) return anchor;
    const { element } = resolveAnchor(anchor, contextAt(score, index).bars);
    if (element?.kind === 'cluster') return { ...anchor, element: element.id };
    return joinsNotes(spanner) ? undefined : anchor;
  }
  const [from, to] = [settle(spanner.from, 0), settle(spanner.to, -1)];
  return from && to && from.measure <= to.measure && findLayer(score, from.layer)
    ? { ...spanner, from, to }
    : undefined;
}

/** Merges my changes to slurs, hairpins and the like into `score`, whose bars are merged already. */
export function mergeSpanners(score: Score, own: Score, changes: readonly MeasureChange[], merging: Merging): Score {
  const touched = changes.filter(({ before, after }) => !sameValue(before?.spanners ?? NONE, after?.spanners ?? NONE));
  if (touched.length === 0) return score;
  const bases = byName(touched.flatMap(({ before }) => before?.spanners ?? NONE));
  const mine = byName(touched.flatMap(({ after }) => after?.spanners ?? NONE));
  const theirs = byName(score.measures.flatMap(({ spanners }) => spanners));
  const [find, findMine] = [elementFinder(score), elementFinder(own)];
  const edits = new MeasureEdits(score);
  for (const [name, { from }] of new Map([...bases, ...mine])) {
    const sides = { base: bases.get(name), mine: mine.get(name), theirs: theirs.get(name) };
    const merged = mergeItem(sides, choosing(merging.winnerIn(from.layer)));
    if (merged === sides.theirs) continue;
    if (sides.theirs) {
      edits.update(sides.theirs.from.measure, (measure) => ({
        ...measure,
        spanners: measure.spanners.filter((each) => each !== sides.theirs),
      }));
    }
    const placed = merged && anchored(score, merged, find, findMine);
    if (!placed) continue;
    const isTwin = (other: Spanner): boolean =>
      !bases.has(nameOf(other)) && !mine.has(nameOf(other)) && sameValue({ ...other, id: placed.id }, placed);
    edits.update(placed.from.measure, (measure) =>
      measure.spanners.some(isTwin)
        ? measure
        : { ...measure, spanners: [...measure.spanners, placed].sort(compareSpanners) },
    );
  }
  return edits.finish();
}

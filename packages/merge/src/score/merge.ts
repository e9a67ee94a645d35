import { dropBrokenTies, dropTiesBrokenBetween, mapMeasures } from '@tutti/edits';
import { findLayer, uniqueIds, type LayerId, type Score } from '@tutti/score';
import { changedBars, changedMeasures, type BarChange } from './changes';
import { conflictOf, groupLost, withConflicts } from './conflicts';
import { keepWhatWasWrittenIn } from './deletions';
import { followsMelody, mergeVerse } from './lyrics';
import { MeasureEdits } from './measure-edits';
import type { MergeEvent, MergeOptions, Merging } from './merging';
import { mergeLayer } from './music';
import { applyOperationsToMyParts } from './my-parts';
import { mergeHeader, mergeMeasures } from './settings';
import { mergeSpanners } from './spanners';

export interface MergeResult {
  /** It shares with `theirs` all that I did not change. */
  readonly score: Score;
  readonly events: readonly MergeEvent[];
}

function byLayer(changes: readonly BarChange[]): Map<LayerId, BarChange[]> {
  const layers = new Map<LayerId, BarChange[]>();
  for (const change of changes) if (!layers.get(change.layer)?.push(change)) layers.set(change.layer, [change]);
  return layers;
}

/** The bars and spanners of layers that the score no longer has go too. */
function withoutOrphans(score: Score): Score {
  const layers = new Set(score.layers.map(({ id }) => id));
  return mapMeasures(score, 0, score.measures.length - 1, (measure) => {
    const bars = measure.bars.filter(({ layer }) => layers.has(layer));
    const spanners = measure.spanners.filter(({ from }) => layers.has(from.layer));
    const isWhole = bars.length === measure.bars.length && spanners.length === measure.spanners.length;
    return isWhole ? measure : { ...measure, bars, spanners };
  });
}

/**
 * The music with the work of both sides, as one person would have got it by making the small edits first and the
 * score-wide ones after them. It compares by layer and moment, and looks only where `mine` differs from `base`, so
 * those two need hold no more than the measures around my edits.
 */
export function merge(base: Score, mine: Score, theirs: Score, options: MergeOptions = {}): MergeResult {
  const { winnerIn = () => 'theirs', settingsWinner = 'theirs', keepsConflicts = true, newId = uniqueIds() } = options;
  const merging: Merging = {
    winnerIn,
    settingsWinner,
    mayWrite: options.mayWrite ?? (() => true),
    newId,
    events: [],
    lost: [],
  };
  const scores = keepWhatWasWrittenIn(applyOperationsToMyParts({ base, mine, theirs }, merging), merging);
  const measures = changedMeasures(scores.base, scores.mine);
  const outline = mergeMeasures(mergeHeader(scores, merging), measures, merging);

  const bars = measures.flatMap(changedBars).filter(({ layer }) => findLayer(outline, layer));
  const edits = new MeasureEdits(outline);
  for (const [layer, changes] of byLayer(bars.filter((bar) => !followsMelody(bar))))
    mergeLayer(edits, layer, changes, merging);
  let score = outline.layers === scores.theirs.layers ? edits.finish() : withoutOrphans(edits.finish());
  for (const [layer, changes] of byLayer(bars.filter(followsMelody)))
    score = mergeVerse(score, layer, changes, merging);
  score = dropBrokenTies(scores.theirs, mergeSpanners(score, scores.mine, measures, merging));
  const [first, last] = [measures[0], measures.at(-1)];
  if (first && last) score = dropTiesBrokenBetween(scores.mine, score, first.key, last.key);

  for (const { side, layer, measure } of merging.lost) merging.events.push({ kind: 'conflict', side, layer, measure });
  const added = groupLost(score, keepsConflicts ? merging.lost : []).map((group) =>
    conflictOf(group, options.author, merging),
  );
  return { score: withConflicts(score, scores, added), events: merging.events };
}

import {
  barOf,
  durationOf,
  findLayer,
  measureIndex,
  minus,
  NONE,
  plus,
  sameFraction,
  withBar,
  withElements,
  ZERO,
  type Conflict,
  type Element,
  type Layer,
  type Passage,
  type Score,
} from '@tutti/score';
import { barView, contextAt } from './bar-view';
import { withTupletsCut } from './cut-at-barlines';
import type { Editing } from './editing';
import { mapMeasures } from './elements';
import { flowInto, measuresFor, totalLength, type Stretch } from './flow';
import { allIn } from './located';
import { keepMomentMarks } from './moment-marks';
import { inSungOrder } from './reanchor';
import { refuse } from './refusal';
import { withMeasureCount } from './write';

export function withoutConflict(score: Score, { layer, id }: Conflict): Score {
  const conflicts = score.conflicts?.filter((each) => each.layer !== layer || each.id !== id);
  return { ...score, conflicts: conflicts?.length ? conflicts : undefined };
}

/** Syllables take the place of those that are sung at their time. */
function withSyllables({ score, newId }: Editing, layer: Layer, index: number, { onset, elements }: Passage): Score {
  const bar = barView(score, layer.id, index);
  const hasOwnTime = elements.some((each) => each.kind === 'syllable' && !each.follows);
  const others = hasOwnTime ? NONE : allIn(bar).filter((each) => !sameFraction(each.onset, onset));
  const added = elements.map((each): Element => ({ ...each, id: newId() }));
  return withElements(score, bar.address, inSungOrder([...others.map(({ element }) => element), ...added]));
}

function withNotes({ score, newId }: Editing, layer: Layer, index: number, { onset, elements }: Passage): Score {
  const start = { layer: layer.id, measureIndex: index, onset };
  const { length } = contextAt(score, index);
  const stretches = elements.map((element): Stretch => ({
    element: { ...element, id: newId() },
    length: durationOf(element, length),
  }));
  const count = Math.max(index + 1, measuresFor(score, start, totalLength(stretches)));
  const grown = withMeasureCount(score, count);
  let barline = minus(ZERO, onset);
  const barlines = grown.measures
    .slice(index, count)
    .map((_, offset) => (barline = plus(barline, contextAt(grown, index + offset).length)));
  const written = flowInto(
    grown,
    start,
    withTupletsCut(stretches, barlines, newId),
    layer.staves[0] ?? '',
    newId,
  ).score;
  // Chord symbols and dynamics have merged by themselves, and are no part of either version.
  return mapMeasures(written, index, count - 1, (measure, at) => {
    const { elements: old, context } = barView(grown, layer.id, at);
    return withBar(
      measure,
      layer.id,
      'body',
      keepMomentMarks(old, barOf(measure, layer.id)?.elements ?? NONE, context.length),
    );
  });
}

/** The score with a conflict's version in place of the one that it shows. The conflict is settled by that. */
export function withOtherVersion(editing: Editing, conflict: Conflict): Score {
  const layer = findLayer(editing.score, conflict.layer) ?? refuse('The layer of that passage is gone.');
  const written = conflict.passages.reduce((score, passage) => {
    const index = measureIndex(score, passage.measure);
    if (index < 0) return score;
    const write = passage.elements.some(({ kind }) => kind === 'syllable') ? withSyllables : withNotes;
    return write({ ...editing, score }, layer, index, passage);
  }, editing.score);
  return withoutConflict(written, conflict);
}

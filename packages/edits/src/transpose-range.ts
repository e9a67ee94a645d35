import { fifthsOf, isPitchedClef, stepOf, transposeKey, ZERO, type Interval, type Key, type Score } from '@tutti/score';
import { barView, contextAt } from './bar-view';
import { mapMeasures, replaceElements } from './elements';
import { isNotesLayer } from './instrumentation';
import { elementsInRange, lastMeasureOf, type ScoreRange } from './range';
import { refuse } from './refusal';
import { MOST_FIFTHS } from './spelling';
import { transposeElement } from './transposition';

/** Every measure of every layer. */
export function wholeScore(score: Score): ScoreRange {
  const layers = score.layers.map(({ id }) => id);
  const [top = refuse('The score has no layer.'), bottom = top] = [layers[0], layers.at(-1)];
  const last = barView(score, bottom, score.measures.length - 1);
  return {
    from: { ...barView(score, top, 0), index: 0, onset: ZERO },
    to: { ...last, index: last.elements.length, onset: last.context.duration },
    layers,
  };
}

/** The same distance spelled the other way, where the key would get more than seven sharps or flats. */
function simplest(by: Interval, key: Key): Interval {
  const fifths = fifthsOf(transposeKey(key, by)) ?? 0;
  return Math.abs(fifths) > MOST_FIFTHS ? { ...by, steps: by.steps + Math.sign(fifths) } : by;
}

/** The measures of a range get the new key, and the one after them goes back to the old. */
function withKeysMoved(score: Score, first: number, last: number, by: Interval): Score {
  const moved = mapMeasures(score, first, last + 1, (measure, index) => {
    const { key } = contextAt(score, index);
    if (index > last) return { ...measure, signature: key };
    return measure.signature || (index === first && index > 0)
      ? { ...measure, signature: transposeKey(key, by) }
      : measure;
  });
  if (first > 0) return moved;
  const staves = score.staves.map((staff) =>
    staff.key && isPitchedClef(staff.clef) ? { ...staff, key: transposeKey(staff.key, by) } : staff,
  );
  return { ...moved, key: transposeKey(score.key, by), staves };
}

/** Whether a range holds whole measures of every layer with notes. */
function coversMeasures(score: Score, { from, to, layers }: ScoreRange): boolean {
  const endsAtBarline = to.onset.n === 0 || to.index === to.elements.length;
  const hasAll = score.layers.every((layer) => layers.includes(layer.id) || !isNotesLayer(score, layer));
  return from.onset.n === 0 && endsAtBarline && hasAll;
}

/** Moves a range by an interval. Keys move too if it holds whole measures of every layer. */
export function transposeRange(score: Score, range: ScoreRange, wanted: Interval, movesKeys = true): Score {
  const { from, layers } = range;
  const isOctaves = wanted.steps * 12 === wanted.semitones * 7;
  const withKeys = movesKeys && !isOctaves && coversMeasures(score, range);
  const by = withKeys ? simplest(wanted, from.context.key) : wanted;
  const targets = layers.flatMap((layer) => elementsInRange(score, range, layer));
  const moved = replaceElements(score, targets, (element) => transposeElement(element, by, withKeys));
  return withKeys ? withKeysMoved(moved, from.measureIndex, lastMeasureOf(range), by) : moved;
}

/** The interval between the tonics of two signatures: in the given direction, or else the nearer way. */
export function intervalTo(from: Key, to: Key, direction: 'up' | 'down' | undefined): Interval {
  const [start, end] = [fifthsOf(from), fifthsOf(to)];
  if (start === undefined || end === undefined) return refuse('Only standard keys have an interval between them.');
  const fifths = end - start;
  const steps = stepOf(4 * fifths);
  const up = { steps, semitones: 7 * fifths - 12 * Math.floor((4 * fifths) / 7) };
  const goesDown = direction ? direction === 'down' : up.semitones > 6;
  return goesDown && fifths !== 0 ? { steps: up.steps - 7, semitones: up.semitones - 12 } : up;
}

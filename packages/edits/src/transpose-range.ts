import {
  fifthsOf,
  isBefore,
  isPitchedClef,
  plus,
  samePitch,
  sameValue,
  stepOf,
  transposeKey,
  ZERO,
  type Element,
  type Interval,
  type Key,
  type LayerId,
  type Note,
  type Score,
  type ScoreTime,
  type Transposing,
} from '@tutti/score';
import { barView, contextAt, onsetsOf } from './bar-view';
import type { Editing } from './editing';
import { mapMeasures, replaceElements } from './elements';
import { isNotesLayer } from './instrumentation';
import { withAttributes } from './measures';
import { withOperation } from './operation-log';
import { elementsInRange, lastMeasureOf, type ScoreRange } from './range';
import { reasonAgainst, refuse } from './refusal';
import { respellForKeys } from './respell';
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

/** Writes out the key at both ends of a range, so that the measures outside keep theirs. */
function withKeyRestated(score: Score, first: number, end: number): Score {
  return [first, end].reduce(
    (next, index) =>
      index > 0 && score.measures[index]
        ? withAttributes(next, index, { signature: contextAt(score, index).key })
        : next,
    score,
  );
}

const holdsWholeMeasures = ({ from, to }: ScoreRange): boolean =>
  from.onset.n === 0 && (to.onset.n === 0 || to.index === to.elements.length);

const isEarlier = (a: ScoreTime, b: ScoreTime): boolean =>
  a.measure === b.measure ? isBefore(a.onset, b.onset) : a.measure < b.measure;

function respelled(before: Score, after: Score): Score {
  if (after.layers.length === 0 || after.measures.length === 0) return after;
  const range = wholeScore(after);
  const all = range.layers.flatMap((layer) => elementsInRange(after, range, layer));
  return respellForKeys(before, after, all);
}

type Mover = (element: Element, by: Interval, withKeys?: boolean) => Element;

/** Strings that were chosen for other pitches are chosen anew. A dead note has no pitch, and keeps its string. */
const transposeAndRefret: Mover = (element, by, withKeys) => {
  const moved = transposeElement(element, by, withKeys);
  if (moved.kind !== 'cluster' || by.semitones === 0 || !moved.notes.some(({ string }) => string)) return moved;
  const notes = moved.notes.map(({ string, fret: _, ...note }): Note => {
    // A unison needs its two strings.
    const keeps = note.dead ?? moved.notes.some((other) => other.id !== note.id && samePitch(other, note));
    return keeps ? { ...note, string } : note;
  });
  return { ...moved, notes };
};

function transposed(score: Score, operation: Omit<Transposing, 'id'>, move: Mover): Score {
  const { by, from, to, layers, withKeys } = operation;
  const covers = (time: ScoreTime): boolean => !(from && isEarlier(time, from)) && !(to && !isEarlier(time, to));
  function movedRun(layer: LayerId, start: ScoreTime, elements: readonly Element[]): readonly Element[] {
    if (layers && !layers.includes(layer)) return elements;
    const onsets = onsetsOf(elements, ZERO);
    const moved = elements.map((element, index) => {
      const next = covers({ ...start, onset: plus(start.onset, onsets[index] ?? ZERO) }) && move(element, by, withKeys);
      return next && !sameValue(next, element) ? next : element;
    });
    return moved.every((element, index) => element === elements[index]) ? elements : moved;
  }
  const next = mapMeasures(score, 0, score.measures.length - 1, (measure) => {
    const start = { measure: measure.key, onset: ZERO };
    const bars = measure.bars.map((bar) => {
      const elements = movedRun(bar.layer, start, bar.elements);
      return elements === bar.elements ? bar : { ...bar, elements };
    });
    const signature = withKeys && measure.signature && covers(start) && transposeKey(measure.signature, by);
    const isSame = !signature && bars.every((bar, index) => bar === measure.bars[index]);
    return isSame ? measure : { ...measure, bars, ...(signature && { signature }) };
  });
  const conflicts = score.conflicts?.map((conflict) => ({
    ...conflict,
    passages: conflict.passages.map((each) => ({ ...each, elements: movedRun(conflict.layer, each, each.elements) })),
  }));
  const moved = conflicts ? { ...next, conflicts } : next;
  if (!withKeys) return moved;
  if (from) return respelled(score, moved);
  const staves = score.staves.some(({ key }) => key)
    ? score.staves.map((staff) =>
        staff.key && isPitchedClef(staff.clef) ? { ...staff, key: transposeKey(staff.key, by) } : staff,
      )
    : score.staves;
  return respelled(score, { ...moved, key: transposeKey(score.key, by), staves });
}

/** Does a recorded transposition to a score that has not seen it. A note that would leave the range of pitches stays. */
export function applyTransposing(score: Score, operation: Transposing): Score {
  return transposed(score, operation, (element, by, withKeys) => {
    let moved = element;
    reasonAgainst(
      () => (moved = (operation.forInstrument ? transposeElement : transposeAndRefret)(element, by, withKeys)),
    );
    return moved;
  });
}

/**
 * Moves a range by an interval. Keys move too if it holds whole measures of every layer. That, or several whole measures
 * of some layers, is recorded, so that notes which others write there meanwhile can follow.
 */
export function transposeRange(
  { score, newId }: Pick<Editing, 'score' | 'newId'>,
  range: ScoreRange,
  wanted: Interval,
): Score {
  const [first, end] = [range.from.measureIndex, lastMeasureOf(range) + 1];
  const hasAll = score.layers.every((layer) => range.layers.includes(layer.id) || !isNotesLayer(score, layer));
  if (!holdsWholeMeasures(range) || (!hasAll && end - first < 2)) {
    const targets = range.layers.flatMap((layer) => elementsInRange(score, range, layer));
    return replaceElements(score, targets, (element) => transposeAndRefret(element, wanted));
  }
  if (wanted.steps === 0 && wanted.semitones === 0) return score;
  const withKeys = hasAll && wanted.steps * 12 !== wanted.semitones * 7;
  const startOf = (index: number): ScoreTime | undefined => {
    const measure = index > 0 ? score.measures[index]?.key : undefined;
    return measure === undefined ? undefined : { measure, onset: ZERO };
  };
  const operation = {
    kind: 'transpose',
    by: withKeys ? simplest(wanted, range.from.context.key) : wanted,
    from: startOf(first),
    to: startOf(end),
    layers: hasAll ? undefined : range.layers,
    withKeys,
  } as const;
  const moved = transposed(withKeys ? withKeyRestated(score, first, end) : score, operation, transposeAndRefret);
  return withOperation(moved, { ...operation, id: newId() });
}

/** Writes a range for another instrument. That is recorded, so that notes which others write there keep their sound. */
export function transposeForInstrument(
  { score, newId }: Pick<Editing, 'score' | 'newId'>,
  { from, to, layers }: ScoreRange,
  by: Interval,
): Score {
  const isToEnd = to.measureIndex === score.measures.length - 1 && to.index === to.elements.length;
  const operation = {
    kind: 'transpose',
    by,
    from: from.measureIndex > 0 ? { measure: from.address.measure, onset: from.onset } : undefined,
    to: isToEnd ? undefined : { measure: to.address.measure, onset: to.onset },
    layers,
    forInstrument: true,
  } as const;
  return withOperation(transposed(score, operation, transposeElement), { ...operation, id: newId() });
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

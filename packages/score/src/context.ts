import { repeatRunsOf, type RepeatRun } from './bar-repeat';
import { alterationsLeftBy, type Alteration } from './cautionary';
import { CLEFS } from './clef';
import { changedRange, NONE, sameValue } from './equality';
import { compareFractions, type Fraction } from './fraction';
import type { StaffId } from './id';
import type { Key } from './key';
import type { Ending, Measure } from './measure';
import { meterLength, type Meter } from './meter';
import { UNISON } from './pitch';
import type { Score } from './score';
import type { Spanner } from './spanner';
import {
  applyChange,
  applyChanges,
  changesIn,
  enterMeasure,
  openingStates,
  type PlacedChange,
  type StaffState,
  type StaffStates,
} from './staff-state';
import { tiesOf, type MeasureTies, type TieEnd } from './tie';
import { latestEnd, placeBars, type PlacedBar } from './timing';
import { EQUAL_TEMPERAMENT, type Tuning } from './tuning';

/**
 * A measure with all that earlier measures leave in force for it. Between two scores it stays the same object unless
 * the measure or one of these things has changed, so a cache can key on it.
 */
export interface MeasureContext extends MeasureTies {
  readonly measure: Measure;
  readonly meter: Meter;
  /** At concert pitch. */
  readonly key: Key;
  readonly tuning: Tuning;
  /** The length that its bars should have. */
  readonly length: Fraction;
  /** The time that it takes: its length, or more if a bar is over-full. */
  readonly duration: Fraction;
  /** What sounds here. Unlike `measure.bars`, this has heads where they are heard. */
  readonly bars: readonly PlacedBar[];
  /** The staves as the previous measure left them, at the first beat, and at the end. */
  readonly stavesBefore: StaffStates;
  readonly staves: StaffStates;
  readonly stavesAfter: StaffStates;
  /** The changes inside the bars in the order of time, those on the first beat included. */
  readonly changes: readonly PlacedChange[];
  /** Every spanner that starts in, passes through or ends in this measure. */
  readonly spanners: readonly Spanner[];
  readonly ending?: Ending;
  /** For each staff that has a bar-repeat sign here. */
  readonly repeatRuns: readonly RepeatRun[];
  /** What the measure before leaves outside the key, and what this one does. Only with cautionary accidentals. */
  readonly alteredBefore?: readonly Alteration[];
  readonly alteredAfter?: readonly Alteration[];
}

/** What one measure hands to the next. */
type Carry = Pick<
  MeasureContext,
  'meter' | 'key' | 'tuning' | 'stavesAfter' | 'openTies' | 'spanners' | 'ending' | 'alteredAfter' | 'repeatRuns'
>;

const openingCarry = (score: Score): Carry => ({
  meter: score.meter,
  key: score.key,
  tuning: EQUAL_TEMPERAMENT,
  stavesAfter: openingStates(score),
  openTies: NONE,
  spanners: NONE,
  repeatRuns: NONE,
  alteredAfter: score.style.cautionaryAccidentals ? NONE : undefined,
});

function carryOf(context: MeasureContext): Carry {
  const { measure, spanners, ending } = context;
  if (spanners.length === 0 && !ending) return context;
  return {
    ...context,
    spanners: spanners.filter(({ to }) => to.measure > measure.key),
    ending: measure.endingStop || measure.repeatEnd ? undefined : ending,
  };
}

function contextOf(measure: Measure, next: Measure | undefined, carry: Carry, first: boolean): MeasureContext {
  const meter = measure.meter ?? carry.meter;
  const length = measure.length ?? meterLength(meter);
  const bars = placeBars(measure, next, length, first);
  const changes = changesIn(bars);
  const opening = changes.filter(({ onset }) => onset.n === 0);
  const staves = enterMeasure(carry.stavesAfter, measure, opening);
  const stavesAfter = applyChanges(staves, changes.slice(opening.length));
  return {
    measure,
    meter,
    key: measure.signature ?? carry.key,
    tuning: measure.tuning ?? carry.tuning,
    length,
    duration: latestEnd(bars, length),
    bars,
    stavesBefore: carry.stavesAfter,
    staves,
    stavesAfter,
    changes: changes.length > 0 ? changes : NONE,
    spanners: carry.spanners.length > 0 ? [...carry.spanners, ...measure.spanners] : measure.spanners,
    ending: measure.endingStart ?? carry.ending,
    repeatRuns: repeatRunsOf(bars, carry.repeatRuns),
    alteredBefore: carry.alteredAfter,
    alteredAfter: carry.alteredAfter && alterationsLeftBy(bars, stavesAfter),
    ...tiesOf(measure.key, bars, carry.openTies),
  };
}

const sameList = <T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean): boolean =>
  a.length === b.length && a.every((item, index) => same(item, b[index] as T));

const sameTieEnd = (a: TieEnd, b: TieEnd): boolean => a.cluster === b.cluster && a.note === b.note && sameValue(a, b);

const sameStates = (a: StaffStates, b: StaffStates): boolean => a === b || sameValue([...a], [...b]);

const sameCarry = (a: Carry, b: Carry): boolean =>
  sameValue(
    [a.meter, a.key, a.tuning, a.ending, a.alteredAfter, a.repeatRuns],
    [b.meter, b.key, b.tuning, b.ending, b.alteredAfter, b.repeatRuns],
  ) &&
  sameList(a.spanners, b.spanners, Object.is) &&
  sameList(a.openTies, b.openTies, sameTieEnd) &&
  sameStates(a.stavesAfter, b.stavesAfter);

const headsOf = (measure: Measure | undefined): unknown[] => measure?.bars.filter((bar) => bar.slice === 'head') ?? [];

interface Computed {
  readonly score: Score;
  readonly contexts: readonly MeasureContext[];
}

/** Works forward from the first measure that differs, and takes over each old context whose inputs are the same. */
function recompute(score: Score, previous: Computed | undefined): MeasureContext[] {
  const { measures } = score;
  const oldMeasures = previous?.score.measures ?? [];
  const old = previous?.contexts ?? [];
  const { start, beforeEnd, afterEnd } = changedRange(oldMeasures, measures);
  const opening = openingCarry(score);
  const carryInto = (all: readonly MeasureContext[], index: number): Carry => {
    const before = all[index - 1];
    return before ? carryOf(before) : opening;
  };

  // The measure before the damage is looked at too, since it holds the heads of the next.
  const contexts = old.slice(0, Math.max(0, start - 1));
  let oldIndex = contexts.length;
  for (let index = contexts.length; index < measures.length; index++) {
    const measure = measures[index] as Measure;
    while ((oldMeasures[oldIndex]?.key ?? measure.key) < measure.key) oldIndex++;
    const carry = carryInto(contexts, index);
    const kept = old[oldIndex];
    const unchanged =
      kept?.measure === measure &&
      (index === 0) === (oldIndex === 0) &&
      sameList(headsOf(measures[index + 1]), headsOf(oldMeasures[oldIndex + 1]), Object.is) &&
      sameCarry(carry, carryInto(old, oldIndex));
    if (unchanged && index >= afterEnd && oldIndex >= beforeEnd) return contexts.concat(old.slice(oldIndex));
    contexts.push(unchanged ? kept : contextOf(measure, measures[index + 1], carry, index === 0));
  }
  return contexts;
}

/** The last few results for each list of staves. A command's draft must not displace the score that is on screen. */
const recent = new WeakMap<Score['staves'], Computed[]>();
const REMEMBERED = 3;
const byScore = new WeakMap<Score, readonly MeasureContext[]>();

function damage(before: Score, after: Score): number {
  const { start, beforeEnd, afterEnd } = changedRange(before.measures, after.measures);
  return beforeEnd + afterEnd - 2 * start;
}

/** The context of each measure. It starts from a recent score with the same staves, so an edit costs only its damage. */
export function contextsOf(score: Score): readonly MeasureContext[] {
  const known = byScore.get(score);
  if (known) return known;
  const candidates = (recent.get(score.staves) ?? []).filter(
    (each) =>
      each.score.meter === score.meter &&
      each.score.key === score.key &&
      !each.score.style.cautionaryAccidentals === !score.style.cautionaryAccidentals,
  );
  const nearest = candidates
    .map((computed) => ({ computed, size: damage(computed.score, score) }))
    .sort((a, b) => a.size - b.size)[0];
  const contexts = recompute(score, nearest?.computed);
  recent.set(score.staves, [{ score, contexts }, ...candidates].slice(0, REMEMBERED));
  byScore.set(score, contexts);
  return contexts;
}

/** What is in force on a staff for a note at `onset`. */
export function staffStateAt(context: MeasureContext, staff: StaffId, onset: Fraction): StaffState {
  const { key, meter } = context;
  let state = context.staves.get(staff) ?? { clef: CLEFS.treble, key, meter, transposition: UNISON };
  for (const change of context.changes) {
    if (compareFractions(change.onset, onset) > 0) break;
    if (change.element.staff === staff && change.onset.n > 0) state = applyChange(state, change.element);
  }
  return state;
}

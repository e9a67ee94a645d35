import { isPitchedClef, pitchAt, positionOf, type Clef, type Position } from './clef';
import { staffStateAt, type MeasureContext } from './context';
import { toNumber, type Fraction } from './fraction';
import type { ElementId, StaffId } from './id';
import { transposeKey, type Key } from './key';
import { UNISON, type Interval, type Pitch } from './pitch';
import { intervalOfReading, readingOfStaff, type PartReading, type StaffReading } from './reading';
import type { Score } from './score';
import type { Spanner } from './spanner';
import type { StaffState } from './staff-state';
import { resolveAnchor } from './timing';

/** A spanner's share of one measure, in whole notes. An end that lies in another measure is infinite. */
export interface Span {
  readonly spanner: Spanner;
  readonly from: number;
  readonly to: number;
  readonly fromElement?: ElementId;
  readonly toElement?: ElementId;
}

export function spanIn({ measure, bars }: MeasureContext, spanner: Spanner): Span {
  const from = spanner.from.measure < measure.key ? undefined : resolveAnchor(spanner.from, bars);
  const to = spanner.to.measure > measure.key ? undefined : resolveAnchor(spanner.to, bars);
  return {
    spanner,
    from: from ? toNumber(from.onset) : -Infinity,
    to: to ? toNumber(to.onset) : Infinity,
    fromElement: from?.element?.id,
    toElement: to?.element?.id,
  };
}

/** The steps by which an octave line draws the notes of a staff lower than they are. */
export function octaveSteps(spans: readonly Span[], staff: StaffId, time: number): number {
  for (const { spanner, from, to, toElement } of spans) {
    const covers = from <= time && (toElement === undefined ? time < to : time <= to);
    if (covers && spanner.kind === 'octave' && spanner.staff === staff) return 7 * (spanner.octaves ?? 1);
  }
  return 0;
}

/** How a staff is shown: as written, at concert pitch if true, or as its reader has transposed it. */
export type ShownPitch = boolean | StaffReading | undefined;

/** From a staff's written pitches to those that the page shows. Concert pitch keeps whole octaves as written. */
export function shownInterval(
  state: Pick<StaffState, 'transposition'> & Partial<StaffState>,
  shown: ShownPitch,
): Interval {
  if (!shown) return UNISON;
  if (shown !== true) return intervalOfReading(state, shown, shownInterval(state, shown.concertPitch));
  const { transposition } = state;
  const octaves = Math.trunc(transposition.steps / 7);
  return { steps: transposition.steps - 7 * octaves, semitones: transposition.semitones - 12 * octaves };
}

export const shownKey = (state: StaffState, shown: ShownPitch): Key =>
  transposeKey(state.key, shownInterval(state, shown));

export const shownClef = ({ clef }: StaffState, shown: ShownPitch): Clef =>
  typeof shown === 'object' && shown.clef && isPitchedClef(clef) ? shown.clef : clef;

/** A moment on a staff. */
export interface StaffPlace {
  readonly context: MeasureContext;
  readonly staff: StaffId;
  readonly onset: Fraction;
}

/** What a reader has chosen that moves notes on the staff. */
export interface PitchView {
  readonly concertPitch?: boolean;
  /** For one staff: see `shownPitchOf`. It takes the place of `concertPitch`. */
  readonly shownPitch?: ShownPitch;
}

/** How a view shows one staff. */
export function shownPitchOf(
  score: Score,
  staff: StaffId | undefined,
  { concertPitch = false, readings }: { readonly concertPitch?: boolean; readonly readings?: readonly PartReading[] },
): ShownPitch {
  const reading = readingOfStaff(score, staff, readings);
  return reading ? { ...reading, concertPitch } : concertPitch;
}

function stepsRaised({ context, staff, onset }: StaffPlace, state: StaffState, view: PitchView): number {
  const spans = context.spanners.map((spanner) => spanIn(context, spanner));
  return shownInterval(state, view.shownPitch ?? view.concertPitch).steps - octaveSteps(spans, staff, toNumber(onset));
}

/** Where a written pitch is drawn, given the clef, any octave line and concert pitch. */
export function positionOfWritten(pitch: Pitch, place: StaffPlace, view: PitchView): Position {
  const state = staffStateAt(place.context, place.staff, place.onset);
  return positionOf(pitch + stepsRaised(place, state, view), shownClef(state, view.shownPitch));
}

/** The written pitch that is drawn at a position. */
export function writtenPitchAt(position: Position, place: StaffPlace, view: PitchView): Pitch {
  const state = staffStateAt(place.context, place.staff, place.onset);
  return pitchAt(position, shownClef(state, view.shownPitch)) - stepsRaised(place, state, view);
}

import {
  pitchAt,
  positionOf,
  resolveAnchor,
  staffStateAt,
  toNumber,
  transposeKey,
  UNISON,
  type Fraction,
  type Interval,
  type MeasureContext,
  type Pitch,
  type Position,
  type Spanner,
  type StaffId,
  type StaffState,
} from '@tutti/score';
import type { View } from '../display/layout';

/** A spanner's share of one measure, in whole notes. An end that lies in another measure is infinite. */
export interface Span {
  readonly spanner: Spanner;
  readonly from: number;
  readonly to: number;
  readonly fromElement?: string;
  readonly toElement?: string;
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

/** From a staff's written pitches to those that the page shows. */
export function shownInterval({ transposition }: StaffState, concertPitch: boolean | undefined): Interval {
  if (!concertPitch) return UNISON;
  const octaves = Math.trunc(transposition.steps / 7);
  return { steps: transposition.steps - 7 * octaves, semitones: transposition.semitones - 12 * octaves };
}

export const shownKey = (state: StaffState, concertPitch: boolean | undefined): StaffState['key'] =>
  transposeKey(state.key, shownInterval(state, concertPitch));

/** A moment on a staff. */
export interface StaffPlace {
  readonly context: MeasureContext;
  readonly staff: StaffId;
  readonly onset: Fraction;
}

function stepsRaised({ context, staff, onset }: StaffPlace, state: StaffState, view: View): number {
  const spans = context.spanners.map((spanner) => spanIn(context, spanner));
  return shownInterval(state, view.concertPitch).steps - octaveSteps(spans, staff, toNumber(onset));
}

/** Where a written pitch is drawn, given the clef, any octave line and concert pitch. */
export function positionOfWritten(pitch: Pitch, place: StaffPlace, view: View): Position {
  const state = staffStateAt(place.context, place.staff, place.onset);
  return positionOf(pitch + stepsRaised(place, state, view), state.clef);
}

/** The written pitch that is drawn at a position. */
export function writtenPitchAt(position: Position, place: StaffPlace, view: View): Pitch {
  const state = staffStateAt(place.context, place.staff, place.onset);
  return pitchAt(position, state.clef) - stepsRaised(place, state, view);
}

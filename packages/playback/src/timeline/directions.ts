import {
  durationOf,
  isBarlineFermata,
  isTimed,
  meterLength,
  resolveAnchor,
  toNumber,
  ZERO,
  type Instrument,
  type LayerId,
  type MeasureContext,
  type PartId,
  type Score,
  type Spanner,
  type StaffId,
  type TimedElement,
} from '@tutti/score';
import {
  effectOfMark,
  effectOfMeasureMark,
  effectOfSpanner,
  SILENT,
  type MarkEffect,
  type SpannerEffect,
  type TempoInstruction,
} from '../effects';
import { EPSILON } from '../event';
import type { PlayedMeasure } from './play-order';

/** Something that tells the players how to go on. `from` and `to` are whole notes into the performance. */
interface Placed {
  readonly from: number;
  readonly to: number;
  readonly layer: LayerId;
  readonly staff: StaffId;
}

export interface PlacedMark extends Placed {
  readonly effect: MarkEffect;
}

export interface PlacedSpanner extends Placed {
  readonly effect: SpannerEffect;
  /** The elements at its ends, where those are played with it. */
  readonly first?: TimedElement;
  readonly last?: TimedElement;
}

export interface PlacedInstrument {
  readonly from: number;
  readonly staff: StaffId;
  readonly instrument: Instrument;
}

/** A repeat or a jump goes back. The players take up what was in force at `resumes`, when they last came to that place. */
export interface Return {
  readonly from: number;
  readonly resumes: number;
}

export interface PlacedTempo {
  readonly from: number;
  readonly tempo: TempoInstruction;
}

export interface PartDirections {
  /** Dynamics and words, in the order of time. */
  readonly marks: PlacedMark[];
  readonly spanners: PlacedSpanner[];
  readonly instruments: PlacedInstrument[];
}

/** The marks and spanners that affect more than one note, once for each time that they are played. */
export interface Directions {
  /** The length of the performance. */
  readonly end: number;
  readonly returns: readonly Return[];
  /** The upbeats that open the piece and its movements. */
  readonly pickups: readonly { readonly from: number; readonly to: number }[];
  /** Tempo marks, and all words that might be one, in the order of time. */
  readonly tempos: readonly PlacedTempo[];
  readonly fermatas: readonly PlacedMark[];
  readonly parts: ReadonlyMap<PartId, PartDirections>;
}

const reachesBeyondItsNote = ({ dynamic, words, hold }: MarkEffect): boolean =>
  (dynamic ?? words ?? hold) !== undefined;

/** In whole notes: a fermata on a barline draws out so much of the music before it. */
const BARLINE_PAUSE = 1 / 4;

const marksByContext = new WeakMap<MeasureContext, readonly PlacedMark[]>();

/** Counted from the start of the measure. The cache spares an edit the walk through every other measure's elements. */
function marksIn(context: MeasureContext): readonly PlacedMark[] {
  const known = marksByContext.get(context);
  if (known) return known;
  const marks: PlacedMark[] = [];
  for (const { bar, onsets } of context.bars) {
    bar.elements.forEach((element, index) => {
      if (!isTimed(element)) return;
      for (const mark of element.marks) {
        const effect = effectOfMark(mark);
        if (!reachesBeyondItsNote(effect)) continue;
        const onset = toNumber(onsets[index] ?? ZERO);
        const end = toNumber(context.duration);
        const [from, to] = isBarlineFermata(mark)
          ? [Math.max(0, end - BARLINE_PAUSE), end]
          : [onset + toNumber(mark.offset ?? ZERO), onset + toNumber(durationOf(element, context.length))];
        marks.push({
          effect,
          layer: bar.layer,
          staff: mark.staff ?? element.staff,
          from,
          to,
        });
      }
    });
  }
  marksByContext.set(context, marks);
  return marks;
}

type OpenSpanner = { -readonly [Field in keyof PlacedSpanner]: PlacedSpanner[Field] };

/** Follows the spanners through the performance. One whose start is leapt over is not played, and a leap out of one ends it. */
function spannersOf(measures: readonly PlayedMeasure[]): PlacedSpanner[] {
  const placed: OpenSpanner[] = [];
  let open = new Map<Spanner, OpenSpanner>();
  measures.forEach(({ context, index, start, length }, rank) => {
    if (context.spanners.length === 0 && open.size === 0) return;
    const { measure, bars } = context;
    const wentBack = index <= (measures[rank - 1]?.index ?? -1);
    const before = open;
    open = new Map();
    for (const spanner of context.spanners) {
      const effect = effectOfSpanner(spanner);
      if (effect === SILENT) continue;
      const startsHere = measure.spanners.includes(spanner);
      let piece = startsHere || wentBack ? undefined : before.get(spanner);
      if (startsHere || wentBack) {
        const { onset = ZERO, element: first = undefined } = startsHere ? resolveAnchor(spanner.from, bars) : {};
        const from = start + toNumber(onset);
        placed.push((piece = { effect, staff: spanner.staff, layer: spanner.from.layer, from, to: from, first }));
      }
      if (!piece) continue;
      if (spanner.to.measure === measure.key) {
        const { onset, element } = resolveAnchor(spanner.to, bars);
        piece.to = start + toNumber(onset) + (element ? toNumber(durationOf(element, context.length)) : 0);
        piece.last = element;
      } else if (spanner.to.measure > measure.key) {
        piece.to = start + length;
        open.set(spanner, piece);
      }
    }
  });
  return placed;
}

/** Before the marks at a moment, and still after all that came earlier. */
const JUST_BEFORE = 10 * EPSILON;

function returnsOf(measures: readonly PlayedMeasure[]): Return[] {
  const lastStarts = new Map<number, number>();
  const returns: Return[] = [];
  measures.forEach(({ index, start }, rank) => {
    const earlier = index <= (measures[rank - 1]?.index ?? -1) ? lastStarts.get(index) : undefined;
    if (earlier === undefined) lastStarts.set(index, start);
    else returns.push({ from: start, resumes: earlier - JUST_BEFORE });
  });
  return returns;
}

const isOpeningPickup = ({ context: { measure, meter }, index, length }: PlayedMeasure): boolean =>
  (index === 0 || measure.break === 'section') && length < toNumber(meterLength(meter));

const byTime = (a: { from: number }, b: { from: number }): number => a.from - b.from;

/** Changes and returns in the order of time. A return comes before the marks of the measure that it leads to. */
export const withReturns = <T extends { from: number }>(
  changes: readonly T[],
  returns: readonly Return[],
): (T | Return)[] => [...returns, ...changes].sort(byTime);

export function directionsOf(score: Score, measures: readonly PlayedMeasure[]): Directions {
  const parts = new Map<PartId, PartDirections>(
    score.parts.map(({ id }) => [id, { marks: [], spanners: [], instruments: [] }]),
  );
  const byStaff = new Map(score.staves.map(({ id, part }) => [id, parts.get(part)]));
  const tempos: PlacedTempo[] = [];
  const fermatas: PlacedMark[] = [];
  let end = 0;

  for (const { context, start, length } of measures) {
    end = start + length;
    // What stands at the very end of a measure is over by the time that a repeat leaves it.
    const timeOf = (onset: number): number => start + Math.min(onset, length - 2 * JUST_BEFORE);
    for (const { effect, layer, staff, from, to } of marksIn(context)) {
      const placed = { effect, layer, staff, from: timeOf(from), to: start + to };
      (effect.hold ? fermatas : byStaff.get(staff)?.marks)?.push(placed);
      if (effect.words) tempos.push({ from: placed.from, tempo: { text: effect.words } });
    }
    for (const mark of context.measure.marks) {
      const { tempo } = effectOfMeasureMark(mark);
      if (tempo) tempos.push({ from: timeOf(toNumber(mark.onset)), tempo });
    }
    for (const { element, onset } of context.changes) {
      if (element.kind !== 'transposition' || !element.instrument) continue;
      const { staff, instrument } = element;
      byStaff.get(staff)?.instruments.push({ from: timeOf(toNumber(onset)), staff, instrument });
    }
  }
  for (const spanner of spannersOf(measures)) {
    const { from, to, staff, effect } = spanner;
    if (to > from) byStaff.get(staff)?.spanners.push(spanner);
    if (effect.words) tempos.push({ from, tempo: { text: effect.words } });
  }
  for (const list of [tempos, fermatas, ...[...parts.values()].flatMap((part) => [part.marks, part.spanners])]) {
    list.sort(byTime);
  }
  const pickups = measures.filter(isOpeningPickup).map(({ start, length }) => ({ from: start, to: start + length }));
  return { end, returns: returnsOf(measures), pickups, tempos, fermatas, parts };
}

import {
  contextsOf,
  durationOf,
  isTimed,
  measurePlace,
  resolveAnchor,
  toNumber,
  ZERO,
  type Anchor,
  type LayerId,
  type MeasureContext,
  type PartId,
  type Score,
  type StaffId,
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

/** Something that tells the players how to go on. `from` and `to` are whole notes from the start, without repeats. */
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
}

export interface PlacedTempo {
  readonly from: number;
  readonly tempo: TempoInstruction;
}

export interface PartDirections {
  /** Dynamics and words, in the order of time. */
  readonly marks: PlacedMark[];
  readonly spanners: PlacedSpanner[];
}

/** The marks and spanners that affect more than one note, timed as written, without repeats. */
export interface Directions {
  /** Where each measure starts, and last where the score ends. */
  readonly starts: readonly number[];
  /** Tempo marks, and all words that might be one, in the order of time. */
  readonly tempos: readonly PlacedTempo[];
  readonly fermatas: readonly PlacedMark[];
  readonly parts: ReadonlyMap<PartId, PartDirections>;
}

const reachesBeyondItsNote = ({ dynamic, words, hold }: MarkEffect): boolean =>
  (dynamic ?? words ?? hold) !== undefined;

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
        const [from, to] = [toNumber(mark.offset ?? ZERO), toNumber(durationOf(element, context.length))];
        marks.push({
          effect,
          layer: bar.layer,
          staff: mark.staff ?? element.staff,
          from: onset + from,
          to: onset + to,
        });
      }
    });
  }
  marksByContext.set(context, marks);
  return marks;
}

function timeOfAnchor(score: Score, starts: readonly number[], anchor: Anchor, side: 'start' | 'end'): number {
  const index = measurePlace(score.measures, anchor.measure);
  const context = contextsOf(score)[index];
  const start = starts[index] ?? 0;
  if (context?.measure.key !== anchor.measure) return start;
  const { onset, element } = resolveAnchor(anchor, context.bars);
  return start + toNumber(onset) + (element && side === 'end' ? toNumber(durationOf(element, context.length)) : 0);
}

const byTime = (a: { from: number }, b: { from: number }): number => a.from - b.from;

export function directionsOf(score: Score): Directions {
  const contexts = contextsOf(score);
  const starts = [0];
  contexts.forEach(({ duration }, index) => starts.push((starts[index] ?? 0) + toNumber(duration)));
  const parts = new Map<PartId, PartDirections>(score.parts.map(({ id }) => [id, { marks: [], spanners: [] }]));
  const byStaff = new Map(score.staves.map(({ id, part }) => [id, parts.get(part)]));
  const tempos: PlacedTempo[] = [];
  const fermatas: PlacedMark[] = [];

  contexts.forEach((context, index) => {
    const start = starts[index] ?? 0;
    for (const { effect, layer, staff, from, to } of marksIn(context)) {
      const placed = { effect, layer, staff, from: start + from, to: start + to };
      (effect.hold ? fermatas : byStaff.get(staff)?.marks)?.push(placed);
      if (effect.words) tempos.push({ from: placed.from, tempo: { text: effect.words } });
    }
    for (const mark of context.measure.marks) {
      const { tempo } = effectOfMeasureMark(mark);
      if (tempo) tempos.push({ from: start + toNumber(mark.onset), tempo });
    }
    for (const spanner of context.measure.spanners) {
      const effect = effectOfSpanner(spanner);
      if (effect === SILENT) continue;
      const from = timeOfAnchor(score, starts, spanner.from, 'start');
      const to = timeOfAnchor(score, starts, spanner.to, 'end');
      const { staff } = spanner;
      if (to > from) byStaff.get(staff)?.spanners.push({ effect, staff, layer: spanner.from.layer, from, to });
      if (effect.words) tempos.push({ from, tempo: { text: effect.words } });
    }
  });
  for (const list of [tempos, fermatas, ...[...parts.values()].flatMap((part) => [part.marks, part.spanners])]) {
    list.sort(byTime);
  }
  return { starts, tempos, fermatas, parts };
}

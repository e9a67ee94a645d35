import type { Spanner } from '@tutti/score';
import type { Source } from '../display/item';
import type { Span } from '../notation';
import { xAt } from '../system/frame';
import { findSpot, type Sheet, type SheetMeasure, type Spot } from '../system/sheet';

/** A spanner's share of one line. */
export interface Stretch {
  readonly spanner: Spanner;
  readonly source: Source;
  readonly staff: number;
  /** Whether its true ends are on this line. */
  readonly starts: boolean;
  readonly stops: boolean;
  readonly from: Spot | undefined;
  readonly to: Spot | undefined;
  /** The left edges of the notes at its ends, or the ends of the line. */
  readonly x1: number;
  readonly x2: number;
  /** Where the time that it covers ends: before the next note, or the barline. */
  readonly timeEnd: number;
  readonly measures: readonly SheetMeasure[];
}

const BEFORE_NEXT = 0.7;

export const nameOfSpanner = ({ id, from }: Spanner): string => `${from.layer} ${from.measure} ${id}`;

function stretchOf(sheet: Sheet, first: Span, last: Span, measures: readonly SheetMeasure[]): Stretch {
  const { spanner } = first;
  const [head, tail] = [measures[0], measures.at(-1)] as [SheetMeasure, SheetMeasure];
  const [starts, stops] = [Number.isFinite(first.from), Number.isFinite(last.to)];
  const from = findSpot(head, spanner.from.layer, first.fromElement);
  const to = findSpot(tail, spanner.to.layer, last.toElement);
  const x1 = from && !from.shape.centred ? from.x : starts ? xAt(head.frame, first.from) : head.frame.start + 0.2;
  const x2 = to && !to.shape.centred ? to.x : stops ? xAt(tail.frame, last.to) : tail.frame.barlineX - 0.3;
  const endTime = to ? to.shape.end : last.to;
  const atBarline = endTime === 0 && !to && measures.length > 1;
  return {
    spanner,
    source: { kind: 'spanner', layer: spanner.from.layer, measure: spanner.from.measure, spanner: spanner.id },
    staff: Math.max(
      0,
      sheet.band.staves.findIndex(({ id }) => id === spanner.staff),
    ),
    starts,
    stops,
    from,
    to,
    x1,
    x2,
    timeEnd: stops ? (atBarline ? tail.frame.left : xAt(tail.frame, endTime)) - BEFORE_NEXT : x2,
    measures,
  };
}

/** The spanners on a band's line. One that stops just before the line's first note has nothing to show here. */
export function stretchesOf(sheet: Sheet): Stretch[] {
  const found = new Map<string, { first: Span; last: Span; measures: SheetMeasure[] }>();
  for (const measure of sheet.measures) {
    for (const span of measure.cell?.input.spans ?? []) {
      const name = nameOfSpanner(span.spanner);
      const known = found.get(name);
      if (known) known.last = span;
      else found.set(name, { first: span, last: span, measures: [] });
      found.get(name)?.measures.push(measure);
    }
  }
  return [...found.values()]
    .filter(
      ({ first }) =>
        Number.isFinite(first.from) || first.to > 0 || first.toElement !== undefined || first.spanner.kind === 'pedal',
    )
    .map(({ first, last, measures }) => stretchOf(sheet, first, last, measures));
}

import { isHairpin, type CurveShape, type Span, type Spanner } from '@tutti/score';
import type { Source } from '../../display/item';
import type { Pass } from '../../kinds/passes';
import { spannerRule, type SpannerDrawingIn } from '../../kinds/spanners';
import { isBorrowed } from '../../part/borrowed';
import { adjust, curveOnLine, findShape, type BandDrawing, type BandMeasure, type PlacedShape } from './drawing';
import { xAt } from './grid';

/** A spanner's share of one line. */
export interface PlacedSpanner {
  readonly spanner: Spanner;
  /** As far as it applies on this line. */
  readonly curve: CurveShape | undefined;
  /** From its kind. */
  readonly how: SpannerDrawingIn<Pass>;
  readonly source: Source;
  readonly staff: number;
  /** Whether its true ends are on this line. */
  readonly starts: boolean;
  readonly stops: boolean;
  readonly from: PlacedShape | undefined;
  readonly to: PlacedShape | undefined;
  /** The left edges of the notes at its ends, or the ends of the line. */
  readonly x1: number;
  readonly x2: number;
  /** Where the time that it covers ends: before the next note, or the barline. */
  readonly timeEnd: number;
  readonly measures: readonly BandMeasure[];
}

/** A spanner that lasts until the next note stops this far before it. */
const BEFORE_NEXT = 0.7;
/** One that comes from the line before starts this far after the opening signs. */
const AFTER_LINE_START = 0.2;
/** One that goes on to the next line stops this far before the barline. */
const BEFORE_LINE_END = 0.3;

export const nameOfSpanner = ({ id, from }: Spanner): string => `${from.layer} ${from.measure} ${id}`;

function placeSpanner(drawing: BandDrawing, first: Span, last: Span, measures: readonly BandMeasure[]): PlacedSpanner {
  const { spanner } = first;
  const [head, tail] = [measures[0], measures.at(-1)] as [BandMeasure, BandMeasure];
  const [starts, stops] = [Number.isFinite(first.from), Number.isFinite(last.to)];
  const from = findShape(head, spanner.from.layer, first.fromElement);
  const to = findShape(tail, spanner.to.layer, last.toElement);
  const x1 =
    from && !from.shape.centred ? from.x : starts ? xAt(head.grid, first.from) : head.grid.start + AFTER_LINE_START;
  const x2 = to && !to.shape.centred ? to.x : stops ? xAt(tail.grid, last.to) : tail.grid.barlineX - BEFORE_LINE_END;
  const endTime = to ? to.shape.end : last.to;
  const atBarline = endTime === 0 && !to && measures.length > 1;
  const source: Source = {
    kind: 'spanner',
    layer: spanner.from.layer,
    measure: spanner.from.measure,
    spanner: spanner.id,
  };
  // A cue's slur is a copy of another player's, and was adjusted for other notes.
  const isOwn = !isBorrowed(spanner.from.layer);
  const curve = isOwn ? curveOnLine(drawing, spanner.curve, starts, stops) : undefined;
  if (isOwn) adjust(drawing, source, spanner.shift, isHairpin(spanner) ? curve : undefined);
  return {
    spanner,
    curve,
    how: spannerRule(spanner).drawing,
    source,
    staff: Math.max(
      0,
      drawing.band.staves.findIndex(({ id }) => id === spanner.staff),
    ),
    starts,
    stops,
    from,
    to,
    x1,
    x2,
    timeEnd: stops ? (atBarline ? tail.grid.left : xAt(tail.grid, endTime)) - BEFORE_NEXT : x2,
    measures,
  };
}

/** The printed spanners on a band's line, or else the hidden ones. One that stops just before the line's first note has nothing to show here. */
export function placedSpannersOf(drawing: BandDrawing, ofHidden = false): PlacedSpanner[] {
  const found = new Map<string, { first: Span; last: Span; measures: BandMeasure[] }>();
  for (const measure of drawing.measures) {
    for (const span of measure.cell?.input.spans ?? []) {
      if ((span.spanner.hidden === true) !== ofHidden) continue;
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
        Number.isFinite(first.from) ||
        first.to > 0 ||
        first.toElement !== undefined ||
        spannerRule(first.spanner).hasEndSign,
    )
    .map(({ first, last, measures }) => placeSpanner(drawing, first, last, measures));
}

/** A spanner that one pass draws. */
export type SpannerIn<P extends Pass> = PlacedSpanner & { readonly how: SpannerDrawingIn<P> };

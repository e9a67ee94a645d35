import {
  applyChange,
  NONE,
  sameValue,
  staffStateAt,
  toNumber,
  ZERO,
  type MeasureContext,
  type MeasureKey,
  type PlacedBar,
  type PlacedChange,
  type StaffState,
  type Tie,
} from '@tutti/score';
import type { Band, Ensemble } from '../ensemble';
import { spanIn, type Span } from '../notation';

/** All that decides how one band looks in one measure. While this is the same, so is the work that was done on it. */
export interface CellInput {
  readonly band: Band;
  readonly key: MeasureKey;
  /** The measure that the head slices heard here belong to. */
  readonly headKey: MeasureKey;
  readonly length: number;
  readonly pickup: boolean;
  readonly bars: readonly PlacedBar[];
  /** For each staff of the band, at the first beat. */
  readonly states: readonly StaffState[];
  /** Those after the first beat. */
  readonly changes: readonly PlacedChange[];
  /** Those that end here. */
  readonly ties: readonly Tie[];
  readonly spans: readonly Span[];
}

function byBand<T>(items: readonly T[], bandOf: (item: T) => number | undefined): (T[] | undefined)[] {
  const groups: T[][] = [];
  for (const item of items) {
    const band = bandOf(item);
    if (band !== undefined) (groups[band] ??= []).push(item);
  }
  return groups;
}

/** Deals a measure out to the bands. A band that has nothing in it gets nothing. */
export function cellInputs(
  context: MeasureContext,
  nextKey: MeasureKey,
  ensemble: Ensemble,
): (CellInput | undefined)[] {
  const { bandOfLayer, bandOfStaff } = ensemble;
  const { measure } = context;
  const bars = byBand(context.bars, ({ bar }) => bandOfLayer.get(bar.layer));
  const changes = byBand(context.changes, ({ element, onset }) =>
    onset.n > 0 ? bandOfStaff.get(element.staff) : undefined,
  );
  const ties = byBand(context.ties, ({ to }) => bandOfLayer.get(to.layer));
  const spanners = byBand(context.spanners, ({ staff }) => bandOfStaff.get(staff));
  return ensemble.bands.map((band, index) => {
    if (!bars[index] && !spanners[index]) return undefined;
    const borrowsHead = bars[index]?.some(({ bar }) => bar.slice === 'head' && !measure.bars.includes(bar));
    return {
      band,
      key: measure.key,
      headKey: borrowsHead ? nextKey : measure.key,
      length: toNumber(context.length),
      pickup: measure.uncounted === true,
      bars: bars[index]?.slice() ?? NONE,
      states: band.staves.map(({ id }) => staffStateAt(context, id, ZERO)),
      changes: changes[index] ?? NONE,
      ties: ties[index] ?? NONE,
      spans: spanners[index]?.map((spanner) => spanIn(context, spanner)) ?? NONE,
    };
  });
}

export const sameInput = (a: CellInput, b: CellInput): boolean => a.band === b.band && sameValue(a, b);

/** What is in force on the band's staff with this index. With `justBefore`, changes at that very time do not count. */
export function stateAt(input: CellInput, staff: number, time: number, justBefore = false): StaffState {
  let state = input.states[staff] as StaffState;
  for (const { element, onset } of input.changes) {
    const reached = justBefore ? toNumber(onset) < time : toNumber(onset) <= time;
    if (reached && element.staff === input.band.staves[staff]?.id) state = applyChange(state, element);
  }
  return state;
}

import {
  compareFractions,
  holdsLyrics,
  isTimed,
  toNumber,
  ZERO,
  type Fraction,
  type MeasureKey,
  type PlacedBar,
} from '@tutti/score';
import type { CellInput } from '../cell/input';
import { syllableExtent } from '../cell/syllables';
import { addressOf } from '../cell/voice';
import type { BarGeometry, ElementGeometry, MeasureGeometry } from '../display/layout';
import { isBorrowed } from '../part/borrowed';
import { isMirror } from '../staves/visible-staves';
import type { BandDrawing, BandMeasure } from './band/drawing';
import { xAt, type GridMeasure, type SystemGrid } from './band/grid';

/** Where the cursor finds a clef, key or meter on the first beat: just before the first note. */
const OPENING_SIGN_OFFSET = 1;

function faultOf({ bar, end }: PlacedBar, { band, length }: CellInput): BarGeometry['fault'] {
  const home = band.layers.find(({ id }) => id === bar.layer)?.home ?? 0;
  if (bar.slice !== 'body' || end.n === 0 || holdsLyrics(band.staves[home])) return undefined;
  return toNumber(end) > length ? 'over-full' : toNumber(end) < length ? 'under-full' : undefined;
}

function barGeometry(
  { grid, voices, music }: BandMeasure,
  placed: PlacedBar,
  voice: number,
  input: CellInput,
): BarGeometry {
  let timed = 0;
  const elements = placed.bar.elements.map((element, index): ElementGeometry => {
    const { id, staff } = element;
    const timeline = xAt(grid, toNumber(placed.onsets[index] ?? ZERO));
    if (!isTimed(element)) {
      const inner = music?.moments
        .flatMap(({ signs }) => signs)
        .find((sign) => sign.element.id === id && sign.bar.layer === placed.bar.layer);
      return { id, staff, x: timeline + (inner?.x ?? -OPENING_SIGN_OFFSET), width: inner?.sign.width ?? 0 };
    }
    const placedShape = voices[voice]?.[timed++];
    if (element.kind !== 'syllable')
      return { id, staff, x: placedShape?.x ?? timeline, width: placedShape?.shape.width ?? 0 };
    const { left, right } = syllableExtent(element, input.band.textStyles);
    return { id, staff, x: timeline + left, width: right - left };
  });
  return {
    address: addressOf(placed, input),
    fault: faultOf(placed, input),
    elements,
    endX: xAt(grid, toNumber(placed.end)),
  };
}

function timelinesOf(grid: GridMeasure, measures: readonly BandMeasure[]): MeasureGeometry['timelines'] {
  const onsets = new Map<number, Fraction>([ZERO, grid.duration].map((onset) => [toNumber(onset), onset]));
  for (const { cell } of measures) {
    for (const placed of cell?.input.bars ?? []) for (const onset of placed.onsets) onsets.set(toNumber(onset), onset);
  }
  return [...onsets.values()].sort(compareFractions).map((onset) => ({ onset, x: xAt(grid, toNumber(onset)) }));
}

/** A cursor needs one measure of a system, so each is worked out when it is first read. */
class LazyMeasure implements MeasureGeometry {
  readonly left: number;
  readonly right: number;
  readonly #grid: GridMeasure;
  readonly #bands: () => BandMeasure[];
  #timelines: MeasureGeometry['timelines'] | undefined;
  #bars: readonly BarGeometry[] | undefined;

  constructor(
    readonly key: MeasureKey,
    grid: GridMeasure,
    bands: () => BandMeasure[],
  ) {
    this.left = grid.left;
    this.right = grid.right;
    this.#grid = grid;
    this.#bands = bands;
  }

  get timelines(): MeasureGeometry['timelines'] {
    return (this.#timelines ??= timelinesOf(this.#grid, this.#bands()));
  }

  get bars(): readonly BarGeometry[] {
    return (this.#bars ??= this.key === this.#grid.key ? this.#bands().flatMap(barsOf) : []);
  }
}

function barsOf(measure: BandMeasure): BarGeometry[] {
  const input = measure.cell?.input;
  const bars = input?.bars.map((placed, voice) => barGeometry(measure, placed, voice, input)) ?? [];
  // The notes of a tablature under a staff are where that staff has them.
  const isSecondView = (at: number): boolean =>
    !!input && isMirror(input.band) && input.band.layers.find(({ id }) => id === bars[at]?.address.layer)?.home === 0;
  return bars.filter(({ address }, at) => !isBorrowed(address.layer) && !isSecondView(at));
}

export const measureGeometry = ({ measures }: SystemGrid, bandDrawings: readonly BandDrawing[]): MeasureGeometry[] =>
  measures.flatMap((grid, index) =>
    grid.keys.map(
      (key) => new LazyMeasure(key, grid, () => bandDrawings.flatMap((drawing) => drawing.measures[index] ?? [])),
    ),
  );

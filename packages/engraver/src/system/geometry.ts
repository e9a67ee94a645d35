import {
  compareFractions,
  isTimed,
  toNumber,
  ZERO,
  type Fraction,
  type MeasureKey,
  type PlacedBar,
} from '@tutti/score';
import type { CellInput } from '../bar/input';
import { syllableExtent } from '../bar/syllables';
import { addressOf } from '../bar/voice';
import { isLyrics } from '../ensemble';
import type { BarGeometry, ElementGeometry, MeasureGeometry } from '../layout';
import { xAt, type Frame, type FrameMeasure } from './frame';
import type { Sheet, SheetMeasure } from './sheet';

/** Where the cursor finds a clef, key or meter on the first beat: just before the first note. */
const OPENING_SIGN_OFFSET = 1;

function faultOf({ bar, end }: PlacedBar, { band, length }: CellInput): BarGeometry['fault'] {
  const home = band.layers.find(({ id }) => id === bar.layer)?.home ?? 0;
  if (bar.slice !== 'body' || end.n === 0 || isLyrics(band.staves[home])) return undefined;
  return toNumber(end) > length ? 'over-full' : toNumber(end) < length ? 'under-full' : undefined;
}

function barGeometry(
  { frame, voices, music }: SheetMeasure,
  placed: PlacedBar,
  voice: number,
  input: CellInput,
): BarGeometry {
  let timed = 0;
  const elements = placed.bar.elements.map((element, index): ElementGeometry => {
    const { id, staff } = element;
    const timeline = xAt(frame, toNumber(placed.onsets[index] ?? ZERO));
    if (!isTimed(element)) {
      const inner = music?.moments
        .flatMap(({ signs }) => signs)
        .find((sign) => sign.element.id === id && sign.bar.layer === placed.bar.layer);
      return { id, staff, x: timeline + (inner?.x ?? -OPENING_SIGN_OFFSET), width: inner?.sign.width ?? 0 };
    }
    const spot = voices[voice]?.[timed++];
    if (element.kind !== 'syllable') return { id, staff, x: spot?.x ?? timeline, width: spot?.shape.width ?? 0 };
    const { left, right } = syllableExtent(element);
    return { id, staff, x: timeline + left, width: right - left };
  });
  return {
    address: addressOf(placed, input),
    fault: faultOf(placed, input),
    elements,
    endX: xAt(frame, toNumber(placed.end)),
  };
}

function timelinesOf(frame: FrameMeasure, measures: readonly SheetMeasure[]): MeasureGeometry['timelines'] {
  const onsets = new Map<number, Fraction>([ZERO, frame.duration].map((onset) => [toNumber(onset), onset]));
  for (const { cell } of measures) {
    for (const placed of cell?.input.bars ?? []) for (const onset of placed.onsets) onsets.set(toNumber(onset), onset);
  }
  return [...onsets.values()].sort(compareFractions).map((onset) => ({ onset, x: xAt(frame, toNumber(onset)) }));
}

/** A cursor needs one measure of a system, so each is worked out when it is first read. */
class LazyMeasure implements MeasureGeometry {
  readonly left: number;
  readonly right: number;
  readonly #frame: FrameMeasure;
  readonly #bands: () => SheetMeasure[];
  #timelines: MeasureGeometry['timelines'] | undefined;
  #bars: readonly BarGeometry[] | undefined;

  constructor(
    readonly key: MeasureKey,
    frame: FrameMeasure,
    bands: () => SheetMeasure[],
  ) {
    this.left = frame.left;
    this.right = frame.right;
    this.#frame = frame;
    this.#bands = bands;
  }

  get timelines(): MeasureGeometry['timelines'] {
    return (this.#timelines ??= timelinesOf(this.#frame, this.#bands()));
  }

  get bars(): readonly BarGeometry[] {
    return (this.#bars ??= this.key === this.#frame.key ? this.#bands().flatMap(barsOf) : []);
  }
}

function barsOf(measure: SheetMeasure): BarGeometry[] {
  const input = measure.cell?.input;
  return input?.bars.map((placed, voice) => barGeometry(measure, placed, voice, input)) ?? [];
}

export const measureGeometry = ({ measures }: Frame, sheets: readonly Sheet[]): MeasureGeometry[] =>
  measures.flatMap((frame, index) =>
    frame.keys.map((key) => new LazyMeasure(key, frame, () => sheets.flatMap((sheet) => sheet.measures[index] ?? []))),
  );

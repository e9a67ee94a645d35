import {
  applyChange,
  NONE,
  sameValue,
  shownInterval,
  shownKey,
  sourceStaffOf,
  spanIn,
  staffStateAt,
  toNumber,
  ZERO,
  type Alteration,
  type MeasureContext,
  type MeasureKey,
  type PlacedBar,
  type PlacedChange,
  type RepeatRun,
  type Span,
  type StaffState,
  type StaffStates,
  type Tie,
} from '@tutti/score';
import type { MarkPlace } from '../kinds/mark-pieces';
import type { Band, VisibleStaves } from '../staves/visible-staves';
import { tablatureInput } from './tablature-input';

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
  /** What the measure before left outside the key, where the score asks for cautionary accidentals. */
  readonly altered: readonly Alteration[];
  readonly repeatRuns: readonly RepeatRun[];
}

function byBand<T>(items: readonly T[], bandOf: (item: T) => number | undefined): (T[] | undefined)[] {
  const groups: T[][] = [];
  for (const item of items) {
    const band = bandOf(item);
    if (band !== undefined) (groups[band] ??= []).push(item);
  }
  return groups;
}

/** Measures share their states until something changes, and so do the lists that are made from them. */
const knownStates = new WeakMap<
  StaffStates,
  { readonly visibleStaves: VisibleStaves; readonly states: readonly StaffState[][] }
>();

function statesOf(context: MeasureContext, visibleStaves: VisibleStaves): readonly StaffState[][] {
  const known = knownStates.get(context.staves);
  if (known?.visibleStaves === visibleStaves) return known.states;
  const states = visibleStaves.bands.map(({ staves }) =>
    staves.map((staff) => staffStateAt(context, sourceStaffOf(staff), ZERO)),
  );
  knownStates.set(context.staves, { visibleStaves, states });
  return states;
}

const repeatRunsOn = ({ staves }: Band, { repeatRuns }: MeasureContext): RepeatRun[] =>
  repeatRuns.filter((run) => staves.some((staff) => sourceStaffOf(staff) === run.staff));

/** Splits a measure into one input for each band. A band that has nothing in it gets none. */
export function cellInputs(
  context: MeasureContext,
  nextKey: MeasureKey,
  visibleStaves: VisibleStaves,
): (CellInput | undefined)[] {
  const { bandOfLayer, bandOfStaff } = visibleStaves;
  const { measure } = context;
  const states = statesOf(context, visibleStaves);
  const bars = byBand(context.bars, ({ bar }) => bandOfLayer.get(bar.layer));
  const changes = byBand(context.changes, ({ element, onset }) =>
    onset.n > 0 ? bandOfStaff.get(element.staff) : undefined,
  );
  const ties = byBand(context.ties, ({ to }) => bandOfLayer.get(to.layer));
  const spanners = byBand(context.spanners, ({ staff }) => bandOfStaff.get(staff));
  const altered = byBand(context.alteredBefore ?? NONE, ({ staff }) => bandOfStaff.get(staff));
  return visibleStaves.bands.map((band, index) => {
    const tablature = band.tablature && tablatureInput(band, context);
    const [own, lines] = tablature ? [tablature.bars, tablature.spanners] : [bars[index], spanners[index]];
    if (!own?.length && !lines?.length) return undefined;
    const borrowsHead = own?.some(({ bar }) => bar.slice === 'head' && !measure.bars.includes(bar));
    return {
      band,
      key: measure.key,
      headKey: borrowsHead ? nextKey : measure.key,
      length: toNumber(context.length),
      pickup: measure.uncounted === true,
      bars: own?.slice() ?? NONE,
      states: states[index] ?? NONE,
      changes: tablature?.changes ?? changes[index] ?? NONE,
      ties: tablature?.ties ?? ties[index]?.slice() ?? NONE,
      spans: lines?.map((spanner) => spanIn(context, spanner)) ?? NONE,
      altered: altered[index] ?? NONE,
      repeatRuns: context.repeatRuns.length > 0 ? repeatRunsOn(band, context) : NONE,
    };
  });
}

/**
 * Skips the deep comparison where it can: a bar's onsets depend only on itself, unless it is a head slice or has
 * lyrics.
 */
const sameBar = (a: PlacedBar, b: PlacedBar | undefined): boolean =>
  a.bar === b?.bar && a.bar.slice !== 'head' && a.bar.elements.every(({ kind }) => kind !== 'syllable')
    ? true
    : sameValue(a, b);

export const sameInput = (a: CellInput, b: CellInput): boolean =>
  a.band === b.band &&
  a.key === b.key &&
  a.headKey === b.headKey &&
  a.length === b.length &&
  a.pickup === b.pickup &&
  sameValue(a.repeatRuns, b.repeatRuns) &&
  a.bars.length === b.bars.length &&
  a.bars.every((bar, index) => sameBar(bar, b.bars[index])) &&
  sameValue([a.states, a.changes, a.ties, a.spans, a.altered], [b.states, b.changes, b.ties, b.spans, b.altered]);

/** What is in force on the band's staff with this index. With `justBefore`, changes at that very time do not count. */
export function stateAt(input: CellInput, staff: number, time: number, justBefore = false): StaffState {
  let state = input.states[staff] as StaffState;
  if (input.changes.length === 0) return state;
  for (const { element, onset } of input.changes) {
    const reached = justBefore ? toNumber(onset) < time : toNumber(onset) <= time;
    if (reached && element.staff === input.band.staves[staff]?.id) state = applyChange(state, element);
  }
  return state;
}

/** What a chord symbol on the band's staff with this index is spelled by. */
export function pitchSettingAt(
  input: CellInput,
  staff: number,
  time: number,
): Pick<MarkPlace, 'interval' | 'key' | 'chordLook'> {
  const [state, { shownPitch, chordLook }] = [stateAt(input, staff, time), input.band];
  return { interval: shownInterval(state, shownPitch), key: shownKey(state, shownPitch), chordLook };
}

import {
  sameSignature,
  sameValue,
  shownClef,
  shownKey,
  type MeasureContext,
  type ShownPitch,
  type StaffState,
  type StaffStates,
} from '@tutti/score';
import { centredOn, fixedClefOf, staffRule } from '../kinds/staves';
import { clefSign, keySign, meterSign, NO_SIGN, type Sign } from '../metrics/staff-signs';
import type { VisibleStaves } from '../staves/visible-staves';

export interface RowSign {
  readonly kind: 'clef' | 'key' | 'meter';
  readonly x: number;
  readonly sign: Sign;
}

/** Clefs, keys and meters for all staves, each kind in a column of its own. */
export interface SignRow {
  readonly width: number;
  readonly staves: readonly (readonly RowSign[])[];
}

/** The signs with which a measure opens. */
export interface Opening {
  readonly atLineStart: SignRow;
  /** After the barline. At a line break they close the line before, as courtesy signs. */
  readonly inLine: SignRow;
  /** Before the barline. */
  readonly clefs: SignRow;
}

export const NO_SIGNS: SignRow = { width: 0, staves: [] };

/** The white before each column of signs. */
const GAP_BEFORE = { clef: 0.8, key: 0.9, meter: 0.9 };
/** After a clef that changes at the end of a measure. */
const CLEF_TO_BARLINE = 0.5;
/** Notes keep further from a clef, key or meter than from a barline. */
const AFTER_SIGNS = 0.5;

/** The last gives the sign of a staff that has the same one whatever is in force. */
type Column = readonly [RowSign['kind'], (before: StaffState, state: StaffState) => Sign, typeof fixedClefOf?];

const asShown = (state: StaffState | undefined, shown: ShownPitch): StaffState | undefined =>
  state && shown ? { ...state, key: shownKey(state, shown), clef: shownClef(state, shown) } : state;

function rowOf(
  columns: readonly Column[],
  context: MeasureContext,
  { staves, bands, bandOfStaff }: VisibleStaves,
  after = AFTER_SIGNS,
): SignRow {
  const rows = staves.map((): RowSign[] => []);
  let width = 0;
  for (const [kind, signOf, fixedSignOf] of columns) {
    const x = width + (kind === 'clef' && after !== AFTER_SIGNS ? 0 : GAP_BEFORE[kind]);
    staves.forEach((staff, index) => {
      const shown = bands[bandOfStaff.get(staff.id) ?? 0]?.shownPitch;
      const [before, state] = [context.stavesBefore, context.staves].map((states) =>
        asShown(states.get(staff.id), shown),
      );
      const fixed = fixedSignOf?.(staff);
      const prints = before && state && staffRule(staff).signs.includes(kind);
      const sign = fixed ?? (prints ? centredOn(staff, signOf(before, state)) : NO_SIGN);
      if (sign.width === 0) return;
      rows[index]?.push({ kind, x, sign });
      width = Math.max(width, x + sign.width);
    });
  }
  return width > 0 ? { width: width + after, staves: rows } : NO_SIGNS;
}

function makeOpening(context: MeasureContext, visibleStaves: VisibleStaves, fresh: boolean): Opening {
  const restated = fresh || context.measure.meter !== undefined;
  const clef: Column = ['clef', (_, state) => clefSign(state.clef, false), fixedClefOf];
  const key: Column = ['key', (_, state) => keySign(state.key, state.clef)];
  const meter: Column = [
    'meter',
    (before, state) => (restated || !sameValue(before.meter, state.meter) ? meterSign(state.meter) : NO_SIGN),
  ];
  const newClef: Column = [
    'clef',
    (before, state) => (sameValue(before.clef, state.clef) ? NO_SIGN : clefSign(state.clef, true)),
  ];
  const newKey: Column = [
    'key',
    (before, state) => {
      const [old, now] = [before.key, state.key];
      return sameSignature(old, now) ? NO_SIGN : keySign(now, state.clef, old);
    },
  ];
  return {
    atLineStart: rowOf([clef, key, meter], context, visibleStaves),
    inLine: fresh ? NO_SIGNS : rowOf([newKey, meter], context, visibleStaves),
    clefs: fresh ? NO_SIGNS : rowOf([newClef], context, visibleStaves, CLEF_TO_BARLINE),
  };
}

/** Most measures change nothing, and those share one opening. */
const unchanged = new WeakMap<StaffStates, { readonly visibleStaves: VisibleStaves; readonly opening: Opening }>();

export function openingOf(context: MeasureContext, visibleStaves: VisibleStaves, first: boolean): Opening {
  const fresh = first || context.measure.break === 'section';
  if (fresh || context.staves !== context.stavesBefore) return makeOpening(context, visibleStaves, fresh);
  const known = unchanged.get(context.staves);
  if (known?.visibleStaves === visibleStaves) return known.opening;
  const opening = makeOpening(context, visibleStaves, false);
  unchanged.set(context.staves, { visibleStaves, opening });
  return opening;
}

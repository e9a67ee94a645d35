import type { EditorState } from '@tutti/editor';
import {
  beatEnds,
  compareFractions,
  contextsOf,
  findStaff,
  holdsNotes,
  isTimed,
  lengthOf,
  plus,
  shownPitchOf,
  sourceStaffOf,
  writtenPitchAt,
  ZERO,
  type Fraction,
  type Layer,
  type MeasureContext,
  type Pitch,
  type StaffId,
} from '@tutti/score';
import type { StaffHit } from '../../canvas/hit';
import { xOfOnset, HALF_HEAD_SPACES, type Sheet } from '../../canvas/sheet';

/** The place in the music that a pointer means. */
export interface PointerTarget {
  /** As the mouse's commands take it. */
  readonly place: {
    readonly layer: string;
    readonly staff: StaffId;
    readonly measure: string;
    readonly onset: Fraction;
  };
  readonly context: MeasureContext;
  /** Of that onset, in the system's staff spaces. */
  readonly x: number;
  /** Absent on a lyrics staff and on a tablature. */
  readonly pitch: Pitch | undefined;
}

/** The cursor's layer if this is its first staff, and otherwise the staff's first layer. */
function layerOn({ score, cursor }: EditorState, staff: StaffId): Layer | undefined {
  const atHome = score.layers.filter(({ staves }) => staves[0] === staff);
  return (
    atHome.find(({ id }) => id === cursor.layer) ??
    atHome[0] ??
    score.layers.find(({ staves }) => staves.includes(staff))
  );
}

/** Where a layer's elements start and end, and with `step` also the beats and offbeats on which it is silent. */
function stopsOf(context: MeasureContext, layer: Layer, step: Fraction | undefined): Fraction[] {
  const {
    bar,
    onsets = [],
    end = ZERO,
  } = context.bars.find((each) => each.bar.layer === layer.id && each.bar.slice === 'body') ?? {};
  const stops = [ZERO, ...onsets, end];
  if (!step) return stops;
  const isSilent = (time: Fraction): boolean => {
    const sounding = bar?.elements.findLast(
      (element, index) => isTimed(element) && compareFractions(onsets[index] ?? ZERO, time) <= 0,
    );
    return compareFractions(time, end) >= 0 || sounding?.kind === 'rest';
  };
  const beats = beatEnds(context);
  const offbeats = step.n === 1 && step.d >= 8 ? [ZERO, ...beats].map((beat) => plus(beat, step)) : [];
  const inside = (time: Fraction): boolean => compareFractions(time, context.duration) < 0;
  return [...stops, ...[...beats, ...offbeats].filter(isSilent)].filter(inside);
}

/** To place the cursor the nearest gap counts, and to enter a note the nearest place where one could start. */
export function targetAt(
  sheet: Sheet,
  state: EditorState,
  hit: StaffHit,
  purpose: 'cursor' | 'selection' | 'entry',
): PointerTarget | undefined {
  const { score, view } = sheet.layout;
  const { spot, position } = hit;
  const shown = findStaff(score, hit.staff.staff);
  const staff = shown ? sourceStaffOf(shown) : hit.staff.staff;
  const [context, layer] = [contextsOf(score)[spot.index], layerOn(state, staff)];
  if (!context || !layer) return undefined;
  const fillsGaps = purpose === 'entry' && state.keymap === 'standard';
  const stops = stopsOf(context, layer, fillsGaps ? lengthOf(state.input) : undefined);
  if (purpose === 'selection') stops.push(context.duration);
  const wanted = hit.x + (purpose === 'entry' ? -HALF_HEAD_SPACES : HALF_HEAD_SPACES);
  const { onset, x } = stops
    .map((time) => ({ onset: time, x: xOfOnset(spot.geometry, time) }))
    .reduce((a, b) => (Math.abs(b.x - wanted) < Math.abs(a.x - wanted) ? b : a));
  const pitch =
    holdsNotes(shown) && !shown?.tablature
      ? writtenPitchAt(position, { context, staff, onset }, { shownPitch: shownPitchOf(score, staff, view) })
      : undefined;
  return { place: { layer: layer.id, staff, measure: context.measure.key, onset }, context, x, pitch };
}

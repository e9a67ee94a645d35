import {
  allIn,
  barView,
  endOf,
  gapAt,
  holds,
  isChord,
  isCluster,
  locate,
  refuse,
  requireNotesLayer,
  type BarView,
} from '@tutti/edits';
import {
  alterInForce,
  isBefore,
  minFraction,
  sameFraction,
  SLICES,
  sourceStaffOf,
  ZERO,
  type Fraction,
  type Layer,
} from '@tutti/score';
import { currentNoteOf, moveTo, placeOf } from '../../state/current';
import { cursorIn, type Cursor } from '../../state/cursor';
import type { Draft, Values } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { choice, integer, optional, text, yesOrNo } from '../../table/argument';
import { commandWith } from '../../table/command';
import {
  idArgument,
  itemArgument,
  layerArgument,
  measureArgument,
  onsetArgument,
  pitchArgument,
  staffArgument,
} from '../../table/score-arguments';
import { auditioned } from '../common/audition';
import { repitch, staffPlaceOf } from '../common/notes';
import { enter, entryPointOf } from '../entry/enter';
import { addPitch, FIRST_NOTE, noteAt } from '../entry/entry';
import { enterStrokes } from '../entry/strokes';
import { selectItem, selectMeasures, startRange } from './selecting';

const stringArgument = optional(integer('String of the tablature', 1, 16));

const PLACE = {
  measure: measureArgument,
  layer: optional(layerArgument()),
  staff: optional(staffArgument()),
  onset: optional(onsetArgument),
  element: optional(idArgument('Id of an element')),
  note: optional(idArgument('Id of one of its notes')),
  slice: optional(choice('Slice', SLICES)),
};
type Place = Values<typeof PLACE>;

/** A click on a staff stays in the cursor's layer if that is on it, and otherwise takes the staff's first. */
function layerAt(draft: Draft, { layer, staff }: Pick<Place, 'layer' | 'staff'>): Layer {
  const own = placeOf(draft).layer;
  if (layer || !staff || own.staves[0] === sourceStaffOf(staff)) return layer ?? own;
  const { layers } = draft.score;
  const found =
    layers.find(({ staves }) => staves[0] === sourceStaffOf(staff)) ??
    [own, ...layers].find(({ staves }) => staves.includes(staff.id));
  return found ?? refuse(`No layer is on ${staff.name}. Use Add Layer.`);
}

const barAt = (draft: Draft, place: Place): BarView =>
  barView(draft.score, layerAt(draft, place).id, place.measure, place.slice);

function gapNear(bar: BarView, onset: Fraction): Cursor {
  const gap = gapAt(bar, onset);
  return cursorIn(bar, gap > 0 && isBefore(onset, bar.onsets[gap] ?? ZERO) ? gap - 1 : gap);
}

function placeCursor(draft: Draft, place: Place): Draft {
  const { element, note, onset = ZERO, staff } = place;
  const bar = barAt(draft, place);
  if (element !== undefined) return selectItem(draft, { kind: 'element', ...bar.address, element, note });
  return { ...moveTo(draft, gapNear(bar, onset)), staff: staff?.id, region: undefined };
}

/** The clicked element is inside the selection, whichever way that runs. */
function extendSelection(given: Draft, place: Place): Draft {
  const bar = barAt(given, place);
  const at = place.element === undefined ? undefined : locate(given.score, { ...bar.address, element: place.element });
  const onset = minFraction(at?.onset ?? place.onset ?? ZERO, bar.context.duration);
  const start = placeOf({ ...given, cursor: (given.region && given.mark) || given.cursor });
  const isBack =
    bar.measureIndex === start.measureIndex ? isBefore(onset, start.onset) : bar.measureIndex < start.measureIndex;
  const draft = startRange(given, isBack ? -1 : 1);
  if (at) return { ...draft, cursor: cursorIn(at.bar, at.index + (isBack ? 0 : 1)) };
  const gap = cursorIn(bar, gapAt(bar, onset));
  return { ...draft, cursor: sameFraction(gap.onset, onset) ? gap : { ...bar.address, onset } };
}

function enterAt(given: Draft, place: Place, pitch: number | undefined, replaces = false): Draft {
  const bar = barAt(given, place);
  const layer = layerAt(given, place);
  requireNotesLayer(given.score, layer);
  const onset = minFraction(place.onset ?? endOf(bar), bar.context.duration);
  const chord = allIn(bar)
    .filter(holds(isCluster))
    .find((at) =>
      place.element === undefined
        ? sameFraction(at.onset, onset) && !at.element.grace
        : at.element.id === place.element,
    );
  const staff = place.staff ? sourceStaffOf(place.staff) : layer.staves[0];
  if (chord && pitch !== undefined && !replaces) {
    const draft = { ...moveTo(given, cursorIn(chord.bar, chord.index + 1)), region: undefined };
    return addPitch(draft, chord, pitch, place.staff && staff);
  }
  const cursor = keepsMeter(given) ? { ...bar.address, onset } : cursorIn(bar, gapAt(bar, onset));
  const slur =
    given.cursor.layer === layer.id && given.slur && !isEarlier(cursor, given.slur.from) ? given.slur : undefined;
  const point = entryPointOf({ ...moveTo(given, cursor), staff, slur, region: undefined });
  if (pitch === undefined) return enter(point, undefined);
  return enterStrokes(point, [noteAt(point.draft, point, pitch, FIRST_NOTE)]);
}

type Time = Pick<Cursor, 'measure' | 'onset'>;
const isEarlier = (a: Time, b: Time): boolean =>
  a.measure === b.measure ? !isBefore(b.onset, a.onset) : a.measure < b.measure;

export const MOUSE_COMMANDS = [
  commandWith(
    'Place Cursor',
    'Puts the cursor at a time in a measure, or on an element or one of its notes.',
    { ...PLACE, string: stringArgument },
    (draft, { string, ...place }) => placeCursor({ ...draft, string }, place),
  ),
  commandWith('Extend Selection', 'Stretches the selection to a time or over an element.', PLACE, extendSelection),
  commandWith('Select Bar', "Selects a layer's share of a measure.", PLACE, (draft, place) =>
    selectMeasures(draft, [place.measure, place.measure], layerAt(draft, place)),
  ),
  commandWith(
    'Select Item',
    'Selects one thing on the page.',
    { item: itemArgument, string: stringArgument },
    (draft, { item, string }) => selectItem({ ...draft, string }, item),
  ),
  commandWith(
    'Enter Note At',
    'Enters a note at a time, or adds it to the chord that starts then.',
    { ...PLACE, pitch: pitchArgument, replace: optional(yesOrNo('Replace a chord that is there')) },
    (draft, { pitch, replace, ...place }) => enterAt(draft, place, pitch, replace),
  ),
  commandWith('Enter Rest At', 'Enters a rest at a time.', PLACE, (draft, place) => enterAt(draft, place, undefined)),
  commandWith(
    'Drag Note',
    'Moves a note to a pitch. Moves that name the same drag are one undo step.',
    { item: itemArgument, pitch: pitchArgument, drag: optional(text('A name for this drag')) },
    (given, { item, pitch, drag }) => {
      const at = item.kind === 'element' ? locate(given.score, item) : undefined;
      if (item.kind !== 'element' || !at || !holds(isChord)(at))
        return refuse('Only a note can be dragged to a pitch.');
      const note = currentNoteOf(item, at.element) ?? refuse('That note is gone.');
      // On its way a note passes the others of its chord, and must not swallow them.
      if (at.element.notes.some((other) => other.pitch === pitch)) return given;
      const draft = { ...selectItem(given, { ...item, note: note.id }), effects: given.effects, gesture: drag };
      return auditioned(
        repitch(draft, [{ at, note }], (target) => {
          const { context, staff, onset } = staffPlaceOf(target);
          return { pitch, alter: note.unpitched ? 0 : alterInForce(context, staff, onset, pitch) };
        }),
      );
    },
  ),
];

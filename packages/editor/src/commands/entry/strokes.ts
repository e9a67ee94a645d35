import {
  allIn,
  barView,
  holds,
  isChord,
  kitAt,
  layersOn,
  takesTime,
  tupletsOf,
  withNewLayer,
  withTupletLike,
  type BarView,
  type Located,
} from '@tutti/edits';
import {
  findStaff,
  isBefore,
  orderNotes,
  sameFraction,
  valueOf,
  withElements,
  writtenDrum,
  ZERO,
  type Cluster,
  type Drum,
  type Fraction,
  type Layer,
  type Note,
  type StaffId,
} from '@tutti/score';
import { currentCluster, nextValueOf, placeOf, staffOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { focusOf } from '../../state/edit-state';
import { auditioned } from '../common/audition';
import { addToChord, editNotes } from '../common/notes';
import { enter, entryPointOf, overwrites, pushes, requireFreeOrSelected, type EntryPoint } from './enter';

// On a drum set's staff, hands are the first voice with stems up, and feet the second with stems down.

/** The kit on the cursor's staff, if that is a drum set's. */
export function kitAtCursor(draft: Draft): readonly Drum[] | undefined {
  const { layer, context, onset } = placeOf(draft);
  return kitAt(draft.score, layer, { context, staff: staffOf(draft), onset });
}

const isFoot = ({ drum }: Note, kit: readonly Drum[]): boolean =>
  drum !== undefined && writtenDrum(drum, kit).foot === true;

/** The voice for a limb, which is made if need be. Where entry inserts, and in a third voice, it is the cursor's. */
function withVoiceFor(draft: Draft, staff: StaffId, foot: boolean): { draft: Draft; layer: Layer } {
  const own = placeOf(draft).layer;
  const [hands, feet] = layersOn(draft.score, staff);
  const definition = findStaff(draft.score, staff);
  if (!hands || !definition || (own !== hands && own !== feet) || !overwrites(draft) || pushes(draft))
    return { draft, layer: own };
  if (!foot || feet) return { draft, layer: foot && feet ? feet : hands };
  const { score, layer } = withNewLayer(draft.score, definition, draft.newId);
  return { draft: { ...draft, score }, layer };
}

const soundingAt = (bar: BarView, onset: Fraction): Located | undefined =>
  allIn(bar)
    .filter(holds(takesTime))
    .find(({ index }) => isBefore(onset, bar.onsets[index + 1] ?? ZERO));

/** The entry point at the same time in another voice. That gets the tuplet which the first one has there. */
function pointInVoice(draft: Draft, from: BarView, onset: Fraction, layer: Layer): EntryPoint {
  const bar = barView(draft.score, layer.id, from.measureIndex);
  const source = soundingAt(from, onset);
  const lacksTuplet = source && tupletsOf(source.element).length > tupletsOf(soundingAt(bar, onset)?.element).length;
  const writing = { context: bar.context, staff: layer.staves[0] ?? '', newId: draft.newId };
  const elements = lacksTuplet ? withTupletLike(bar.elements, source, writing) : undefined;
  const score = elements ? withElements(draft.score, bar.address, elements) : draft.score;
  const cursor = { ...bar.address, onset };
  return entryPointOf({ ...draft, score, cursor, item: undefined, region: undefined, slur: undefined });
}

function enterWithStem(point: EntryPoint, notes: readonly Note[], foot: boolean): Draft {
  return enter(point, notes, point.draft.input.stem === 'auto' ? { stem: foot ? 'down' : 'up' } : undefined);
}

/** Adds a note to the chord at `at`. A drum goes into its own voice at that time, and the cursor stays. */
export function addStroke(given: Draft, at: Located<Cluster>, note: Note): Draft {
  const kit = note.unpitched && !at.element.grace ? kitAtCursor(given) : undefined;
  const { draft, layer } = kit
    ? withVoiceFor(given, at.element.staff, isFoot(note, kit))
    : { draft: given, layer: undefined };
  if (!kit || !layer || layer.id === at.bar.address.layer) return auditioned(addToNotes(draft, at, note));
  const there = soundingAt(barView(draft.score, layer.id, at.bar.measureIndex), at.onset);
  const valued = { ...draft, input: { ...draft.input, ...valueOf(nextValueOf(draft)) } };
  const added =
    there && holds(isChord)(there) && sameFraction(there.onset, at.onset)
      ? auditioned(addToNotes(draft, there, note))
      : enterWithStem(pointInVoice(valued, at.bar, at.onset, layer), [note], isFoot(note, kit));
  return { ...added, ...focusOf(given), input: given.input };
}

/** Of two drums that share a line, as the open and the closed hi-hat do, the new one takes the other's place. */
function addToNotes(draft: Draft, at: Located<Cluster>, note: Note): Draft {
  const old = note.unpitched && at.element.notes.find(({ pitch, drum }) => pitch === note.pitch && drum !== note.drum);
  if (!old) return addToChord(draft, at, note);
  return editNotes(draft, [{ at, note: old }], () => ({ ...old, shape: note.shape, drum: note.drum }));
}

/** Enters a chord. Drums go into their own voices, and the cursor follows them. */
export function enterStrokes(point: EntryPoint, notes: readonly Note[]): Draft {
  const kit = notes[0]?.unpitched ? kitAtCursor(point.draft) : undefined;
  if (!kit) return enter(point, notes);
  requireFreeOrSelected(point);
  const foot = notes.every((note) => isFoot(note, kit));
  const [first, others] = [true, false].map((same) => notes.filter((note) => (isFoot(note, kit) === foot) === same));
  const { draft, layer } = withVoiceFor(point.draft, point.staff, foot);
  const own = layer.id === point.bar.address.layer ? point : pointInVoice(draft, point.bar, point.onset, layer);
  const entered = enterWithStem(own, orderNotes(first ?? []), foot);
  return (others ?? []).reduce((next, note) => addStroke(next, currentCluster(next), note), entered);
}

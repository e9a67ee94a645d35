import {
  alterInKey,
  compareFractions,
  fifthsOf,
  findInstrumentType,
  findStaff,
  HIGHEST_PITCH,
  LOWEST_PITCH,
  midiKeyOf,
  pitchAt,
  SHARP_ORDER,
  staffOfNote,
  staffStateAt,
  stepOf,
  ZERO,
  type Fraction,
  type Key,
  type Layer,
  type MeasureContext,
  type Note,
  type Pitch,
  type Score,
  type SpelledPitch,
  type StaffId,
} from '@tutti/score';
import { refuse } from './refusal';

export const LARGEST_ALTER = 2;
export const MIDDLE_LINE = 4;

/** A moment on a staff. */
export interface Spot {
  readonly context: MeasureContext;
  readonly staff: StaffId;
  readonly onset: Fraction;
}

export const keyAt = ({ context, staff, onset }: Spot): Key => staffStateAt(context, staff, onset).key;

export const checkedPitch = (pitch: Pitch): Pitch =>
  pitch < LOWEST_PITCH || pitch > HIGHEST_PITCH ? refuse('That is beyond the range of pitches.') : pitch;

/** The alteration that a note without an accidental has here: that of the last such note in the measure, or the key's. */
export function alterInForce(spot: Spot, pitch: Pitch): number {
  let latest = { onset: ZERO, alter: alterInKey(pitch, keyAt(spot)) };
  for (const { bar, onsets } of spot.context.bars) {
    bar.elements.forEach((element, index) => {
      const onset = onsets[index] ?? ZERO;
      const isEarlier = compareFractions(onset, spot.onset) < 0 && compareFractions(onset, latest.onset) >= 0;
      if (element.kind !== 'cluster' || !isEarlier) return;
      const note = element.notes.find((each) => each.pitch === pitch && staffOfNote(each, element) === spot.staff);
      if (note) latest = { onset, alter: note.alter };
    });
  }
  return latest.alter;
}

/** Every way to write a sound, from the lowest letter up. */
export function spellingsOf(midiKey: number): SpelledPitch[] {
  const near = Math.round(((midiKey - midiKeyOf({ pitch: 0, alter: 0 })) * 7) / 12);
  return [-2, -1, 0, 1, 2]
    .map((by) => ({ pitch: near + by, alter: midiKey - midiKeyOf({ pitch: near + by, alter: 0 }) }))
    .filter(({ pitch, alter }) => Math.abs(alter) <= LARGEST_ALTER && pitch >= LOWEST_PITCH && pitch <= HIGHEST_PITCH);
}

function cheapest(midiKey: number, cost: (spelled: SpelledPitch) => number): SpelledPitch {
  return spellingsOf(midiKey).sort((a, b) => cost(a) - cost(b))[0] ?? refuse('That is beyond the range of pitches.');
}

/** Places on the line of fifths count from C. This centre gives C major the notes from E flat to G sharp. */
const KEY_CENTRE = 2.5;
const isInKey = ({ pitch, alter }: SpelledPitch, key: Key): boolean => alter === alterInKey(pitch, key);

/** The spelling nearest to the key. */
export function spellInKey(midiKey: number, key: Key): SpelledPitch {
  const centre = (fifthsOf(key) ?? 0) + KEY_CENTRE;
  return cheapest(midiKey, (spelled) => {
    const fifths = SHARP_ORDER.indexOf(stepOf(spelled.pitch)) - 1 + 7 * spelled.alter;
    return isInKey(spelled, key) ? 0 : Math.abs(fifths - centre) + (Math.abs(spelled.alter) > 1 ? 12 : 0);
  });
}

/** A note of the key if there is one, else a natural, else a sharp on the way up and a flat on the way down. */
export const spellStep = (midiKey: number, key: Key, direction: number): SpelledPitch =>
  cheapest(midiKey, (spelled) => (isInKey(spelled, key) ? -1 : Math.abs(spelled.alter - direction / 4)));

/** On a percussion staff a note is only a place, and a one-line staff has only one. */
export function noteOnStaff(score: Score, layer: Layer, spot: Spot, note: Note): Note {
  const { clef } = staffStateAt(spot.context, spot.staff, spot.onset);
  if (clef.sign !== 'percussion') return note;
  const pitch = findStaff(score, spot.staff)?.lines === 1 ? pitchAt(MIDDLE_LINE, clef) : note.pitch;
  return { ...note, pitch, alter: 0, unpitched: true, drum: findInstrumentType(layer.instrument.name)?.drum };
}

import {
  alterInKey,
  fifthsOf,
  findInstrumentType,
  findStaff,
  HIGHEST_PITCH,
  LOWEST_PITCH,
  MIDDLE_POSITION,
  midiKeyOf,
  pitchAt,
  placeAmongFifths,
  staffStateAt,
  type Key,
  type Layer,
  type Note,
  type Pitch,
  type Score,
  type SpelledPitch,
  type StaffPlace,
} from '@tutti/score';
import { asDrumOfPlace, kitAt } from './drums';
import { refuse } from './refusal';

/** In semitones: a double sharp or a double flat. */
export const LARGEST_ALTER = 2;

export const keyAt = ({ context, staff, onset }: StaffPlace): Key => staffStateAt(context, staff, onset).key;

export const checkedPitch = (pitch: Pitch): Pitch =>
  pitch < LOWEST_PITCH || pitch > HIGHEST_PITCH ? refuse('That is beyond the range of pitches.') : pitch;

/** Every way to write a sound, from the lowest letter up. */
export function spellingsOf(midiKey: number): SpelledPitch[] {
  const near = Math.round(((midiKey - midiKeyOf({ pitch: 0, alter: 0 })) * 7) / 12);
  return [-2, -1, 0, 1, 2]
    .map((by) => ({ pitch: near + by, alter: midiKey - midiKeyOf({ pitch: near + by, alter: 0 }) }))
    .filter(({ pitch, alter }) => Math.abs(alter) <= LARGEST_ALTER && pitch >= LOWEST_PITCH && pitch <= HIGHEST_PITCH);
}

/** The spelling with the lowest cost. */
function cheapest(midiKey: number, cost: (spelled: SpelledPitch) => number): SpelledPitch {
  return spellingsOf(midiKey).sort((a, b) => cost(a) - cost(b))[0] ?? refuse('That is beyond the range of pitches.');
}

/** Places on the line of fifths count from C. This centre gives C major the notes from E flat to G sharp. */
const KEY_CENTRE = 2.5;
/** In fifths. It puts a double accidental behind every single one. */
const DOUBLE_ACCIDENTAL_COST = 12;
const isInKey = ({ pitch, alter }: SpelledPitch, key: Key): boolean => alter === alterInKey(pitch, key);

/** The spelling nearest to the key. Unlike `spellMidiKey`, it also takes quarter tones and signatures of one's own. */
export function spellInKey(midiKey: number, key: Key): SpelledPitch {
  const centre = (fifthsOf(key) ?? 0) + KEY_CENTRE;
  return cheapest(midiKey, (spelled) => {
    const fifths = placeAmongFifths(spelled);
    return isInKey(spelled, key)
      ? 0
      : Math.abs(fifths - centre) + (Math.abs(spelled.alter) > 1 ? DOUBLE_ACCIDENTAL_COST : 0);
  });
}

/** A note of the key if there is one, else a natural, else a sharp on the way up and a flat on the way down. */
export const spellStep = (midiKey: number, key: Key, direction: number): SpelledPitch =>
  cheapest(midiKey, (spelled) => (isInKey(spelled, key) ? -1 : Math.abs(spelled.alter - direction / 4)));

/** On a percussion staff a note is the drum of its place, and a one-line staff has only one place. */
export function noteOnStaff(score: Score, layer: Layer, place: StaffPlace, note: Note): Note {
  const { clef } = staffStateAt(place.context, place.staff, place.onset);
  if (clef.sign !== 'percussion') return note;
  const kit = kitAt(score, layer, place);
  if (kit) return asDrumOfPlace({ ...note, alter: 0, unpitched: true }, kit);
  const pitch = findStaff(score, place.staff)?.lines === 1 ? pitchAt(MIDDLE_POSITION, clef) : note.pitch;
  return { ...note, pitch, alter: 0, unpitched: true, drum: findInstrumentType(layer.instrument.name)?.drum };
}

/** A standard key has at most so many sharps or flats. */
export const MOST_FIFTHS = 7;

import {
  checkedPitch,
  gapAt,
  holds,
  isChord,
  keyAt,
  lastBefore,
  noteOnStaff,
  refuse,
  spellInKey,
  type Located,
} from '@tutti/edits';
import {
  alterInForce,
  alterInKey,
  MIDDLE_POSITION,
  nearestPitch,
  pitchAt,
  sameValue,
  staffStateAt,
  STEP_NAMES,
  stepOf,
  strokeOn,
  transposePitch,
  writtenDrum,
  type Cluster,
  type Drum,
  type Note,
  type Pitch,
  type StaffPlace,
} from '@tutti/score';
import { currentCluster, currentNoteOf, currentOf, placeOf, selectedElement, staffOf } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { data, integer, oneOf, withDefault } from '../../table/argument';
import { command, commandWith, ENTERS, REPEATS } from '../../table/command';
import { auditioned } from '../common/audition';
import { editElements } from '../common/edit-elements';
import { addToChord } from '../common/notes';
import { writtenAlter, writtenStep, writtenToShown } from '../common/shown-pitch';
import { enter, entryPointOf, repitchGrace, type EntryPoint } from './enter';
import { addStroke, enterStrokes, kitAtCursor } from './strokes';

const letter = oneOf('Note name', Object.fromEntries(STEP_NAMES.map((name, step) => [name.toLowerCase(), step])));

const HIGHEST_MIDI_KEY = 127;
const midiKeys = data(
  'MIDI keys as they sound, 60 for middle C',
  (given): given is number[] =>
    Array.isArray(given) &&
    given.length > 0 &&
    given.every((key: unknown) => Number.isInteger(key) && Number(key) >= 0 && Number(key) <= HIGHEST_MIDI_KEY),
);

/** A note with the accidental that was chosen for it, or else the one that needs no sign. */
export function noteAt(draft: Draft, place: StaffPlace, pitch: Pitch, id = draft.newId()): Note {
  const usual = keepsMeter(draft)
    ? alterInForce(place.context, place.staff, place.onset, pitch)
    : alterInKey(pitch, keyAt(place));
  const { alter } = draft.input;
  const note = {
    id,
    pitch: checkedPitch(pitch),
    alter: alter === undefined ? usual : writtenAlter(draft, place, pitch, alter),
  };
  return noteOnStaff(draft.score, placeOf(draft).layer, place, note);
}

/** The first note of a cluster needs no id of its own, which keeps the stored form short. */
export const FIRST_NOTE = '0';

const staffPlaceOfCluster = ({ bar, element, onset }: Located): StaffPlace => ({
  context: bar.context,
  staff: element.staff,
  onset,
});

/** The pitch near which a letter lands. */
function referencePitch({ draft, bar, staff, onset, replaced }: EntryPoint): Pitch {
  if (!keepsMeter(draft)) return draft.input.pitch;
  const before = lastBefore(draft.score, { bar, index: replaced?.index ?? gapAt(bar, onset) }, isChord);
  const { clef } = staffStateAt(bar.context, staff, onset);
  const near = [before, replaced].find(
    (at) =>
      at &&
      holds(isChord)(at) &&
      at.element.staff === staff &&
      sameValue(staffStateAt(at.bar.context, staff, at.onset).clef, clef),
  );
  const lowest = near && holds(isChord)(near) ? near.element.notes[0] : undefined;
  return lowest?.pitch ?? pitchAt(MIDDLE_POSITION, clef);
}

/** On a drum set's staff a letter means the drum that has it, in whatever octave the last note was. */
function drumOfLetter(draft: Draft, letter: number): Drum | undefined {
  return kitAtCursor(draft)?.find((drum) => drum.letter === STEP_NAMES[letter]?.toLowerCase());
}

/** Enters a stroke or, if it `adds`, strikes the drum together with the current note. */
export function enterDrum(draft: Draft, drum: Drum, adds: boolean): Draft {
  const current = adds ? currentOf(draft) : undefined;
  if (current && holds(isChord)(current))
    return addStroke(draft, currentCluster(draft), { id: draft.newId(), ...strokeOn(drum) });
  const note = { id: FIRST_NOTE, ...strokeOn(drum) };
  const selected = keepsMeter(draft) ? selectedElement(draft) : undefined;
  if (selected && holds(isChord)(selected) && selected.element.grace) return repitchGrace(draft, selected, note);
  return enterStrokes(entryPointOf(draft), [note]);
}

function insertNote(draft: Draft, letter: number): Draft {
  const drum = drumOfLetter(draft, letter);
  if (drum) return enterDrum(draft, drum, false);
  const selected = keepsMeter(draft) ? selectedElement(draft) : undefined;
  if (selected && holds(isChord)(selected) && selected.element.grace) {
    const pitch = nearestPitch(
      writtenStep(draft, staffPlaceOfCluster(selected), letter),
      selected.element.notes[0]?.pitch ?? 0,
    );
    return repitchGrace(draft, selected, noteAt(draft, staffPlaceOfCluster(selected), pitch, FIRST_NOTE));
  }
  const point = entryPointOf(draft);
  const step = writtenStep(draft, point, letter);
  return enterStrokes(point, [noteAt(draft, point, nearestPitch(step, referencePitch(point)), FIRST_NOTE)]);
}

/** A note on another staff than its cluster's shares the stem across both. */
export function addPitch(draft: Draft, at: Located<Cluster>, pitch: Pitch, staff = at.element.staff): Draft {
  const note = noteAt(draft, { ...staffPlaceOfCluster(at), staff }, pitch);
  return addStroke(draft, at, staff === at.element.staff ? note : { ...note, staff });
}

function addNote(draft: Draft, letter: number): Draft {
  const drum = drumOfLetter(draft, letter);
  if (drum) return enterDrum(draft, drum, true);
  const current = currentOf(draft);
  if (keepsMeter(draft) && !(current && holds(isChord)(current))) return insertNote(draft, letter);
  const at = currentCluster(draft);
  const step = writtenStep(draft, staffPlaceOfCluster(at), letter);
  const top = at.element.notes.at(-1)?.pitch ?? 0;
  if (keepsMeter(draft)) return addPitch(draft, at, top + 1 + stepOf(step - top - 1));
  return addPitch(draft, at, nearestPitch(step, draft.input.pitch), staffOf(draft));
}

function addInterval(draft: Draft, size: number): Draft {
  const at = currentCluster(draft);
  const from = at.element.notes.at(size > 0 ? -1 : 0) ?? refuse('There is no note at the cursor.');
  if (Math.abs(size) < 2) refuse('The smallest interval is a second.');
  const isOctave = Math.abs(size) % 7 === 1;
  const { alter } = transposePitch(from, writtenToShown(draft, staffPlaceOfCluster(at)));
  const input = isOctave ? { ...draft.input, alter: draft.input.alter ?? alter } : draft.input;
  return addPitch({ ...draft, input }, at, from.pitch + size - Math.sign(size));
}

function enterMidiKeys(draft: Draft, keys: readonly number[], adds: boolean): Draft {
  const point = entryPointOf(draft);
  const place = adds ? staffPlaceOfCluster(currentCluster(draft)) : point;
  const { transposition, clef } = staffStateAt(place.context, place.staff, place.onset);
  const notes = keys.map((key): Note => {
    const note = { id: draft.newId(), ...spellInKey(key - transposition.semitones, keyAt(place)) };
    if (clef.sign !== 'percussion') return note;
    const kit = kitAtCursor(draft);
    const stroke = { ...note, ...strokeOn(writtenDrum(key, kit)) };
    return kit ? stroke : { ...noteOnStaff(draft.score, placeOf(draft).layer, place, stroke), drum: key };
  });
  if (!adds) return enterStrokes(point, notes);
  if (clef.sign === 'percussion')
    return notes.reduce((next, note) => addStroke(next, currentCluster(next), note), draft);
  return auditioned(notes.reduce((next, note) => addToChord(next, currentCluster(next), note), draft));
}

function removeCurrentNote(draft: Draft): Draft {
  const at = currentCluster(draft);
  const note = currentNoteOf(draft, at.element) ?? refuse('The cluster has no note.');
  return editElements(draft, [at], (each) => ({ ...each, notes: each.notes.filter((other) => other !== note) }));
}

function toggleInsertMode(draft: Draft): Draft {
  if (!keepsMeter(draft)) refuse("Gsharp's keys always insert.");
  const message = draft.inserts ? 'Notes write over the music again.' : 'Insert mode: notes push what follows along.';
  return say({ ...draft, inserts: !draft.inserts }, message);
}

export const ENTRY_COMMANDS = [
  commandWith(
    'Insert Note',
    'Enters a note in the octave nearest to the last one, with the value of the input state.',
    { letter },
    (draft, { letter }) => insertNote(draft, letter),
    ENTERS,
  ),
  commandWith(
    'Add Note',
    "Adds a note to the current chord: above its top in the standard keymap, nearest to the last note in Gsharp's.",
    { letter },
    (draft, { letter }) => addNote(draft, letter),
    { enters: true },
  ),
  commandWith(
    'Add Interval',
    'Adds a note above the current chord, or below it for a negative interval.',
    { size: withDefault(integer('Interval, 3 for a third', -15, 15), 3) },
    (draft, { size }) => addInterval(draft, size),
  ),
  command('Insert Rest', 'Enters a rest.', (draft) => enter(entryPointOf(draft), undefined), ENTERS),
  command(
    'Insert Empty Cluster',
    'Enters a cluster without notes, which is invisible and takes time.',
    (draft) => enter(entryPointOf(draft), []),
    REPEATS,
  ),
  command(
    'Toggle Insert Mode',
    'Makes notes that are entered, pasted, lengthened or deleted move what follows, or write over it again.',
    toggleInsertMode,
  ),
  command('Remove Current Note', 'Takes the current note out of its cluster.', removeCurrentNote, REPEATS),
  commandWith(
    'Enter Midi Keys',
    'Enters keys as one chord, spelled by the key.',
    { keys: midiKeys },
    (draft, { keys }) => enterMidiKeys(draft, keys, false),
  ),
  commandWith('Add Midi Keys', 'Adds keys to the current chord.', { keys: midiKeys }, (draft, { keys }) =>
    enterMidiKeys(draft, keys, true),
  ),
];

import { alphaTab } from '#alphatab';
import type { model } from '@coderline/alphatab';
import {
  CLEFS,
  keyAtFret,
  pitchAt,
  spellMidiKey,
  writtenDrum,
  type Fretboard,
  type Fretting,
  type Key,
} from '@tutti/score';
import type { ParsedNote } from '../assemble/parsed';
import { storableBend } from '../common/bends';
import type { Warn } from '../common/warnings';
import { integerIn } from '../xml/node';

/** What is in force for a note. */
export interface NoteSetting {
  readonly staff: number;
  readonly key: Key;
  /** From the written pitch to the sounding one. */
  readonly semitones: number;
  /** Absent where the track has no strings. */
  readonly fretboard: Fretboard | undefined;
  readonly showsFrets: boolean;
  readonly warn: Warn;
}

/** A point of a bend counts time in sixtieths of its note, and pitch in quarter tones. */
const BEND_UNITS = { time: 60, semitone: 2 };
const HIGHEST_FRET = 99;
/** The MIDI keys that can be written. */
const KEYS = [12, 127] as const;

/** Version 6 numbers its further ways to hit a drum from 91 on. These are the General MIDI keys that sound for them. */
// prettier-ignore
const FURTHER_DRUMS = [
  38, 46, 51, 51, 55, 52, 49, 57, 56, 56, 56, 56, 56, 60, 60, 61, 61, 64, 64, 63, 54, 54, 54, 43, 49, 49, 69, 70, 70, 70,
  82, 82, 53, 62, 62, 59, 59,
];
const FIRST_FURTHER_DRUM = 91;

function readDrum({ percussionArticulation: id, beat }: model.Note): Pick<ParsedNote, 'pitch' | 'alter'> | undefined {
  const own = beat.voice.bar.staff.track.percussionArticulations[id];
  const drum = integerIn(own?.outputMidiNumber ?? FURTHER_DRUMS[id - FIRST_FURTHER_DRUM] ?? id, 0, 127);
  if (drum === undefined) return undefined;
  const { position, shape } = writtenDrum(drum);
  return { pitch: pitchAt(position, CLEFS.percussion), alter: 0, ...{ unpitched: true, drum, shape } };
}

function frettingOf(note: model.Note, warn: Warn): Fretting {
  const { HarmonicType, VibratoType } = alphaTab().model;
  const { harmonicType, bendPoints } = note;
  if (harmonicType > HarmonicType.Artificial)
    warn('Pinched, tapped and other special harmonics are shown as artificial ones');
  const points = bendPoints?.map(({ offset, value }) => ({
    at: offset / BEND_UNITS.time,
    semitones: value / BEND_UNITS.semitone,
  }));
  return {
    bend: points && storableBend(points),
    harmonic: note.isHarmonic ? (harmonicType === HarmonicType.Natural ? 'natural' : 'artificial') : undefined,
    dead: note.isDead,
    vibrato: note.vibrato !== VibratoType.None || note.beat.vibrato !== VibratoType.None,
  };
}

function readPitched(
  note: model.Note,
  { key, semitones, fretboard, showsFrets, warn }: NoteSetting,
): (Fretting & Pick<ParsedNote, 'pitch' | 'alter'>) | undefined {
  // alphaTab counts strings from the bottom line.
  const string =
    note.isStringed && fretboard && integerIn(fretboard.strings.length + 1 - note.string, 1, fretboard.strings.length);
  const fret = integerIn(note.fret, 0, HIGHEST_FRET) ?? 0;
  const fretted = string && !note.isHarmonic ? keyAtFret(fretboard, { string, fret }) : undefined;
  const written = integerIn((fretted ?? note.realValue) - semitones, ...KEYS);
  if (written === undefined) return undefined;
  // A file chooses between a sharp and a flat as a note that leads up or down would.
  const mode = alphaTab().model.NoteAccidentalMode[note.accidentalMode];
  const spelled = spellMidiKey(written, key, mode === 'ForceSharp' ? 1 : mode === 'ForceFlat' ? -1 : 0);
  return { ...spelled, ...frettingOf(note, warn), ...(string && { string, fret: showsFrets ? fret : undefined }) };
}

export function readNote(note: model.Note, setting: NoteSetting): ParsedNote | undefined {
  const sound = note.beat.voice.bar.staff.isPercussion ? readDrum(note) : readPitched(note, setting);
  if (!sound) return void setting.warn('Notes without a readable pitch are left out');
  return {
    ...sound,
    staff: setting.staff,
    printsAccidental: false,
    parenthesised: note.isGhost,
    tieLeft: note.isTieDestination,
    tieRight: note.isTieOrigin,
  };
}

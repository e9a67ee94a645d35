import {
  C_MAJOR,
  GUITAR_FRETBOARD,
  HIGHEST_PITCH,
  keyAtFret,
  LAST_FRET,
  LOWEST_PITCH,
  midiKeyOf,
  spellMidiKey,
  STRING_TUNINGS,
  type Pitch,
  type SpelledPitch,
} from '@tutti/score';
import type { ParsedNote, ParsedTablature } from '../../assemble/parsed';
import type { Warn } from '../../common/warnings';
import { attribute, child, childrenNamed, integerIn, numberFrom, numberOf, textOf, type XmlNode } from '../../xml/node';
import { MOST_STRINGS } from '../kinds/fretting';
import { alterFrom, stepFrom } from '../read-values';
import { ACCIDENTALS } from '../vocabulary';

const HIGHEST_KEY = 127;
const LOWEST_KEY = 12;

export function pitchFrom(step: string | undefined, octave: number | undefined): Pitch | undefined {
  const degree = stepFrom(step);
  if (degree === undefined || octave === undefined) return undefined;
  return integerIn(7 * octave + degree, LOWEST_PITCH, HIGHEST_PITCH);
}

function pitchOfKey(key: number): SpelledPitch | undefined {
  const nearest = integerIn(Math.round(key), LOWEST_KEY, HIGHEST_KEY);
  if (nearest === undefined) return undefined;
  const { pitch, alter } = spellMidiKey(nearest, C_MAJOR);
  return { pitch, alter: alter + key - nearest };
}

/** What a `<staff-details>` says of a tablature. Without a tuning, it is the usual one for so many lines. */
export function readTablature(details: XmlNode | undefined): ParsedTablature {
  const capo = integerIn(numberOf(details, 'capo'), 1, LAST_FRET);
  const stated = childrenNamed(details, 'staff-tuning')
    .map((node) => ({
      line: numberFrom(attribute(node, 'line')) ?? 0,
      pitch: pitchFrom(textOf(node, 'tuning-step'), numberOf(node, 'tuning-octave')) ?? 0,
      alter: numberOf(node, 'tuning-alter') ?? 0,
    }))
    .sort((a, b) => b.line - a.line)
    .slice(0, MOST_STRINGS)
    .map((each) => Math.max(0, Math.min(HIGHEST_KEY, Math.round(midiKeyOf(each)))));
  const lines = numberOf(details, 'staff-lines');
  const usual = STRING_TUNINGS.find(({ strings }) => strings.length === lines) ?? GUITAR_FRETBOARD;
  const alternate = textOf(details, 'staff-type') === 'alternate';
  return { strings: stated.length > 0 ? stated : usual.strings, capo, alternate };
}

/** For a note of a tablature that has only its string and fret. `semitones` is from its written pitch to its sound. */
export function pitchOfFret(note: XmlNode, board = GUITAR_FRETBOARD, semitones = 0): SpelledPitch | undefined {
  const technical = childrenNamed(note, 'notations').flatMap((each) => childrenNamed(each, 'technical'));
  const [string, fret] = ['string', 'fret'].map((name) =>
    numberOf(
      technical.find((each) => child(each, name)),
      name,
    ),
  );
  const key = string === undefined || fret === undefined ? undefined : keyAtFret(board, { string, fret });
  return key === undefined ? undefined : pitchOfKey(key - semitones);
}

/** A `<pitch>`. One that is altered by more than any accidental says is spelled anew. */
export function readPitch(node: XmlNode, warn: Warn): SpelledPitch | undefined {
  const pitch = pitchFrom(textOf(node, 'step'), numberOf(node, 'octave'));
  const alter = numberOf(node, 'alter') ?? 0;
  if (pitch === undefined) return undefined;
  if (alterFrom(alter) === alter) return { pitch, alter };
  warn('Notes that are altered by more than three semitones were spelled anew');
  return pitchOfKey(midiKeyOf({ pitch, alter }));
}

/** A note's `<accidental>`. A quarter-tone sign is kept even where the note sounds somewhat higher or lower. */
export function readAccidental(node: XmlNode, note: ParsedNote, warn: Warn): void {
  const says = (name: string): boolean => attribute(node, name) === 'yes';
  const [bracket, parentheses, editorial, cautionary] = ['bracket', 'parentheses', 'editorial', 'cautionary'].map(says);
  const display = bracket
    ? 'bracketed'
    : parentheses
      ? 'parenthesised'
      : editorial
        ? 'editorial'
        : cautionary && 'shown';
  const sign = ACCIDENTALS.get(node.text.trim());
  note.printsAccidental = true;
  if (display) note.accidental = display;
  if (sign === note.alter || !node.text.trim()) return;
  if (sign === undefined || Number.isInteger(sign) || Math.abs(sign - note.alter) > 1)
    return warn(
      'Accidentals that Tutti lacks, or that contradict their note, are shown as the one nearest to its pitch',
    );
  // To a millionth of a semitone, which is all that an export holds.
  [note.alter, note.cents] = [sign, Math.round((note.alter - sign) * 1e6) / 1e4];
}

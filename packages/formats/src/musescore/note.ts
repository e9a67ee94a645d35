import {
  C_MAJOR,
  CLEFS,
  HIGHEST_PITCH,
  invertInterval,
  LOWEST_PITCH,
  midiKeyOf,
  MIDDLE_POSITION,
  pitchAt,
  spellMidiKey,
  transposePitch,
  writtenDrum,
  type HeadShape,
  type Interval,
  type Notehead,
  type PitchClass,
  type SpelledPitch,
} from '@tutti/score';
import type { ParsedNote } from '../assemble/parsed';
import type { Warn } from '../common/warnings';
import { attribute, child, childrenNamed, numberOf, textOf, type XmlNode } from '../xml/node';
import { transpositionAt, type Place, type StaffState } from './state';
import { alterOfAccidental, integerOf, isInvisible, isOff, isOn, pitchClassOf } from './values';

/** Version 2 has the place in this list instead of the name. */
// prettier-ignore
const HEADS: readonly (readonly [string, HeadShape?])[] = [
  ['normal'], ['cross', 'x'], ['diamond', 'diamond'], ['triangle-down', 'inverted triangle'], ['mi', 'mi'],
  ['slash', 'slash'], ['xcircle', 'circle-x'], ['do', 'do'], ['re', 're'], ['fa', 'fa'], ['la', 'la'], ['ti', 'ti'],
  ['sol', 'so'], ['altbrevis'], ['plus', 'cross'], ['triangle-up', 'triangle'], ['slashed1', 'slashed'],
  ['slashed2', 'back slashed'], ['withx', 'x'], ['diamond-old', 'diamond'], ['circled', 'circled'],
  ['circled-large', 'circled'], ['large-arrow', 'arrow up'], ['large-diamond', 'diamond'], ['heavy-cross', 'x'],
];

const HEAD_TYPES = new Map<string | undefined, Notehead>([
  ['whole', 'whole'],
  ['half', 'half'],
  ['quarter', 'filled'],
  ['breve', 'breve'],
]);

export const MOST_STRINGS = 12;
/** In positions from the top line. A drum that stands further off takes its usual place. */
const FARTHEST_DRUM = 20;

function shapeOf(name: string | undefined, warn: Warn): HeadShape | undefined {
  if (name === undefined) return undefined;
  const head = HEADS.find(([known], index) => known === name || `${index}` === name);
  if (!head) warn('Noteheads of an unknown shape are shown as ordinary ones');
  return head?.[1];
}

/** A note name in the octave of a MIDI key. Where a file has the two at odds, the name is what its page shows. */
function spelled(name: PitchClass | undefined, key: number): SpelledPitch | undefined {
  if (!name) return undefined;
  const octaves = Math.round((key - midiKeyOf({ pitch: name.step, alter: name.alter })) / 12);
  return { pitch: name.step + 7 * octaves, alter: name.alter };
}

/** A file has the key that sounds and its spelling, and the player's spelling where that differs. */
function writtenPitch(node: XmlNode, key: number, transposition: Interval): SpelledPitch {
  const written = key - transposition.semitones;
  const own = spelled(pitchClassOf(node, 'tpc2'), written);
  const concert = spelled(pitchClassOf(node, 'tpc'), key);
  const pitch = own ?? (concert && transposePitch(concert, invertInterval(transposition)));
  return pitch && Math.abs(pitch.alter) <= 3 ? pitch : spellMidiKey(written, C_MAJOR);
}

function drumNote(node: XmlNode, key: number, { part, index }: StaffState, warn: Warn): Partial<ParsedNote> {
  const drum = part.drums.get(key);
  const topLine = MIDDLE_POSITION + (part.parsed.lines.get(index) ?? 5) - 1;
  const line = isOn(node, 'fixed')
    ? (integerOf(node, 'fixedLine', -FARTHEST_DRUM, FARTHEST_DRUM) ?? 0)
    : integerOf(drum, 'line', -FARTHEST_DRUM, FARTHEST_DRUM);
  const usual = writtenDrum(key);
  const head = textOf(drum, 'head');
  const shape = drum && head !== 'custom' ? shapeOf(head, warn) : usual.shape;
  const pitch = pitchAt(line === undefined ? usual.position : topLine - line, CLEFS.percussion);
  return { pitch, alter: 0, unpitched: true, drum: key, ...(shape && { shape }) };
}

function readAccidental(node: XmlNode, note: ParsedNote, warn: Warn): void {
  if (isInvisible(node) || note.unpitched) return;
  const alter = alterOfAccidental(textOf(node, 'subtype'));
  const brackets = (['parenthesised', 'bracketed'] as const)[Number(textOf(node, 'bracket')) - 1];
  note.printsAccidental = true;
  if (brackets) note.accidental = brackets;
  if (alter === undefined) warn('Accidentals other than those of semitones and quarter tones are left out');
  // A quarter tone is in the accidental alone.
  else if (!Number.isInteger(alter)) note.alter = alter;
}

export const isParenthesis = (node: XmlNode): boolean =>
  node.name === 'Parenthesis' || (node.name === 'Symbol' && /^noteheadParenthesis/.test(textOf(node, 'name') ?? ''));

const isColoured = (node: XmlNode): boolean =>
  ['r', 'g', 'b'].some((channel) => (attribute(child(node, 'color'), channel) ?? '0') !== '0');

/** MuseScore's keys start an octave below the lowest pitch of the model. */
function moveIntoRange(note: ParsedNote, warn: Warn): void {
  const { pitch } = note;
  while (note.pitch < LOWEST_PITCH) note.pitch += 7;
  while (note.pitch > HIGHEST_PITCH) note.pitch -= 7;
  if (note.pitch !== pitch) warn('Notes beyond the range of any instrument were moved into it by octaves');
}

/** A `<Note>` without its ties and marks. `staff` is the one that it is drawn on. */
export function readNote(node: XmlNode, place: Place, staff: number, warn: Warn): ParsedNote | undefined {
  const key = integerOf(node, 'pitch', 0, 127);
  if (key === undefined) return void warn('Notes without a readable pitch are left out');
  const note: ParsedNote = { pitch: 0, alter: 0, staff, printsAccidental: false };
  if (place.staff.unpitched) Object.assign(note, drumNote(node, key, place.staff, warn));
  else Object.assign(note, writtenPitch(node, key, transpositionAt(place.staff.part, place)));
  moveIntoRange(note, warn);
  for (const accidental of childrenNamed(node, 'Accidental')) readAccidental(accidental, note, warn);
  const shape = shapeOf(textOf(node, 'head'), warn);
  const notehead = HEAD_TYPES.get(textOf(node, 'headType'));
  const string = integerOf(node, 'string', 0, MOST_STRINGS - 1);
  if (shape) note.shape = shape;
  if (notehead) note.notehead = notehead;
  if (string !== undefined) note.string = string + 1;
  if (isOn(node, 'dead')) note.dead = true;
  if (isInvisible(node)) note.hidden = true;
  if (isOff(node, 'play')) note.silent = true;
  if (child(node, 'parentheses') || node.children.some(isParenthesis)) note.parenthesised = true;
  if (isColoured(node)) warn('Coloured notes are shown in black');
  if (numberOf(node, 'tuning')) warn('The fine tuning of single notes is left out');
  return note;
}

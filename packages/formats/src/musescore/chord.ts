import {
  lengthOf,
  MAX_DOTS,
  NOTE_VALUES,
  QUARTER,
  sameFraction,
  sameValue,
  times,
  valuesFor,
  ZERO,
  type Fraction,
  type NoteValue,
} from '@tutti/score';
import { blankEvent, type ParsedEvent, type ParsedMark, type ParsedNote } from '../assemble/parsed';
import { checkLimit } from '../common/limits';
import { appended } from '../common/lists';
import type { Warn } from '../common/warnings';
import { child, childrenNamed, textOf, type XmlNode } from '../xml/node';
import { readBend } from './bends';
import { readSlash } from './charts';
import { placed, readArpeggio, readChordLine, readFingering, readLyric, readSigns, readTremolo } from './marks';
import { isParenthesis, readNote } from './note';
import type { SpannerList } from './spanners';
import { voiceName, type Place } from './state';
import { directionOf, fractionOf, integerOf, isInvisible, isItem, isOn, leftOut } from './values';
import { readWords } from './words';

/** From the longest down, as `NOTE_VALUES` has them after the maxima. */
const VALUE_NAMES = 'long breve whole half quarter eighth 16th 32nd 64th 128th 256th 512th 1024th'.split(' ');
const PLAIN_VALUES = NOTE_VALUES.filter(({ dots }) => dots === 0).slice(1);

/** Parts of a chord or a note that are read elsewhere, or only concern its look. */
// prettier-ignore
const WITHOUT_MARK: ReadonlySet<string> = new Set([
  'Note', 'Accidental', 'Tuplet', 'Beam', 'BeamMode', 'Stem', 'StemDirection', 'StemSlash', 'Hook', 'NoteDot', 'Events',
]);

const isGraceTag = ({ name }: XmlNode): boolean => /^(acciaccatura|appoggiatura|grace\d)/.test(name);

/** Such a grace note follows its main note, though the file has it before. */
export const isGraceAfter = (node: XmlNode): boolean =>
  node.children.some((each) => isGraceTag(each) && each.name.endsWith('after'));

/** The written value, and the length outside any tuplet. `whole` is that of a rest for the whole measure. */
function readValue(node: XmlNode, whole: Fraction, warn: Warn): { value: NoteValue; length: Fraction } {
  const name = textOf(node, 'durationType') ?? '';
  const plain = PLAIN_VALUES[VALUE_NAMES.indexOf(name)];
  const dots = integerOf(node, 'dots', 1, MAX_DOTS);
  const value = plain && dots ? { ...plain, dots } : plain;
  const stated = node.name === 'Chord' ? undefined : fractionOf(node, 'duration');
  if (!value && !stated && name !== 'measure') warn('Notes and rests without a readable value became quarters');
  const length = stated && stated.n > 0 ? stated : name === 'measure' ? whole : lengthOf(value ?? QUARTER);
  return { value: value ?? valuesFor(length)[0] ?? QUARTER, length };
}

export interface ChordContext {
  readonly place: Place;
  readonly spanners: SpannerList;
  readonly version: number;
  readonly warn: Warn;
}

function marksOf(node: XmlNode, { version, warn }: ChordContext): ParsedMark[] {
  switch (node.name) {
    case 'Articulation':
    case 'Ornament':
      if (child(node, 'Accidental')) warn('The accidentals of ornaments are left out');
      return readSigns(node, textOf(node, 'subtype') ?? node.name, version, warn);
    case 'Symbol':
      return readSigns(node, textOf(node, 'name') ?? node.name, version, warn);
    case 'Arpeggio':
      return [readArpeggio(node)];
    case 'ChordLine':
      return [readChordLine(node)];
    case 'Tremolo':
    case 'TremoloSingleChord':
    case 'TremoloTwoChord':
      return [readTremolo(node)];
    case 'Fingering':
      return readFingering(node, warn);
    case 'Text': {
      const words = readWords(node, warn);
      return words ? [placed({ kind: 'text', ...words }, node)] : [];
    }
    default:
      warn(leftOut(node.name));
      return [];
  }
}

/** Takes what hangs on a chord, a rest or one note of a chord. */
function readAttached(node: XmlNode, event: ParsedEvent, note: ParsedNote | undefined, context: ChordContext): void {
  const { place, spanners, warn } = context;
  for (const each of node.children) {
    if (WITHOUT_MARK.has(each.name) || spanners.take(each, { ...place, event, note })) continue;
    if (!isItem(each) || isParenthesis(each)) continue;
    if (each.name === 'Lyrics') event.lyrics = appended(event.lyrics, ...readLyric(each, warn));
    else if (note && each.name === 'Bend') note.bend = readBend(each);
    else if (note && each.name === 'LaissezVib') note.tieRight = true;
    else if (note && each.name === 'PartialTie')
      note[textOf(each, 'isOutgoing') === '0' || child(each, 'incoming') ? 'tieLeft' : 'tieRight'] = true;
    else {
      const isNew = (mark: ParsedMark): boolean =>
        mark.kind === 'fingering' || !event.marks.some((other) => sameValue(other, mark));
      event.marks = appended(event.marks, ...marksOf(each, context).filter(isNew));
    }
    checkLimit('symbolsInMeasure', event.marks.length + event.lyrics.length);
  }
}

function readNotes(node: XmlNode, event: ParsedEvent, context: ChordContext): void {
  const nodes = childrenNamed(node, 'Note');
  checkLimit('symbolsInMeasure', nodes.length);
  for (const each of nodes) {
    const note = readNote(each, context.place, event.staff, context.warn);
    if (!note) continue;
    if (note.notehead === event.value.notehead) delete note.notehead;
    // Before version 4, a ghost note was what is now a dead one.
    if (isOn(each, 'ghost')) note[context.version < 4 ? 'dead' : 'parenthesised'] = true;
    if (note.dead && note.shape === 'x') delete note.shape;
    event.notes.push(note);
    readAttached(each, event, note, context);
  }
  if (event.notes.length === 0) return;
  event.hidden = event.notes.every(({ hidden }) => hidden);
  event.cue ||= nodes.every((each) => isOn(each, 'small'));
  readSlash(node, event);
}

/** A `<Chord>` or a `<Rest>`, with the length that it has outside any tuplet. */
export function readEvent(node: XmlNode, measureLength: Fraction, context: ChordContext): ParsedEvent {
  const { place, warn } = context;
  const { index, part, tablature, time } = place.staff;
  const { value, length } = readValue(node, times(measureLength, time.speed), warn);
  const move = integerOf(node, 'staffMove', -index, part.parsed.staves - index - 1);
  const staff = index + (move ?? integerOf(node, 'move', -index, part.parsed.staves - index - 1) ?? 0);
  const grace = node.name === 'Chord' ? node.children.find(isGraceTag)?.name : undefined;
  const event = blankEvent(place.onset, grace ? ZERO : length, value, staff);
  event.voice = voiceName(place);
  event.hidden = isInvisible(node);
  event.cue = isOn(node, 'small');
  event.stem = tablature ? 'auto' : (directionOf(node, 'StemDirection') ?? 'auto');
  readNotes(node, event, context);
  event.isRest = event.notes.length === 0;
  event.stemless = !tablature && !event.hidden && (isOn(node, 'noStem') || isInvisible(child(node, 'Stem')));
  event.fillsMeasure = event.isRest && textOf(node, 'durationType') === 'measure';
  if (grace) [event.grace, event.cue] = [grace === 'acciaccatura' ? grace : 'appoggiatura', false];
  readAttached(node, event, undefined, context);
  return event;
}

/** Whether the file gives an event a length that its value does not have. */
export const isStretched = ({ length, value, grace, fillsMeasure }: ParsedEvent): boolean =>
  !grace && !fillsMeasure && !sameFraction(length, lengthOf(value));

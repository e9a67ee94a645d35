import { HEAD_SHAPES, HIGHEST_PITCH, LOWEST_PITCH, type Pitch } from '@tutti/score';
import { blankEvent, type Beams, type ParsedEvent, type ParsedLyric, type ParsedNote } from '../../assemble/parsed';
import { appended } from '../../common/lists';
import type { Mutable } from '../../common/mutable';
import type { Warn } from '../../common/warnings';
import {
  attribute,
  child,
  childrenNamed,
  integerIn,
  markRead,
  numberFrom,
  numberOf,
  oneOf,
  textOf,
  type XmlNode,
} from '../../xml/node';
import { shiftOf, withShift } from '../positions';
import { isHidden, staffFrom } from '../read-values';
import { lowestStaffLine, MIDDLE_LINE_OF_TREBLE } from '../vocabulary';
import { linesOf, type PartState } from './part-state';
import { pitchFrom, pitchOfFret, readAccidental, readPitch } from './pitch';
import type { Timed } from './timing';

/** Where a rest or a drum note stands, as the pitch that would stand there on five lines. */
function displayPitch(node: XmlNode | undefined, lines: number): Pitch | undefined {
  const pitch = pitchFrom(textOf(node, 'display-step'), numberOf(node, 'display-octave'));
  return pitch === undefined ? undefined : integerIn(pitch + lowestStaffLine(lines), LOWEST_PITCH, HIGHEST_PITCH);
}

const isColoured = (node: XmlNode | undefined): boolean =>
  !/^#(FF)?000000$/i.test(attribute(node, 'color') ?? '#000000');

function readHead(node: XmlNode, note: ParsedNote, { value }: Timed, warn: Warn): void {
  const name = node.text.trim();
  const shape = oneOf(name, HEAD_SHAPES);
  if (shape) note.shape = shape;
  else if (name && name !== 'normal') warn('Noteheads of an unknown shape are shown as ordinary ones');
  if (attribute(node, 'parentheses') === 'yes') note.parenthesised = true;
  const filled = attribute(node, 'filled');
  if (filled === 'yes' && value.notehead !== 'filled') note.notehead = 'filled';
  if (filled === 'no' && value.notehead === 'filled') note.notehead = 'half';
}

/** `<tie>` is the sound and `<tied>` the curve. Files have either or both. */
function readTie(node: XmlNode, note: ParsedNote): void {
  const type = attribute(node, 'type');
  if (type === 'stop') note.tieLeft = true;
  if (type === 'start' || type === 'let-ring') note.tieRight = true;
}

/** In Tutti's own files, a reshaped tie's start is followed by its middle and its end. */
function readTieCurve(node: XmlNode, note: ParsedNote): void {
  const tied = childrenNamed(node, 'notations').flatMap((each) => childrenNamed(each, 'tied'));
  const [start, arch, end] = tied.filter((each) => attribute(each, 'type') !== 'stop').map(shiftOf);
  if (start ?? arch ?? end) note.tieCurve = { ...(start && { start }), ...(end && { end }), ...(arch && { arch }) };
}

function readSound(node: XmlNode, staff: number, part: PartState, warn: Warn): ParsedNote | undefined {
  const unpitched = child(node, 'unpitched');
  if (unpitched) {
    const { drums } = part.header;
    const drum = drums.get(attribute(child(node, 'instrument'), 'id') ?? '') ?? drums.values().next().value;
    const pitch = displayPitch(unpitched, linesOf(part, staff)) ?? MIDDLE_LINE_OF_TREBLE;
    return { pitch, alter: 0, staff, printsAccidental: false, unpitched: true, ...(drum !== undefined && { drum }) };
  }
  const written = child(node, 'pitch');
  const spelled = written
    ? readPitch(written, warn)
    : pitchOfFret(node, part.tablatures?.get(staff), part.transposition?.semitones);
  return spelled && { pitch: spelled.pitch, alter: spelled.alter, staff, printsAccidental: false };
}

/** A cue is silent, and so is a note without velocity. Any other velocity stays unread, and is reported. */
const isMuted = (node: XmlNode): boolean =>
  child(node, 'cue') !== undefined ||
  (numberFrom(node.attributes.dynamics) === 0 && attribute(node, 'dynamics') !== undefined);

function readNote(timed: Timed, staff: number, part: PartState, warn: Warn): ParsedNote | undefined {
  const note = readSound(timed.node, staff, part, warn);
  if (!note) {
    warn('Notes without a readable pitch became rests');
    return undefined;
  }
  if (isHidden(timed.node)) note.hidden = true;
  if (isMuted(timed.node)) note.silent = true;
  for (const each of timed.node.children) {
    if (each.name === 'tie') readTie(markRead(each), note);
    else if (each.name === 'notehead') readHead(markRead(each), note, timed, warn);
    else if (each.name === 'notations') childrenNamed(each, 'tied').forEach((tied) => readTie(tied, note));
    else if (each.name === 'accidental') readAccidental(markRead(each), note, warn);
  }
  if (part.isOwnFile && note.tieRight) readTieCurve(timed.node, note);
  return note;
}

function readBeams(node: XmlNode): Beams | undefined {
  let beams: Mutable<Beams> | undefined;
  for (const beam of childrenNamed(node, 'beam')) {
    const role = beam.text.trim();
    beams ??= { left: 0, right: 0, hook: undefined };
    if (role === 'continue' || role === 'end') beams.left++;
    if (role === 'continue' || role === 'begin') beams.right++;
    const fan = attribute(beam, 'fan');
    if (role === 'begin' && (fan === 'accel' || fan === 'rit')) beams.feather = fan === 'accel' ? 'faster' : 'slower';
    if (role.endsWith('hook')) beams.hook ??= role === 'forward hook' ? 'right' : 'left';
  }
  return beams;
}

function readLyric(node: XmlNode, { isOwnFile }: PartState): ParsedLyric[] {
  const [extend, hidden] = [child(node, 'extend'), isHidden(node)];
  const pieces = node.children.filter(({ name }) => name === 'text' || name === 'elision').map(markRead);
  const text = pieces.map((piece) => (piece.name === 'text' ? piece.text.trim().replace(/\s+/g, ' ') : '‿')).join('');
  if (!text) return [];
  const syllabic = childrenNamed(node, 'syllabic').at(-1)?.text.trim();
  const lyric = {
    verse: attribute(node, 'number') ?? attribute(node, 'name') ?? '1',
    text,
    hidden,
    ...(attribute(child(node, 'text'), 'font-style') === 'italic' && { italic: true }),
    ...((syllabic === 'begin' || syllabic === 'middle') && { hyphen: true }),
    ...(extend && attribute(extend, 'type') !== 'stop' && { extender: true }),
  };
  return [isOwnFile ? withShift(lyric, shiftOf(node)) : lyric];
}

/** A `<note>` as an event of its own, without its `<notations>`. */
export function readEvent(timed: Timed, part: PartState, warn: Warn): ParsedEvent {
  const { node } = timed;
  const staff = staffFrom(textOf(node, 'staff')) ?? 0;
  part.staves = Math.max(part.staves, staff + 1);
  const event = blankEvent(timed.onset, timed.length, timed.value, staff);
  const rest = child(node, 'rest');
  const grace = child(node, 'grace');
  const type = child(node, 'type');
  const stem = textOf(node, 'stem');
  const note = rest ? undefined : readNote(timed, staff, part, warn);
  event.ratio = timed.ratio;
  event.voice = textOf(node, 'voice') ?? '';
  event.isRest = !note;
  event.beams = readBeams(node);
  event.hidden = isHidden(node);
  event.stemless = stem === 'none' && !part.tablatures?.has(staff);
  if (isColoured(node) || isColoured(child(node, 'notehead'))) warn('Coloured notes are shown in black');
  if (note) event.notes = [note];
  if (stem === 'up' || stem === 'down') event.stem = stem;
  if (rest) event.restPitch = displayPitch(rest, linesOf(part, staff));
  const wholeBar = attribute(rest, 'measure') === 'yes';
  if (rest && !grace) event.fillsMeasure = wholeBar || !type || type.text.trim() === 'whole';
  if (grace) event.grace = attribute(grace, 'slash') === 'yes' ? 'acciaccatura' : 'appoggiatura';
  const size = attribute(type, 'size') ?? (child(node, 'cue') ? 'cue' : 'full');
  event.cue = !grace && size === 'cue';
  for (const lyric of childrenNamed(node, 'lyric')) event.lyrics = appended(event.lyrics, ...readLyric(lyric, part));
  return event;
}

import {
  C_MAJOR,
  CLEFS,
  gcd,
  keyOfFifths,
  METER_SYMBOLS,
  meterLength,
  sameValue,
  type Clef,
  type Fraction,
  type Interval,
  type Key,
  type Meter,
  type MeterTerm,
} from '@tutti/score';
import { clefForStrings } from '../../assemble/building';
import { FREE_TIME, type Change, type ParsedChange } from '../../assemble/parsed';
import { checkLimit } from '../../common/limits';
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
import { alterFrom, isHidden, staffFrom, stepFrom } from '../read-values';
import { CLEF_NAMES, lowestStaffLine, nameOf } from '../vocabulary';
import { linesOf, type PartState } from './part-state';
import { readTablature } from './pitch';

/** Seven double sharps or flats. */
const MOST_FIFTHS = 14;
/** Three digits. A time signature with more makes no sense. */
const MOST_BEATS = 999;
/** A 1024th note, the shortest value that there is. */
const SHORTEST_UNIT = 1024;
/** Of an additive meter such as 3+2+3. */
const MOST_TERMS = 16;
/** Of a staff. More is taken for damage. */
const MOST_LINES = 11;

function readClef(node: XmlNode, lines: number, warn: Warn): Clef {
  const name = textOf(node, 'sign');
  const sign = nameOf(CLEF_NAMES, name) ?? nameOf(CLEF_NAMES, name?.toUpperCase());
  if (!sign) warn('Clefs of an unknown kind are shown as treble clefs');
  const line = integerIn(numberOf(node, 'line'), 1, MOST_LINES);
  const octave = integerIn(numberOf(node, 'clef-octave-change'), -3, 3) ?? 0;
  if (sign === 'percussion') return CLEFS.percussion;
  if (sign === 'none') return { sign, line: 4, octave: 0 };
  const usual = CLEFS[sign === 'bass' || sign === 'c' ? sign : 'treble'];
  return { ...usual, octave, ...(line && { line: Math.max(0, Math.min(8, 2 * (line - 1) + lowestStaffLine(lines))) }) };
}

const isTablature = (node: XmlNode): boolean =>
  node.name === 'clef' && textOf(node, 'sign')?.toUpperCase() === CLEF_NAMES.tab;

/** A staff is a tablature if it has that clef in its first measure. It has one tuning throughout. */
function readTablatures(node: XmlNode, part: PartState, warn: Warn): void {
  const staffOf = (each: XmlNode): number => staffFrom(attribute(each, 'number')) ?? 0;
  const details = childrenNamed(node, 'staff-details');
  for (const clef of childrenNamed(node, 'clef').filter(isTablature)) {
    clef.children.forEach(markRead);
    if (part.tablatures?.has(staffOf(clef))) continue;
    if (part.measures.length > 0) warn('A staff that turns into a tablature keeps its notes');
    else
      (part.tablatures ??= new Map()).set(
        staffOf(clef),
        readTablature(details.find((each) => staffOf(each) === staffOf(clef))),
      );
  }
  for (const each of details) {
    const known = part.tablatures?.get(staffOf(each));
    if (!known || !(child(each, 'staff-tuning') ?? child(each, 'capo'))) continue;
    const stated = readTablature(each);
    if (part.measures.length === 0) part.tablatures?.set(staffOf(each), stated);
    else if (!sameValue([stated.strings, stated.capo], [known.strings, known.capo]))
      warn('Changes of tuning or capo inside a piece are left out');
  }
}

function readKey(node: XmlNode): Key {
  const mode = /^[\p{L} -]{1,30}$/u.exec(textOf(node, 'mode') ?? '')?.[0];
  const fifths = integerIn(numberOf(node, 'fifths'), -MOST_FIFTHS, MOST_FIFTHS);
  if (fifths !== undefined) return { ...keyOfFifths(fifths), ...(mode && mode !== 'none' && { mode }) };
  const alters = [...C_MAJOR.alters];
  const amounts = childrenNamed(node, 'key-alter');
  childrenNamed(node, 'key-step').forEach(({ text }, index) => {
    const step = stepFrom(text);
    if (step !== undefined) alters[step] = alterFrom(numberFrom(amounts[index]?.text));
  });
  return { alters };
}

function readTerms(node: XmlNode): MeterTerm[] | undefined {
  const units = childrenNamed(node, 'beat-type');
  const terms = childrenNamed(node, 'beats').map(({ text }, index) => ({
    beats: text.split('+').map((count) => integerIn(numberFrom(count), 1, MOST_BEATS) ?? 0),
    unit: integerIn(numberFrom(units[index]?.text), 1, SHORTEST_UNIT) ?? 0,
  }));
  return terms.length > 0 && terms.every(({ beats, unit }) => unit && !beats.includes(0)) ? terms : undefined;
}

/** The meter of a `<time>`, or nothing for free time and for one that makes no sense. */
function readMeter(node: XmlNode): Meter | undefined {
  const terms = readTerms(node);
  if (!terms) return undefined;
  const unit = terms.reduce((common, term) => Math.min(2 ** 20, (common * term.unit) / gcd(common, term.unit)), 1);
  const counts = terms.flatMap((term) => term.beats.map((count) => (count * unit) / term.unit));
  const beats = counts.reduce((sum, count) => sum + count);
  if (beats > MOST_BEATS || unit > SHORTEST_UNIT || counts.length > MOST_TERMS) return undefined;
  const stated = oneOf(attribute(node, 'symbol'), METER_SYMBOLS);
  const symbol = isHidden(node) ? 'hidden' : stated;
  return { beats, unit, ...(symbol && { symbol }), ...(counts.length > 1 && { terms }) };
}

/** The length that a `<time>` gives to measures, or nothing for free time. */
export function lengthOfTime(node: XmlNode): Fraction | undefined {
  const meter = readMeter(node);
  return meter && meterLength(meter);
}

function readTransposition(node: XmlNode): Interval {
  const octaves = integerIn(numberOf(node, 'octave-change'), -3, 3) ?? 0;
  const semitones = integerIn(numberOf(node, 'chromatic'), -30, 30) ?? 0;
  const nearest = Math.round((semitones * 7) / 12);
  const steps = integerIn(numberOf(node, 'diatonic'), nearest - 1, nearest + 1) ?? nearest;
  return { steps: steps + 7 * octaves + 0, semitones: semitones + 12 * octaves };
}

/** In per cent. A staff under this size is small. */
const SMALL_STAFF = 90;

function readStaffSize(node: XmlNode, staff: number, part: PartState): void {
  const type = textOf(node, 'staff-type');
  const small = type === 'cue' || (numberOf(node, 'staff-size') ?? 100) < SMALL_STAFF;
  if (small || type === 'ossia') (part.sizes ??= new Map()).set(staff, type === 'ossia' ? 'ossia' : 'small');
}

/** Returns the staff, if its number of lines changes here. */
function readStaffDetails(node: XmlNode, part: PartState, warn: Warn): number[] {
  const lines = integerIn(numberOf(node, 'staff-lines'), 0, MOST_LINES);
  const staff = staffFrom(attribute(node, 'number')) ?? 0;
  if (isHidden(node)) part.hidesStaves = true;
  readStaffSize(node, staff, part);
  if (lines === undefined || part.tablatures?.has(staff) || lines === linesOf(part, staff)) return [];
  if (part.measures.length === 0 && !part.lines.has(staff)) part.lines.set(staff, lines);
  else if (lines > 5) warn('Changes to more than five staff lines are left out');
  else {
    part.changedLines.set(staff, lines);
    return [staff];
  }
  return [];
}

/** A change in the number of lines rides on a clef: the staff's new one, or else its old one again. */
function withNewLines(
  changes: ParsedChange[],
  staves: readonly number[],
  onset: Fraction,
  part: PartState,
): ParsedChange[] {
  for (const { change, staff = 0 } of changes) if (change.kind === 'clef') part.clefs.set(staff, change.clef);
  return [
    ...changes.filter(({ change, staff = 0 }) => change.kind !== 'clef' || !staves.includes(staff)),
    ...staves.map((staff): ParsedChange => {
      const clef = { ...(part.clefs.get(staff) ?? CLEFS.treble), lines: linesOf(part, staff) };
      return { onset, staff, change: { kind: 'clef', clef } };
    }),
  ];
}

function readChange(node: XmlNode, lines: number, warn: Warn): Change | undefined {
  switch (node.name) {
    case 'clef':
      return { kind: 'clef', clef: readClef(node, lines, warn) };
    case 'key':
      return { kind: 'key', key: readKey(node) };
    case 'part-symbol':
      if (node.text.trim() === 'brace') markRead(node);
      break;
    case 'transpose':
      return { kind: 'transposition', transposition: readTransposition(node) };
    case 'time': {
      const meter = readMeter(node);
      if (!meter && !child(node, 'senza-misura')) warn('Time signatures that make no sense are left out');
      return { kind: 'meter', meter: meter ?? FREE_TIME };
    }
    case 'measure-style':
      // A style is reported where it starts.
      for (const style of markRead(node).children) if (attribute(style, 'type') === 'stop') markRead(style);
  }
  return undefined;
}

function readForPart(node: XmlNode, onset: Fraction, { partTranspositions, measures }: PartState): void {
  const transpose = child(node, 'part-transpose');
  if (!transpose) return;
  const change = { onset, staff: staffFrom(attribute(node, 'number')), forPart: readTransposition(transpose) };
  if (!partTranspositions.get(measures.length)?.push(change)) partTranspositions.set(measures.length, [change]);
}

/** The clefs, keys, meters and transpositions of an `<attributes>`. What it says of the staves goes into `part`. */
export function readAttributes(node: XmlNode, onset: Fraction, part: PartState, warn: Warn): ParsedChange[] {
  part.staves = Math.max(part.staves, integerIn(numberOf(node, 'staves'), 1, Infinity) ?? 1);
  checkLimit('staves', part.staves);
  readTablatures(node, part, warn);
  const relined = childrenNamed(node, 'staff-details').flatMap((details) => readStaffDetails(details, part, warn));
  for (const each of childrenNamed(node, 'measure-style')) part.styles.read(each, part.staves);
  for (const each of childrenNamed(node, 'for-part')) readForPart(each, onset, part);
  const changes = node.children.flatMap((each): ParsedChange[] => {
    const staff = staffFrom(attribute(each, 'number')) ?? (each.name === 'clef' ? 0 : undefined);
    const strings = isTablature(each) && (part.tablatures?.get(staff ?? 0)?.strings ?? []);
    if (strings) return [{ onset, staff, change: { kind: 'clef', clef: clefForStrings(strings) } }];
    const change = readChange(each, linesOf(part, staff ?? 0), warn);
    if (each.name === 'time') [part.meterLength, part.meterSource] = [lengthOfTime(each), undefined];
    if (change?.kind === 'transposition') part.transposition = change.transposition;
    if (change) markRead(each);
    return change ? [{ onset, staff, change }] : [];
  });
  return withNewLines(changes, relined, onset, part);
}

import {
  CLEFS,
  FOUR_FOUR,
  fraction,
  GUITAR_FRETBOARD,
  meterLength,
  type Clef,
  type Instrument,
  type Interval,
  type PartGroup,
} from '@tutti/score';
import { clefForStrings } from '../assemble/building';
import type { ParsedPart } from '../assemble/parsed';
import { checkLimit } from '../common/limits';
import type { Warn } from '../common/warnings';
import { attribute, child, childrenNamed, integerIn, numberFrom, textOf, type XmlNode } from '../xml/node';
import { MOST_STRINGS } from './note';
import { clefNamed } from './signatures';
import type { PartState, StaffState } from './state';
import { wordsOf } from './text';
import { integerOf, isOff } from './values';

const MOST_LINES = 11;
/** In semitones: four octaves. */
const WIDEST_TRANSPOSITION = 48;

export function readTransposition(instrument: XmlNode | undefined): Interval {
  const semitones = integerOf(instrument, 'transposeChromatic', -WIDEST_TRANSPOSITION, WIDEST_TRANSPOSITION) ?? 0;
  const nearest = Math.round((semitones * 7) / 12) + 0;
  return { steps: integerOf(instrument, 'transposeDiatonic', nearest - 1, nearest + 1) ?? nearest, semitones };
}

function programOf(instrument: XmlNode | undefined): number | undefined {
  return integerIn(numberFrom(attribute(child(child(instrument, 'Channel'), 'program'), 'value')), 0, 127);
}

const nameOf = (instrument: XmlNode | undefined, which: 'longName' | 'shortName', warn: Warn): string =>
  wordsOf(child(instrument, 'InstrumentLabel') ?? instrument, warn, which).replaceAll('\n', ' ');

/** The sound that a player changes to. */
export const readInstrument = (node: XmlNode, warn: Warn): Instrument => ({
  name: (textOf(node, 'trackName') ?? nameOf(node, 'longName', warn)).slice(0, 80),
  program: programOf(node) ?? 0,
});

function openingClef(node: XmlNode, index: number, instrument: XmlNode | undefined, part: PartState, warn: Warn): Clef {
  const group = attribute(child(node, 'StaffType'), 'group');
  if (group === 'tablature') return clefForStrings(part.strings);
  const usual = ['transposingClef', 'clef']
    .flatMap((name) => childrenNamed(instrument, name))
    .find((clef) => (attribute(clef, 'staff') ?? '1') === `${index + 1}`);
  // The instrument's clefs are only for a drum staff here: other staves state theirs, unless it is the treble clef.
  const name =
    textOf(node, 'defaultTransposingClef') ??
    textOf(node, 'defaultClef') ??
    (group === 'percussion' ? (usual?.text.trim() ?? 'PERC') : undefined);
  return name ? clefNamed(name, part.strings, warn) : CLEFS.treble;
}

const isTablature = (staff: XmlNode): boolean => attribute(child(staff, 'StaffType'), 'group') === 'tablature';

/** A file lists the strings from the last to the first, as they are written: before the instrument's transposition. */
function addTablature({ parsed, strings: listed, transpositions }: PartState, index: number, under: boolean): void {
  const semitones = transpositions[0]?.transposition.semitones ?? 0;
  const keys = listed.flatMap((key) => integerIn(key + semitones, 0, 127) ?? []).slice(0, MOST_STRINGS);
  (parsed.tablatures ??= new Map()).set(index, {
    strings: keys.length > 0 ? keys.reverse() : GUITAR_FRETBOARD.strings,
    under,
  });
}

/** The staff above in its part whose music a staff shows a second time, as a tablature often does. */
function mirrored(node: XmlNode, above: readonly XmlNode[]): XmlNode | undefined {
  const link = textOf(node, 'linkedTo');
  return link === undefined
    ? undefined
    : above.find((other) => link === attribute(other, 'id') || link === textOf(other, 'eid'));
}

function blankPart(node: XmlNode, id: string, warn: Warn): PartState {
  const instrument = child(node, 'Instrument');
  const drums = new Map(childrenNamed(instrument, 'Drum').map((drum) => [Number(attribute(drum, 'pitch')), drum]));
  const name = nameOf(instrument, 'longName', warn);
  const parsed: ParsedPart = {
    id,
    header: {
      name: name || (textOf(node, 'trackName') ?? ''),
      abbreviation: nameOf(instrument, 'shortName', warn),
      unlabelled: !name,
      instrumentName: textOf(instrument, 'trackName'),
      program: programOf(instrument),
      sound: textOf(instrument, 'instrumentId'),
      drums: new Map([...drums.keys()].map((key) => [`${key}`, key])),
    },
    measures: [],
    staves: 0,
    lines: new Map(),
    hidesStaves: false,
  };
  return {
    parsed,
    drums,
    strings: childrenNamed(child(instrument, 'StringData'), 'string').map(({ text }) => Number(text)),
    transpositions: [{ measure: 0, onset: fraction(0), transposition: readTransposition(instrument) }],
  };
}

/** The staves of a `<Part>`, one for each that the file lists. One that mirrors another is absent. */
export function readPart(node: XmlNode, id: string, warn: Warn): (StaffState | undefined)[] {
  const part = blankPart(node, id, warn);
  const nodes = childrenNamed(node, 'Staff');
  checkLimit('staves', nodes.length);
  if (isOff(node, 'show')) warn('Parts that the file hides are shown');
  const indices = new Map<XmlNode, number>();
  return nodes.map((staff, place) => {
    const source = mirrored(staff, nodes.slice(0, place));
    const tablature = isTablature(staff);
    if (source && tablature !== isTablature(source)) return void addTablature(part, indices.get(source) ?? 0, true);
    if (source) return void warn('Staves that show the music of another a second time are left out');
    const index = part.parsed.staves++;
    const type = child(staff, 'StaffType');
    indices.set(staff, index);
    const lines = (tablature ? undefined : integerOf(type, 'lines', 1, MOST_LINES)) ?? 5;
    if (tablature) addTablature(part, index, false);
    if (lines !== 5) part.parsed.lines.set(index, lines);
    return {
      node: staff,
      part,
      index,
      tablature,
      unpitched: attribute(type, 'group') === 'percussion',
      clef: openingClef(staff, place, child(node, 'Instrument'), part, warn),
      time: { meter: FOUR_FOUR, length: meterLength(FOUR_FOUR), speed: fraction(1) },
      tick: 0,
      measures: [],
    };
  });
}

const BRACKETS = ['bracket', 'brace', 'square', 'line'] as const;

/** The brackets of a file join staves. Those that join whole parts become groups. */
export function readGroups(staves: readonly (StaffState | undefined)[]): PartGroup[] {
  return staves.flatMap((first, index) =>
    childrenNamed(first?.node, 'bracket').flatMap((bracket): PartGroup[] => {
      const symbol = BRACKETS[Number(attribute(bracket, 'type'))];
      const span = integerIn(numberFrom(attribute(bracket, 'span')), 1, Infinity) ?? 0;
      const members = staves.slice(index, index + span).filter((staff) => staff !== undefined);
      const last = members.at(-1);
      if (!first || !last || !symbol || first.index > 0 || attribute(bracket, 'visible') === '0') return [];
      const joinsBarlines = (integerOf(first.node, 'barLineSpan', 0, Infinity) ?? 0) > 0;
      return [{ first: first.part.parsed.id, last: last.part.parsed.id, symbol, joinsBarlines }];
    }),
  );
}

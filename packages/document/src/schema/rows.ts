import {
  BARLINES,
  C_MAJOR,
  CHORD_STYLES,
  CLEFS,
  DEFAULT_STYLE,
  DIAGRAM_PLACES,
  DRUM_LETTERS,
  FOUR_FOUR,
  GROUP_SYMBOLS,
  HEAD_SHAPES,
  NONE,
  PAGE_TEXT_PLACES,
  PART_BREAKS,
  PIANO,
  STAFF_KINDS,
  STAFF_SIZES,
  STEM_DIRECTIONS,
  STYLE_RANGES,
  TEXT_ALIGNMENTS,
  TEXT_FACES,
  TEXT_ROLES,
  UNISON,
  type Credits,
  type CueChoice,
  type Ending,
  type Layer,
  type MeasureAttributes,
  type OrderKey,
  type OwnDrum,
  type PageText,
  type Part,
  type PartAdjustment,
  type PartBreak,
  type PartGroup,
  type Score,
  type Staff,
  type Style,
  type StyleNumber,
  type TextStyle,
  type Tuning,
} from '@tutti/score';
import { curveShape, shift } from './adjustments';
import { flag, id, integer, itemId, length, list, number, oneOf, orderKey, text } from './codec';
import { tablature } from './fretted';
import { measureMark } from './marks';
import { defaulted, keyedList, optional, optionalKeyedList, record, required, type Field } from './record';
import { clef, instrument, interval, key, meter } from './signatures';

// A row is stored as changes to its defaults, so no field of a row is required.

const words = (tag: number): Field<string> => defaulted(tag, text, '');

export const creditsRow = record<Credits>({
  title: words(0),
  subtitle: words(1),
  composer: words(2),
  lyricist: words(3),
  arranger: words(4),
  rights: words(5),
});

const setting = (tag: number, name: StyleNumber): Field<number> =>
  defaulted(tag, number(...STYLE_RANGES[name]), DEFAULT_STYLE[name]);

const face = oneOf(TEXT_FACES);

const textStyle = record<TextStyle>({
  id: required(0, oneOf(TEXT_ROLES)),
  scale: optional(1, number(0.25, 4)),
  face: optional(2, face),
});

export const styleRow = record<Style>({
  spacing: setting(0, 'spacing'),
  leastWidth: setting(1, 'leastWidth'),
  staffSpaceMm: setting(2, 'staffSpaceMm'),
  pageWidthMm: setting(3, 'pageWidthMm'),
  pageHeightMm: setting(4, 'pageHeightMm'),
  marginTopMm: setting(5, 'marginTopMm'),
  marginRightMm: setting(6, 'marginRightMm'),
  marginBottomMm: setting(7, 'marginBottomMm'),
  marginLeftMm: setting(8, 'marginLeftMm'),
  hideEmptyStaves: optional(9, flag),
  staffDistance: optional(10, number(0, 50)),
  systemDistance: optional(11, number(0, 50)),
  numberedVerses: optional(12, flag),
  textStyles: optionalKeyedList(13, textStyle),
  cautionaryAccidentals: optional(14, flag),
  chordStyle: optional(30, oneOf(CHORD_STYLES)),
  diagramPlace: optional(31, oneOf(DIAGRAM_PLACES)),
});

const pageText = record<PageText>({
  id: required(0, itemId),
  text: required(1, text),
  place: required(2, oneOf(PAGE_TEXT_PLACES)),
  align: optional(3, oneOf(TEXT_ALIGNMENTS)),
  face: optional(4, face),
  shift: optional(5, shift),
});

const group = record<PartGroup>({
  first: required(0, id),
  last: required(1, id),
  symbol: required(2, oneOf(GROUP_SYMBOLS)),
  joinsBarlines: optional(3, flag),
  name: optional(4, text),
});

export const openingRow = record<Pick<Score, 'meter' | 'key' | 'groups' | 'texts'>>({
  meter: defaulted(0, meter, FOUR_FOUR),
  key: defaulted(1, key, C_MAJOR),
  groups: defaulted(2, list(group, 0, 1000), NONE),
  texts: optionalKeyedList(3, pageText),
});

export interface Ordered {
  readonly order?: OrderKey;
}

export type PartRow = Omit<Part, 'id'> & Ordered;

const partBreak = record<PartBreak>({ id: required(0, orderKey), kind: required(1, oneOf(PART_BREAKS)) });

const partAdjustment = record<PartAdjustment>({
  id: required(0, itemId),
  shift: optional(1, shift),
  curve: optional(2, curveShape),
});

const cueChoice = record<CueChoice>({
  id: required(0, orderKey),
  source: optional(1, id),
  length: optional(2, length),
});

export const partRow = record<PartRow>({
  order: optional(0, orderKey),
  name: words(1),
  abbreviation: words(2),
  unlabelled: optional(3, flag),
  style: optional(4, styleRow),
  breaks: optionalKeyedList(5, partBreak),
  adjustments: optionalKeyedList(6, partAdjustment),
  cues: optionalKeyedList(7, cueChoice),
  noAutomaticCues: optional(8, flag),
});

const drum = record<OwnDrum>({
  id: required(0, itemId),
  key: required(1, integer(0, 127)),
  name: required(2, text),
  position: required(3, integer(-20, 28)),
  shape: optional(4, oneOf(HEAD_SHAPES)),
  foot: optional(5, flag),
  letter: optional(6, oneOf(DRUM_LETTERS)),
});

export type StaffRow = Omit<Staff, 'id' | 'part'> & Partial<Pick<Staff, 'part'>> & Ordered;

export const staffRow = record<StaffRow>({
  order: optional(0, orderKey),
  part: optional(1, id),
  name: defaulted(2, text, 'default staff'),
  kind: defaulted(3, oneOf(STAFF_KINDS), 'five-line'),
  clef: defaulted(4, clef, CLEFS.treble),
  key: optional(5, key),
  transposition: defaulted(6, interval, UNISON),
  lines: defaulted(7, integer(0, 16), 5),
  tablature: optional(8, tablature),
  size: optional(9, oneOf(STAFF_SIZES)),
  drums: optionalKeyedList(30, drum),
});

export const layerRow = record<Omit<Layer, 'id'>>({
  name: defaulted(0, text, 'Layer'),
  staves: defaulted(1, list(id, 0, 64), NONE),
  voice: defaulted(2, number(-10_000, 10_000), 1),
  stem: defaulted(3, oneOf(STEM_DIRECTIONS), 'auto'),
  instrument: defaulted(4, instrument, PIANO),
});

const tuning = record<Tuning>({
  a4: required(0, number(20, 2000)),
  octave: required(1, number(100, 4800)),
  fifth: required(2, number(50, 2800)),
  quarterTone: required(3, number(0, 400)),
});

const ending = record<Ending>({ numbers: required(0, list(integer(1, 999), 0, 64)), text: optional(1, text) });

export const measureRow = record<MeasureAttributes>({
  meter: optional(0, meter),
  signature: optional(1, key),
  tuning: optional(2, tuning),
  length: optional(3, length),
  uncounted: optional(4, flag),
  number: optional(5, integer(-9999, 999_999)),
  startsSegment: optional(6, flag),
  break: optional(7, oneOf(['line', 'page', 'section'])),
  barline: optional(8, oneOf(BARLINES)),
  repeatStart: optional(9, flag),
  repeatEnd: optional(10, integer(1, 999)),
  endingStart: optional(11, ending),
  endingStop: optional(12, oneOf(['closed', 'open'])),
  marks: keyedList(13, measureMark),
  movementTitle: optional(14, text),
  repeatsAfterJump: optional(15, flag),
  onNewPage: optional(25, flag),
});

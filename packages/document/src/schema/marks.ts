import {
  ARPEGGIO_STYLES,
  DEGREE_ACTIONS,
  FINGERING_STYLES,
  LINE_STYLES,
  NAVIGATIONS,
  PLACEMENTS,
  SIGN_NAMES,
  SPANNER_KINDS,
  TREMOLO_ROLES,
  type Anchor,
  type Arpeggio,
  type ChordDegree,
  type ChordSymbol,
  type DynamicMark,
  type FiguredBass,
  type FingeringMark,
  type Mark,
  type MeasureMark,
  type NavigationMark,
  type PitchClass,
  type SignKind,
  type SignMark,
  type SignName,
  type Spanner,
  type Swing,
  type TempoMark,
  type TextMark,
  type Tremolo,
} from '@tutti/score';
import { curveShape, shift } from './adjustments';
import { flag, id, integer, itemId, length, list, number, oneOf, orderKey, signedTime, text, time } from './codec';
import { fretDiagram } from './fretted';
import { defaulted, optional, record, required, union, type VariantFields } from './record';
import { alter } from './signatures';

const placement = oneOf(PLACEMENTS);
const common = {
  id: required<string>(0, itemId),
  placement: optional<'above' | 'below'>(1, placement),
  staff: optional<string>(2, id),
  shift: optional(10, shift),
};
const onElement = { ...common, offset: optional(3, signedTime), hidden: optional(9, flag) };
const words = { text: required<string>(4, text), italic: optional(5, flag), bold: optional(6, flag) };

const sign = (kind: SignKind): VariantFields<SignMark> => ({
  ...onElement,
  name: required(4, oneOf<SignName>(SIGN_NAMES[kind])),
  alterAbove: optional(5, alter),
  alterBelow: optional(6, alter),
});

const pitchClass = record<PitchClass>({ step: required(0, integer(0, 6)), alter: defaulted(1, alter, 0) });

const degree = record<ChordDegree>({
  action: required(0, oneOf(DEGREE_ACTIONS)),
  degree: required(1, integer(0, 99)),
  alter: defaulted(2, alter, 0),
});

const dynamic: VariantFields<DynamicMark> = { ...onElement, text: words.text };
const expression: VariantFields<TextMark> = { ...onElement, ...words };
const fingering: VariantFields<FingeringMark> = { ...dynamic, style: optional(5, oneOf(FINGERING_STYLES)) };
const figures: VariantFields<FiguredBass> = { ...onElement, figures: required(4, list(text, 0, 16)) };

const chord: VariantFields<ChordSymbol> = {
  ...onElement,
  root: optional(4, pitchClass),
  quality: required(5, text),
  text: optional(6, text),
  bass: optional(7, pitchClass),
  degrees: optional(8, list(degree, 0, 16)),
  diagram: optional(11, fretDiagram),
};

const tremolo: VariantFields<Tremolo> = {
  ...onElement,
  strokes: required(4, integer(0, 8)),
  role: optional(5, oneOf(TREMOLO_ROLES)),
};

const arpeggio: VariantFields<Arpeggio> = {
  ...onElement,
  style: optional(4, oneOf(ARPEGGIO_STYLES)),
  joined: optional(5, flag),
  strum: optional(31, flag),
};

export const mark = union<Mark>({
  articulation: [0, sign('articulation')],
  ornament: [1, sign('ornament')],
  technique: [2, sign('technique')],
  fermata: [3, sign('fermata')],
  dynamic: [4, dynamic],
  text: [5, expression],
  fingering: [6, fingering],
  chord: [7, chord],
  figures: [8, figures],
  tremolo: [9, tremolo],
  arpeggio: [10, arpeggio],
  sticking: [30, { ...onElement, text: words.text }],
});

const inMeasure = {
  ...common,
  onset: required(3, time),
  alsoAt: optional(9, list(id, 1, 1000)),
  hidden: optional(11, flag),
};

const tempo: VariantFields<TempoMark> = {
  ...inMeasure,
  text: optional(4, text),
  beat: optional(5, length),
  perMinute: optional(6, text),
  equalsBeat: optional(7, length),
  quartersPerMinute: optional(8, number(1, 10_000)),
};

const navigation: VariantFields<NavigationMark> = {
  ...inMeasure,
  text: optional(4, text),
  name: required(5, oneOf(NAVIGATIONS)),
};

const swing = record<Swing>({ unit: required(0, oneOf([8, 16])), percent: required(1, integer(10, 90)) });

export const measureMark = union<MeasureMark>({
  tempo: [0, tempo],
  rehearsal: [1, { ...inMeasure, text: words.text }],
  navigation: [2, navigation],
  text: [3, { ...inMeasure, ...words, swing: optional(30, swing) }],
});

const anchor = record<Anchor>({
  layer: required(0, id),
  measure: required(1, orderKey),
  onset: required(2, time),
  element: optional(3, id),
});

export const spanner = record<Spanner>({
  id: required(0, itemId),
  kind: required(1, oneOf(SPANNER_KINDS)),
  staff: required(2, id),
  from: required(3, anchor),
  to: required(4, anchor),
  placement: optional(5, placement),
  line: optional(6, oneOf(LINE_STYLES)),
  text: optional(7, text),
  octaves: optional(8, integer(-3, 3)),
  hidden: optional(9, flag),
  shift: optional(10, shift),
  curve: optional(11, curveShape),
});

import {
  ACCIDENTAL_DISPLAYS,
  DEFAULT_REST_POSITION,
  FEATHERS,
  GRACES,
  HARMONICS,
  HEAD_SHAPES,
  HIGHEST_PITCH,
  LOWEST_PITCH,
  MAX_BEAMS,
  MAX_DOTS,
  MAX_TUPLET_DEPTH,
  NONE,
  NOTEHEADS,
  PLACEMENTS,
  SLASHES,
  STEM_DIRECTIONS,
  TUPLET_LABELS,
  type Cluster,
  type Element,
  type MelodyLink,
  type Note,
  type Rest,
  type Syllable,
  type TimedElement,
  type Tuplet,
} from '@tutti/score';
import { curveShape, shift } from './adjustments';
import { flag, id, integer, itemId, list, number, oneOf, text, time } from './codec';
import { bend, fret, string } from './fretted';
import { mark } from './marks';
import { defaulted, keyedList, optional, record, required, union, type VariantFields } from './record';
import { alter, clef, instrument, interval, key, meter, position } from './signatures';

const notehead = oneOf(NOTEHEADS);
const dots = integer(0, MAX_DOTS);
const beams = integer(0, MAX_BEAMS);
const tupletTerm = integer(1, 2 ** 24);

const note = record<Note>({
  id: defaulted(0, itemId, '0'),
  pitch: required(1, integer(LOWEST_PITCH, HIGHEST_PITCH)),
  alter: defaulted(2, alter, 0),
  staff: optional(3, id),
  notehead: optional(4, notehead),
  dots: optional(5, dots),
  shape: optional(6, oneOf(HEAD_SHAPES)),
  parenthesised: optional(7, flag),
  accidental: optional(8, oneOf(ACCIDENTAL_DISPLAYS)),
  tieLeft: optional(9, flag),
  tieRight: optional(10, flag),
  hidden: optional(11, flag),
  unpitched: optional(12, flag),
  drum: optional(13, integer(0, 127)),
  silent: optional(14, flag),
  tieCurve: optional(15, curveShape),
  string: optional(16, string),
  fret: optional(17, fret),
  bend: optional(18, bend),
  harmonic: optional(19, oneOf(HARMONICS)),
  dead: optional(20, flag),
  vibrato: optional(21, flag),
  cents: optional(22, number(-400, 400)),
});

const tuplet = record<Tuplet>({
  id: required(0, itemId),
  actual: required(1, tupletTerm),
  normal: required(2, tupletTerm),
  label: optional(3, oneOf(TUPLET_LABELS)),
  bracket: optional(4, oneOf(['shown', 'hidden'])),
  placement: optional(5, oneOf(PLACEMENTS)),
});

const melodyLink = record<MelodyLink>({ layer: required(0, id), element: required(1, id), onset: required(2, time) });

const place: VariantFields<Element> = { id: required(0, id), staff: required(1, id) };

/** Tags below 20 are for what all timed elements have. */
const timed: VariantFields<TimedElement> = {
  ...place,
  notehead: defaulted(2, notehead, 'filled'),
  lbeams: defaulted(3, beams, 0),
  rbeams: defaulted(4, beams, 0),
  dots: defaulted(5, dots, 0),
  xoffset: defaulted(6, number(-100, 100), 0),
  tuplets: defaulted(7, list(tuplet, 0, MAX_TUPLET_DEPTH), NONE),
  marks: keyedList(8, mark),
  autoBeam: optional(9, flag),
  grace: optional(10, oneOf(GRACES)),
  cue: optional(11, flag),
  hidden: optional(12, flag),
  silent: optional(13, flag),
};

const cluster: VariantFields<Cluster> = {
  ...timed,
  notes: keyedList(20, note),
  stem: defaulted(21, oneOf(STEM_DIRECTIONS), 'auto'),
  stemless: optional(22, flag),
  feather: optional(38, oneOf(FEATHERS)),
  beamFromBefore: optional(39, flag),
  slash: optional(33, oneOf(SLASHES)),
};

const rest: VariantFields<Rest> = {
  ...timed,
  position: defaulted(23, position, DEFAULT_REST_POSITION),
  wholeBar: optional(24, flag),
  repeats: optional(34, integer(1, 8)),
};

const syllable: VariantFields<Syllable> = {
  ...timed,
  text: defaulted(25, text, ''),
  hyphen: optional(26, flag),
  extender: optional(27, flag),
  follows: optional(28, melodyLink),
  italic: optional(35, flag),
  shift: optional(36, shift),
};

export const element = union<Element>({
  cluster: [0, cluster],
  rest: [1, rest],
  syllable: [2, syllable],
  clef: [3, { ...place, clef: required(29, clef) }],
  key: [4, { ...place, key: required(30, key) }],
  meter: [5, { ...place, meter: required(31, meter) }],
  transposition: [6, { ...place, transposition: required(32, interval), instrument: optional(37, instrument) }],
});

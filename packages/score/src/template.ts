import { NONE } from './equality';
import { countingIds, type IdSource } from './id';
import { findInstrumentType, soundOf, type Family, type InstrumentType } from './instruments';
import { C_MAJOR } from './key';
import { layer } from './layer';
import { emptyMeasure } from './measure';
import { FOUR_FOUR } from './meter';
import { keyBetween } from './order-key';
import { withSuitedStyle } from './page-size';
import { UNISON } from './pitch';
import { NO_CREDITS, type Score } from './score';
import { staff, type Part, type PartGroup } from './staff';
import { DEFAULT_STYLE } from './style';
import { withInstrumentation } from './update';

/** No staves and one empty measure. */
export const BLANK_SCORE: Score = {
  credits: NO_CREDITS,
  style: DEFAULT_STYLE,
  meter: FOUR_FOUR,
  key: C_MAJOR,
  parts: NONE,
  groups: NONE,
  staves: NONE,
  layers: NONE,
  measures: [emptyMeasure(keyBetween(undefined, undefined))],
};

const STAFF_ROLES = ['right hand', 'left hand', 'pedals'];
const NUMERALS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII'];
const BRACKETED: readonly Family[] = ['woodwind', 'brass', 'voice', 'strings'];

/** `wanted`, or "wanted 2" and so on if that is taken. */
export function freeName(wanted: string, taken: readonly { readonly name: string }[]): string {
  let name = wanted;
  for (let count = 2; taken.some((other) => other.name === name); count++) name = `${wanted} ${count}`;
  return name;
}

/** Adds a part at the bottom, with a layer on each of its staves. */
export function addPart(score: Score, type: InstrumentType, newId: IdSource, numeral?: string): Score {
  const numbered = (name: string): string => (numeral ? `${name} ${numeral}` : name);
  const part = {
    id: newId(),
    name: freeName(numbered(type.name), score.parts),
    abbreviation: numbered(type.abbreviation),
  };
  const instrument = soundOf(type);
  const staves = [...score.staves];
  const layers = [...score.layers];
  type.clefs.forEach((clef, index) => {
    const name = type.clefs.length > 1 ? `${part.name} ${STAFF_ROLES[index]}` : part.name;
    const { transposition = UNISON, lines = 5 } = type;
    const id = newId();
    staves.push(staff({ id, part: part.id, name: freeName(name, staves), clef, transposition, lines }));
    layers.push(layer({ id: newId(), name: freeName(name, layers), staves: [id], instrument }));
  });
  return withInstrumentation(score, { parts: [...score.parts, part], staves, layers });
}

/** A bracket for each run of neighbouring parts of one family. `families` has that of each part. */
export function familyGroups(parts: readonly Part[], families: readonly (Family | undefined)[]): PartGroup[] {
  const groups: PartGroup[] = [];
  families.forEach((family, index) => {
    const [first, last] = [parts[index - 1]?.id, parts[index]?.id];
    if (!first || !last || !family || families[index - 1] !== family || !BRACKETED.includes(family)) return;
    const open = groups.at(-1)?.last === first ? groups.pop() : undefined;
    groups.push({ first: open?.first ?? first, last, symbol: 'bracket', joinsBarlines: family !== 'voice' });
  });
  return groups;
}

/** An empty score for these instruments. Those that come twice are numbered, and each family gets a bracket. */
export function scoreForInstruments(types: readonly InstrumentType[], newId: IdSource = countingIds('t')): Score {
  let score = BLANK_SCORE;
  types.forEach((type, index) => {
    const rank = types.slice(0, index).filter((other) => other === type).length;
    const numeral = types.indexOf(type) === types.lastIndexOf(type) ? undefined : (NUMERALS[rank] ?? `${rank + 1}`);
    score = addPart(score, type, newId, numeral);
  });
  const families = types.map(({ family }) => family);
  return withSuitedStyle({ ...score, groups: familyGroups(score.parts, families) });
}

/** One treble staff in 4/4 and C major, with one empty layer. */
export const SOLO_SCORE: Score = {
  ...BLANK_SCORE,
  parts: [{ id: 'part', name: '', abbreviation: '' }],
  staves: [staff({ id: 'staff', part: 'part' })],
  layers: [layer({ id: 'melody', name: 'Melody', staves: ['staff'] })],
};

const ENSEMBLES = {
  piano: ['Piano'],
  satb: ['Soprano', 'Alto', 'Tenor', 'Bass'],
  'string-quartet': ['Violin', 'Violin', 'Viola', 'Cello'],
};

export const TEMPLATES = ['solo', 'piano', 'satb', 'string-quartet'] as const;
export type Template = (typeof TEMPLATES)[number];

/** An empty score of one measure. */
export function scoreFromTemplate(template: Template, title = ''): Score {
  const score =
    template === 'solo'
      ? SOLO_SCORE
      : scoreForInstruments(ENSEMBLES[template].flatMap((name) => findInstrumentType(name) ?? []));
  return { ...score, credits: { ...NO_CREDITS, title } };
}

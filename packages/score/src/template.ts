import { CLEFS } from './clef';
import { NONE } from './equality';
import { freeName } from './free-name';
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
import { usualStrings } from './string-tunings';
import { DEFAULT_STYLE } from './style';
import { withInstrumentation } from './update';
import { withTablature } from './with-tablature';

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
/** For several players of one instrument. */
export const NUMERALS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII'];
const BRACKETED: readonly Family[] = ['woodwind', 'brass', 'voice', 'strings'];

/** Adds a part at the bottom, with a layer on each of its staves. */
export function addPart(
  score: Score,
  type: InstrumentType,
  newId: IdSource,
  numeral?: string,
  names: Pick<Part, 'name' | 'abbreviation'> = type,
): Score {
  const numbered = (name: string): string => (numeral ? `${name} ${numeral}` : name);
  const part = {
    id: newId(),
    name: freeName(numbered(names.name), score.parts),
    abbreviation: numbered(names.abbreviation),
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

function typeNamed(name: string): InstrumentType {
  const type = findInstrumentType(name);
  if (!type) throw new Error(`There is no instrument "${name}".`);
  return type;
}

/** A list of instruments, in which "2 Flute" stands for two. */
const ensemble = (names: string) => (): Score =>
  scoreForInstruments(
    names.split(', ').flatMap((entry) => {
      const [, count = 1, name = entry] = /^(\d) (.*)$/.exec(entry) ?? [];
      return Array.from({ length: Number(count) }, () => typeNamed(name));
    }),
  );

/** Four voices on two staves. Each is a layer, so that each can have its own singer. */
function hymn(): Score {
  const newId = countingIds('t');
  const pairs = [
    { voices: ['Soprano', 'Alto'], clef: CLEFS.treble },
    { voices: ['Tenor', 'Bass'], clef: CLEFS.bass },
  ].map(({ voices, clef }) => {
    const types = voices.map(typeNamed);
    const abbreviation = types.map((type) => type.abbreviation).join(' ');
    const part = { id: newId(), name: voices.join(' and '), abbreviation, unlabelled: true };
    const shared = staff({ id: newId(), part: part.id, name: part.name, clef });
    const layers = types.map((type, index) =>
      layer({
        id: newId(),
        name: type.name,
        staves: [shared.id],
        voice: index + 1,
        stem: index === 0 ? 'up' : 'down',
        instrument: soundOf(type),
      }),
    );
    return { part, shared, layers };
  });
  const parts = pairs.map(({ part }) => part);
  const [staves, layers] = [pairs.map(({ shared }) => shared), pairs.flatMap((pair) => pair.layers)];
  return { ...BLANK_SCORE, parts, staves, layers, groups: familyGroups(parts, ['voice', 'voice']) };
}

function rockBand(): Score {
  const band = ensemble('Voice, 2 Electric Guitar, Bass Guitar, Drum Set')();
  const newId = countingIds('tab');
  const withFrets = band.layers.reduce((score, { staves: [id = ''], instrument }) => {
    const strings = usualStrings(instrument);
    return strings ? withTablature(score, id, 'under', { strings }, newId) : score;
  }, band);
  return withSuitedStyle(withFrets);
}

function leadSheet(): Score {
  const score = ensemble('Voice')();
  return { ...score, parts: score.parts.map((part) => ({ ...part, unlabelled: true })) };
}

export const TEMPLATES = [
  'solo',
  'piano',
  'satb',
  'string-quartet',
  'hymn',
  'song',
  'lead-sheet',
  'rock-band',
  'concert-band',
  'orchestra',
] as const;
export type Template = (typeof TEMPLATES)[number];

const MAKERS: Readonly<Record<Template, () => Score>> = {
  solo: () => SOLO_SCORE,
  piano: ensemble('Piano'),
  satb: ensemble('Soprano, Alto, Tenor, Bass'),
  'string-quartet': ensemble('2 Violin, Viola, Cello'),
  hymn,
  song: ensemble('Voice, Piano'),
  'lead-sheet': leadSheet,
  'rock-band': rockBand,
  'concert-band': ensemble(
    '2 Flute, Oboe, Bassoon, 3 Clarinet in B♭, Bass Clarinet, 2 Alto Saxophone, Tenor Saxophone, Baritone Saxophone, ' +
      '3 Trumpet in B♭, 2 Horn in F, 2 Trombone, Euphonium, Tuba, Timpani, Glockenspiel, Snare Drum, Bass Drum',
  ),
  orchestra: ensemble(
    '2 Flute, 2 Oboe, 2 Clarinet in B♭, 2 Bassoon, 2 Horn in F, 2 Trumpet in B♭, 2 Trombone, Tuba, Timpani, ' +
      '2 Violin, Viola, Cello, Double Bass',
  ),
};

/** An empty score of one measure. */
export function scoreFromTemplate(template: Template, title = ''): Score {
  return { ...MAKERS[template](), credits: { ...NO_CREDITS, title } };
}

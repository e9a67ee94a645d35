import type { FingeringMark, SignName } from '@tutti/score';
import { signMark } from '../assemble/building';
import type { ParsedLyric, ParsedMark } from '../assemble/parsed';
import type { Warn } from '../common/warnings';
import { textOf, type XmlNode } from '../xml/node';
import { wordsOf } from './text';
import { fractionOf, integerOf, isInvisible, leftOut, placementOf } from './values';

/** Signs by their names in SMuFL, without "Above" or "Below", and by their names in version 2. */
// prettier-ignore
const SIGNS: ReadonlyMap<string, SignName> = new Map(
  Object.entries({
    'staccato': 'articStaccato staccato',
    'staccatissimo': 'articStaccatissimo articStaccatissimoWedge staccatissimo',
    'spiccato': 'articStaccatissimoStroke',
    'tenuto': 'articTenuto tenuto',
    'detached-legato': 'articTenutoStaccato portato',
    'accent': 'articAccent sforzato',
    'strong-accent': 'articMarcato marcato',
    'stress': 'articStress',
    'unstress': 'articUnstress',
    'soft-accent': 'articSoftAccent espressivo',
    'breath-mark': 'breathMarkComma breathMarkTick breathMarkUpbow breathMarkSalzedo',
    'caesura': 'caesura caesuraCurved caesuraShort caesuraThick caesuraSingleStroke chantCaesura',
    'trill-mark': 'ornamentTrill trill',
    'turn': 'ornamentTurn turn',
    'inverted-turn': 'ornamentTurnInverted ornamentTurnSlash reverseturn',
    'vertical-turn': 'ornamentTurnUp',
    'inverted-vertical-turn': 'ornamentTurnUpS',
    'mordent': 'ornamentMordent ornamentPrallMordent ornamentUpMordent ornamentDownMordent mordent prallmordent upmordent downmordent',
    'inverted-mordent': 'ornamentShortTrill ornamentUpPrall ornamentPrallUp ornamentPrallDown ornamentLinePrall ornamentPrecompMordentUpperPrefix prall upprall downprall prallup pralldown lineprall',
    'shake': 'ornamentTremblement ornamentShake3 prallprall',
    'schleifer': 'ornamentPrecompSlide schleifer',
    'haydn': 'ornamentHaydn',
    'up-bow': 'stringsUpBow upbow',
    'down-bow': 'stringsDownBow downbow',
    'harmonic': 'stringsHarmonic',
    'open': 'brassMuteOpen ouvert',
    'stopped': 'brassMuteClosed pluckedLeftHandPizzicato plusstop',
    'half-muted': 'brassMuteHalfClosed',
    'snap-pizzicato': 'pluckedSnapPizzicato snappizzicato',
    'thumb-position': 'stringsThumbPosition thumb',
    'double-tongue': 'doubleTongue',
    'triple-tongue': 'tripleTongue',
    'heel': 'keyboardPedalHeel1 keyboardPedalHeel2',
    'toe': 'keyboardPedalToe1 keyboardPedalToe2',
    'fingernails': 'pluckedWithFingernails',
    'normal': 'fermata',
    'angled': 'fermataShort shortfermata',
    'square': 'fermataLong longfermata',
    'double-angled': 'fermataVeryShort',
    'double-square': 'fermataVeryLong verylongfermata',
    'double-dot': 'fermataLongHenze',
    'half-curve': 'fermataShortHenze',
  } satisfies Partial<Record<SignName, string>>).flatMap(([sign, names]) =>
    names.split(' ').map((name) => [name, sign as SignName] as const),
  ),
);

/** Up to this version, files name the two mordents the other way round than SMuFL does. */
const LAST_WITH_OLD_MORDENTS = 3.01;

function signsNamed(symbol: string, version: number): SignName[] {
  const name = symbol.replace(/(Above|Below)$/, '');
  if (name === 'ornamentMordentInverted') return ['mordent'];
  if (name === 'ornamentMordent' && version <= LAST_WITH_OLD_MORDENTS) return ['inverted-mordent'];
  const single = SIGNS.get(name);
  if (single) return [single];
  // Such as "articAccentStaccato".
  const parts = name.startsWith('artic') ? (name.match(/SoftAccent|[A-Z][a-z]+/g) ?? []) : [];
  const signs = parts.flatMap((part) => SIGNS.get(`artic${part}`) ?? []);
  return signs.length === parts.length ? signs : [];
}

/** Gives a mark the side and the visibility that its element has. */
export const placed = (mark: ParsedMark, node: XmlNode, version?: number): ParsedMark => ({
  ...mark,
  placement: placementOf(node, version),
  hidden: isInvisible(node),
});

/** The signs that one symbol stands for. */
export function readSigns(node: XmlNode, symbol: string, version: number, warn: Warn): ParsedMark[] {
  const signs = signsNamed(symbol, version);
  if (signs.length === 0) warn(leftOut(symbol));
  return signs.map((name) => {
    const mark = placed(signMark(name), node);
    // The side in an articulation's name is only where the program last drew it.
    return mark.kind === 'fermata' && symbol.endsWith('Below') ? { ...mark, placement: 'below' } : mark;
  });
}

/** Version 2 numbers two commas and then the caesuras. */
export const breathSymbol = (node: XmlNode): string =>
  textOf(node, 'symbol') ?? (Number(textOf(node, 'subtype')) >= 2 ? 'caesura' : 'breathMarkComma');

const ARPEGGIO_STYLES = [undefined, 'up', 'down', 'bracket', 'up', 'down'] as const;

export const readArpeggio = (node: XmlNode): ParsedMark => ({
  kind: 'arpeggio',
  style: ARPEGGIO_STYLES[Number(textOf(node, 'subtype'))],
  // The last two kinds are straight arrows.
  strum: Number(textOf(node, 'subtype')) >= 4,
  joined: (integerOf(node, 'span', 1, Infinity) ?? 1) > 1,
  hidden: isInvisible(node),
});

const CHORD_LINES = ['falloff', 'doit', 'plop', 'scoop'] as const;

export const readChordLine = (node: XmlNode): ParsedMark =>
  signMark(CHORD_LINES[Number(textOf(node, 'subtype')) - 1] ?? 'falloff');

/** "r16" repeats a note in sixteenths, and "c16" changes between two. */
export function readTremolo(node: XmlNode): ParsedMark {
  const [, kind, value] = /^([rc])(8|16|32|64)$/.exec(textOf(node, 'subtype') ?? '') ?? [];
  if (!value) return { kind: 'tremolo', strokes: 0, role: 'unmeasured' };
  return { kind: 'tremolo', strokes: Math.log2(Number(value)) - 2, role: kind === 'c' ? 'start' : undefined };
}

function fingeringStyle(style: string): FingeringMark['style'] {
  if (/string.number/i.test(style)) return 'string';
  return /rh.guitar|guitar.fingering.rh/i.test(style) ? 'pluck' : undefined;
}

export function readFingering(node: XmlNode, warn: Warn): ParsedMark[] {
  const text = wordsOf(node, warn);
  return text ? [placed({ kind: 'fingering', text, style: fingeringStyle(textOf(node, 'style') ?? '') }, node)] : [];
}

export function readLyric(node: XmlNode, warn: Warn): ParsedLyric[] {
  const text = wordsOf(node, warn).replaceAll('\n', ' ');
  const hyphen = ['begin', 'middle'].includes(textOf(node, 'syllabic') ?? '');
  const held = (fractionOf(node, 'ticks_f')?.n ?? 0) > 0 || Number(textOf(node, 'ticks')) > 0;
  const verse = `${(integerOf(node, 'no', 0, Infinity) ?? 0) + 1}`;
  return text ? [{ verse, text, hyphen, extender: held && !hyphen, hidden: isInvisible(node) }] : [];
}

import {
  lengthOf,
  NAVIGATIONS,
  speedOfMetronome,
  type Fraction,
  type NavigationMark,
  type TempoMark,
} from '@tutti/score';
import type { ParsedMeasureMark } from '../../assemble/parsed';
import { attribute, numberFrom, textOf, type XmlNode } from '../../xml/node';
import { NAVIGATION } from '../vocabulary';
import { valueFrom } from './values';

const SLOWEST_QUARTERS_PER_MINUTE = 1;
const FASTEST_QUARTERS_PER_MINUTE = 2000;

/** Jumps, in files that only print them. */
const JUMP_WORDS: readonly (readonly [NavigationMark['name'], RegExp])[] = [
  ['da-capo', /^(D\. ?C\.|da capo)/i],
  ['dal-segno', /^(D\. ?S\.|dal segno)/i],
  ['to-coda', /^(to|al) coda/i],
  ['fine', /^fine\.?$/i],
];

const playable = (speed: number | undefined): number | undefined =>
  speed !== undefined && speed >= SLOWEST_QUARTERS_PER_MINUTE && speed <= FASTEST_QUARTERS_PER_MINUTE
    ? speed
    : undefined;

export const speedOfSound = (sound: XmlNode | undefined): number | undefined =>
  playable(numberFrom(attribute(sound, 'tempo')));

/** The notes of a metronome mark: one, or two that it equates. */
function beatsOf(metronome: XmlNode): Fraction[] {
  const units: { type: string; dots: number }[] = [];
  for (const { name, text } of metronome.children) {
    const last = units.at(-1);
    if (name === 'beat-unit') units.push({ type: text.trim(), dots: 0 });
    else if (name === 'beat-unit-dot' && last) last.dots++;
  }
  return units.flatMap(({ type, dots }) => valueFrom(type, dots) ?? []).map((value) => lengthOf(value));
}

type Metronome = Pick<TempoMark, 'beat' | 'perMinute' | 'equalsBeat' | 'quartersPerMinute'>;

export function readMetronome(node: XmlNode): Metronome | undefined {
  const [beat, equalsBeat] = beatsOf(node);
  const perMinute = textOf(node, 'per-minute');
  if (!beat || !(perMinute ?? equalsBeat)) return undefined;
  // Much of the world writes a decimal comma.
  const speed = speedOfMetronome({ beat, perMinute: perMinute?.replace(',', '.') });
  return { beat, perMinute, equalsBeat, quartersPerMinute: playable(speed) };
}

/** The jumps and signs of a direction. The first that is not a printed sign takes the words. */
export function readNavigation(
  sound: XmlNode | undefined,
  signs: readonly string[],
  words: string,
): ParsedMeasureMark[] {
  const sounding = (name: NavigationMark['name']): boolean =>
    (attribute(sound, NAVIGATION[name].sound) ?? 'no') !== 'no';
  const worded = JUMP_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
  const jumps = NAVIGATIONS.filter((name) => NAVIGATION[name].words && sounding(name));
  if (jumps.length === 0 && worded) jumps.push(worded);
  // A coda sign at "to coda" is the place to leave from, and no coda itself.
  const places = (['segno', 'coda'] as const).filter(
    (name) => sounding(name) || (signs.includes(name) && !jumps.includes(name === 'coda' ? 'to-coda' : 'dal-segno')),
  );
  let unused = words;
  return [...jumps, ...places].map((name) => {
    if (signs.includes(name) || (name === 'to-coda' && !unused && signs.includes('coda')))
      return { kind: 'navigation', name };
    const text = unused === NAVIGATION[name].words ? undefined : unused;
    unused = '';
    return { kind: 'navigation', name, text };
  });
}

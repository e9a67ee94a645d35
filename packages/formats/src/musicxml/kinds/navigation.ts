import { NAVIGATIONS, type NavigationMark } from '@tutti/score';
import type { ParsedMeasureMark } from '../../assemble/parsed';
import { attribute, type XmlNode } from '../../xml/node';
import { NAVIGATION } from '../vocabulary';
import { partsNamed, takeWords, type Direction } from './direction';

/** Jumps, in files that only print them. */
const JUMP_WORDS: readonly (readonly [NavigationMark['name'], RegExp])[] = [
  ['da-capo', /^(D\. ?C\.|da capo)/i],
  ['dal-segno', /^(D\. ?S\.|dal segno)/i],
  ['to-coda', /^(to|al) coda/i],
  ['fine', /^fine\.?$/i],
];

/** The jumps and signs of a direction. The first that is not a printed sign takes the words. */
function navigationsOf(sound: XmlNode | undefined, signs: readonly string[], words: string): ParsedMeasureMark[] {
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

export function readNavigation(direction: Direction): ParsedMeasureMark[] {
  const { sound, words } = direction;
  const signs = ['segno', 'coda'].filter((name) => partsNamed(direction, name).length > 0);
  const mayNavigate = sound ?? (words.text || signs.length > 0);
  const marks = mayNavigate ? navigationsOf(sound, signs, words.text) : [];
  const usesWords = (mark: ParsedMeasureMark): boolean =>
    mark.kind === 'navigation' && (mark.text ?? NAVIGATION[mark.name].words) === words.text;
  if (marks.some(usesWords)) takeWords(direction);
  return marks;
}

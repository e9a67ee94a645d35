import {
  bendsTempo,
  fraction,
  invertInterval,
  parseChordSymbol,
  stepOf,
  times,
  transposePitch,
  UNISON,
  type Fraction,
  type Interval,
  type NavigationMark,
  type PitchClass,
} from '@tutti/score';
import type { ParsedMark, ParsedMeasureMark } from '../assemble/parsed';
import type { Warn } from '../common/warnings';
import { attribute, child, childrenNamed, numberOf, textOf, type XmlNode } from '../xml/node';
import { startsIn, wordsOf } from './text';
import { integerOf, isInvisible, isOff, isOn, pitchClassOf } from './values';

/** The model knows the signs among a dynamic's words by the spaces around them. */
const BRACKETED = /^([([])([pmfrsz]+)([)\]])$/;

export function readDynamic(node: XmlNode, warn: Warn): ParsedMark | undefined {
  const text = wordsOf(node, warn).replaceAll('\n', ' ').replace(BRACKETED, '$1 $2 $3') || textOf(node, 'subtype');
  return text && text !== 'other-dynamics' ? { kind: 'dynamic', text } : undefined;
}

/** The words of a text with their look, unless it has none. */
export function readWords(node: XmlNode, warn: Warn): { text: string; italic: boolean; bold: boolean } | undefined {
  const [text, rich, style = ''] = [wordsOf(node, warn), child(node, 'text'), textOf(node, 'style')];
  const has = (setting: string, tag: string, usually: boolean): boolean =>
    startsIn(rich, tag) || isOn(node, setting) || (usually && !isOff(node, setting));
  const italic = has('italic', 'i', node.name === 'Expression' || /expression|technique/i.test(style));
  return text ? { text, italic, bold: has('bold', 'b', /tempo/i.test(style)) } : undefined;
}

/** Whether all players are to see a text. */
export const isForAll = (node: XmlNode, text: string): boolean =>
  ['SystemText', 'TripletFeel'].includes(node.name) ||
  textOf(node, 'style') === 'System' ||
  isOn(node, 'systemFlag') ||
  (textOf(node, 'placement') !== 'below' && node.name !== 'Expression' && bendsTempo(text));

const BEATS = new Map([
  ['𝅜', fraction(2)],
  ['𝅝', fraction(1)],
  ['\u{1d15e}', fraction(1, 2)],
  ['♩', fraction(1, 4)],
  ['\u{1d15f}', fraction(1, 4)],
  ['♪', fraction(1, 8)],
  ['\u{1d160}', fraction(1, 8)],
  ['\u{1d161}', fraction(1, 16)],
]);
const BEAT = String.raw`([${[...BEATS.keys()].join('')}]) ?(\.{0,2})`;
const METRONOME = new RegExp(String.raw`${BEAT} ?= ?(?:${BEAT}|((?:ca?\.? ?)?\d+(?:[.,]\d+)?(?: ?[-–] ?\d+)?))`, 'u');

function beatFrom(note = '', dots = ''): Fraction | undefined {
  const beat = BEATS.get(note);
  return beat && times(beat, fraction(2 ** (dots.length + 1) - 1, 2 ** dots.length));
}

/** In quarters a minute. A speed outside these is taken for damage. */
const SLOWEST = 1;
const FASTEST = 2000;

export function readTempo(node: XmlNode, warn: Warn): ParsedMeasureMark {
  // The file counts quarters a second, to six places.
  const speed = Math.round(6000 * (numberOf(node, 'tempo') ?? 0)) / 100;
  const quartersPerMinute = speed >= SLOWEST && speed <= FASTEST ? speed : undefined;
  const words = isInvisible(node) ? '' : wordsOf(node, warn);
  const [metronome = '', note, dots, otherNote, otherDots, perMinute] = METRONOME.exec(words) ?? [];
  const text = words.replace(metronome, '').replace(/ +/g, ' ').trim() || undefined;
  const [beat, equalsBeat] = [beatFrom(note, dots), beatFrom(otherNote, otherDots)];
  return { kind: 'tempo', text, beat, equalsBeat, perMinute, quartersPerMinute };
}

function markerName(label: string, text: string): NavigationMark['name'] | undefined {
  if (label.includes('segno')) return 'segno';
  if (label === 'fine') return 'fine';
  // The place to leave from has the label "coda", and the coda itself another.
  if (label === 'coda' || /^(to|al|da) /i.test(text)) return 'to-coda';
  if (label.includes('cod') || text.includes('𝄌')) return 'coda';
  return text.includes('𝄋') ? 'segno' : undefined;
}

/** A `<Marker>` is a place to jump to or from, and a `<Jump>` the jump. */
export function readNavigation(node: XmlNode, warn: Warn): ParsedMeasureMark | undefined {
  const words = wordsOf(node, warn);
  const jump = textOf(node, 'jumpTo') === 'start' ? 'da-capo' : 'dal-segno';
  const name = node.name === 'Jump' ? jump : markerName(textOf(node, 'label') ?? '', words);
  if (!name) return words ? { kind: 'text', text: words } : undefined;
  const text = (name === 'segno' || name === 'coda' ? words.replace(/𝄋|𝄌/gu, '') : words).trim();
  return { kind: 'navigation', name, text: isInvisible(node) ? '' : /\p{L}/u.test(text) ? text : undefined };
}

/** `transposition` is that of the staff, if the file has its chord symbols as they sound. */
export function readHarmony(node: XmlNode, warn: Warn, transposition: Interval = UNISON): ParsedMark | undefined {
  const [chord = node, ...stacked] = childrenNamed(node, 'harmonyInfo');
  if (stacked.length > 0) warn('Stacked chord symbols keep only their first chord');
  const written = (name: string): PitchClass | undefined => {
    const own = pitchClassOf(chord, name);
    const moved = own && transposePitch({ pitch: own.step, alter: own.alter }, invertInterval(transposition));
    return moved && Math.abs(moved.alter) <= 3 ? { step: stepOf(moved.pitch), alter: moved.alter } : own;
  };
  // A leading "=" only tells the program how to read what follows.
  const [root, name] = [written('root'), textOf(chord, 'name')?.replace(/^=/, '') ?? ''];
  if (!root && !name) return undefined;
  if (!root)
    return { kind: 'chord', ...(/^n\.?c\.?$/i.test(name) ? { quality: 'none' } : { quality: 'other', text: name }) };
  // The bracket keeps a leading flat or sharp from being taken for the root's.
  const { quality, text, degrees } = parseChordSymbol(/^[b#]/.test(name) ? `C(${name})` : `C${name}`);
  return { kind: 'chord', root, quality, text, degrees, bass: written('bass') ?? written('base') };
}

const FIGURE_SIGNS = ['', '𝄫', '♭', '♮', '♯', '𝄪', '+', '\\', '/'];

export function readFigures(node: XmlNode, warn: Warn): ParsedMark | undefined {
  const items = childrenNamed(node, 'FiguredBassItem');
  const figures = items.map((item) => {
    const sign = (name: string): string => FIGURE_SIGNS[Number(textOf(item, name))] ?? '';
    const bracketed = ['b0', 'b1', 'b2'].some((name) => Number(attribute(child(item, 'brackets'), name)) > 0);
    if (bracketed || isOn(item, 'continuationLine')) warn('Brackets and lines in a figured bass are left out');
    return `${sign('prefix')}${integerOf(item, 'digit', 0, 99) ?? ''}${sign('suffix')}`;
  });
  // Figures that the program could not analyse are stored as typed.
  const shown = items.length > 0 ? figures : wordsOf(node, warn).split('\n');
  return shown.some(Boolean) ? { kind: 'figures', figures: shown } : undefined;
}

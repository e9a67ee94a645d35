import {
  dividedBy,
  fraction,
  isPlainTime,
  lengthOf,
  namesTempo,
  noteValueOf,
  plus,
  resumedTempo,
  speedOfMetronome,
  speedOfWords,
  toNumber,
  valuesFor,
  ZERO,
  type Fraction,
  type TempoMark,
} from '@tutti/score';
import type { ParsedMeasureMark } from '../../assemble/parsed';
import { playable } from '../../assemble/words';
import { attribute, child, childrenNamed, markRead, numberFrom, textOf, type XmlNode } from '../../xml/node';
import { leaf, optionalLeaf, tag, type Content, type Xml } from '../../xml/write';
import { isHidden, valueFrom } from '../read-values';
import { repeated, typeName } from '../write-values';
import { takeWords, type Direction } from './direction';

/** In whole notes: a dotted maxima. */
const LONGEST_BEAT = 12;
/** In characters, such as "= c. 100–108)". */
const LONGEST_NUMBER = 20;

const speedOfSound = (sound: XmlNode | undefined): number | undefined =>
  playable(numberFrom(attribute(sound, 'tempo')));

const lengthOfType = (type: string | undefined, dots: number): Fraction | undefined => {
  const value = valueFrom(type, dots);
  return value && lengthOf(value);
};

const lengthOfUnit = (node: XmlNode, type: string, dot: string): Fraction =>
  lengthOfType(textOf(node, type), childrenNamed(node, dot).length) ?? ZERO;

/** The notes of a metronome mark: one, or two that it equates. Tied notes count as one. None for groups of notes. */
function beatsOf(metronome: XmlNode): Fraction[] {
  const beats: Fraction[] = [];
  let dot = ZERO;
  let isTied = false;
  const lengthen = (by: Fraction): number => beats.push(plus(beats.pop() ?? ZERO, by));
  for (const [index, node] of metronome.children.entries()) {
    if (node.name === 'beat-unit') beats.push((dot = lengthOfType(node.text.trim(), 0) ?? ZERO));
    else if (node.name === 'beat-unit-dot') lengthen((dot = dividedBy(dot, fraction(2))));
    else if (node.name === 'beat-unit-tied') lengthen(lengthOfUnit(node, 'beat-unit', 'beat-unit-dot'));
    else if (node.name === 'metronome-note') {
      const followsNote = metronome.children[index - 1]?.name === node.name;
      if ((followsNote && !isTied) || child(node, 'metronome-tuplet')) return [];
      if (!followsNote) beats.push(ZERO);
      lengthen(lengthOfUnit(node, 'metronome-type', 'metronome-dot'));
      isTied = childrenNamed(node, 'metronome-tied').some((tied) => attribute(tied, 'type') === 'start');
    } else if (node.name !== 'metronome-relation') continue;
    markRead(node);
  }
  return beats.every((beat) => beat.n > 0 && toNumber(beat) <= LONGEST_BEAT) ? beats : [];
}

type Metronome = Pick<TempoMark, 'beat' | 'perMinute' | 'equalsBeat' | 'quartersPerMinute'>;

/** Some programs leave the number out of the mark, and write it in the words after it. */
function takeNumber(direction: Direction): string | undefined {
  const [found, number] =
    /=?\s?((?:ca?\. ?)?\d[\d.,–-]*)(?=\)?$)/.exec(direction.words.text.slice(-LONGEST_NUMBER)) ?? [];
  const { text } = direction.words;
  if (found)
    direction.words = { text: text.slice(0, text.lastIndexOf(found)).trim() + (text.endsWith(')') ? ')' : '') };
  return number;
}

function readMetronome(node: XmlNode, direction: Direction): Metronome | undefined {
  const [beat, equalsBeat] = beatsOf(node);
  const perMinute = beat && !equalsBeat ? (textOf(node, 'per-minute') ?? takeNumber(direction)) : undefined;
  if (!beat || !(perMinute ?? equalsBeat)) return undefined;
  markRead(node);
  // Much of the world writes a decimal comma.
  const speed = speedOfMetronome({ beat, perMinute: perMinute?.replace(',', '.') });
  return { beat, perMinute, equalsBeat, quartersPerMinute: playable(speed) };
}

export function readTempo(direction: Direction): ParsedMeasureMark[] {
  const { node, parts, words, placement, sound } = direction;
  const printed = parts.find(({ name }) => name === 'metronome');
  const metronome = printed && readMetronome(printed, direction);
  const speed = speedOfSound(sound) ?? metronome?.quartersPerMinute;
  const named = attribute(node, 'directive') === 'yes' || (placement !== 'below' && namesTempo(words.text));
  if (speed === undefined && !metronome && !(named && words.text)) return [];
  const shown = isHidden(printed) ? undefined : metronome;
  return [{ kind: 'tempo', ...shown, text: takeWords(direction), quartersPerMinute: speed }];
}

/** A length that is no single value is written as tied notes. */
function beatUnit(length: Fraction | undefined): Content {
  if (!length || !isPlainTime(length)) return undefined;
  const single = noteValueOf(length);
  return (single ? [single] : valuesFor(length)).map((value, index) => {
    const unit = [leaf('beat-unit', typeName(value)), repeated(tag('beat-unit-dot'), value.dots)];
    return index === 0 ? unit : tag('beat-unit-tied', unit);
  });
}

export function writeMetronome({ beat, equalsBeat, perMinute }: TempoMark): Xml | undefined | false {
  const [left, right] = [beatUnit(beat), beatUnit(equalsBeat) ?? optionalLeaf('per-minute', perMinute)];
  return left && right && tag('metronome', [left, right]);
}

/** The speed to export: the one that is set, or else the usual one of a mark that has only words. */
export function exportedSpeed({ quartersPerMinute, beat, text = '' }: TempoMark): number | undefined {
  return quartersPerMinute ?? (beat || resumedTempo(text) ? undefined : speedOfWords(text));
}

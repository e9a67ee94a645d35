import {
  lengthOf,
  namesTempo,
  noteValueOf,
  resumedTempo,
  speedOfMetronome,
  speedOfWords,
  type Fraction,
  type TempoMark,
} from '@tutti/score';
import type { ParsedMeasureMark } from '../../assemble/parsed';
import type { Warn } from '../../common/warnings';
import { attribute, numberFrom, textOf, type XmlNode } from '../../xml/node';
import { leaf, optionalLeaf, tag, type Content, type Xml } from '../../xml/write';
import { isHidden, valueFrom } from '../read-values';
import { repeated, typeName } from '../write-values';
import { partsNamed, takeWords, type Direction } from './direction';

/** A slower speed in a file is taken for damage, and ignored. */
const SLOWEST_QUARTERS_PER_MINUTE = 1;
/** A faster one likewise. */
const FASTEST_QUARTERS_PER_MINUTE = 2000;

const playable = (speed: number | undefined): number | undefined =>
  speed !== undefined && speed >= SLOWEST_QUARTERS_PER_MINUTE && speed <= FASTEST_QUARTERS_PER_MINUTE
    ? speed
    : undefined;

const speedOfSound = (sound: XmlNode | undefined): number | undefined =>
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

function readMetronome(node: XmlNode): Metronome | undefined {
  const [beat, equalsBeat] = beatsOf(node);
  const perMinute = textOf(node, 'per-minute');
  if (!beat || !(perMinute ?? equalsBeat)) return undefined;
  // Much of the world writes a decimal comma.
  const speed = speedOfMetronome({ beat, perMinute: perMinute?.replace(',', '.') });
  return { beat, perMinute, equalsBeat, quartersPerMinute: playable(speed) };
}

export function readTempo(direction: Direction, warn: Warn): ParsedMeasureMark[] {
  const { node, words, placement, sound } = direction;
  const [printed] = partsNamed(direction, 'metronome');
  const metronome = printed && readMetronome(printed);
  if (printed && !metronome) warn('Metronome marks that equate groups of notes are left out');
  const speed = speedOfSound(sound) ?? metronome?.quartersPerMinute;
  const named = attribute(node, 'directive') === 'yes' || (placement !== 'below' && namesTempo(words.text));
  if (speed === undefined && !metronome && !(named && words.text)) return [];
  const shown = isHidden(printed) ? undefined : metronome;
  return [{ kind: 'tempo', ...shown, text: takeWords(direction), quartersPerMinute: speed }];
}

function beatUnit(length: Fraction | undefined): Content {
  const value = length && noteValueOf(length);
  return value && [leaf('beat-unit', typeName(value)), repeated(tag('beat-unit-dot'), value.dots)];
}

export function writeMetronome({ beat, equalsBeat, perMinute }: TempoMark): Xml | undefined | false {
  const [left, right] = [beatUnit(beat), beatUnit(equalsBeat) ?? optionalLeaf('per-minute', perMinute)];
  return left && right && tag('metronome', [left, right]);
}

/** The speed to export: the one that is set, or else the usual one of a mark that has only words. */
export function exportedSpeed({ quartersPerMinute, beat, text = '' }: TempoMark): number | undefined {
  return quartersPerMinute ?? (beat || resumedTempo(text) ? undefined : speedOfWords(text));
}

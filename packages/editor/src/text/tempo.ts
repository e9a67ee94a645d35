import {
  fraction,
  lengthOf,
  noteValueOf,
  QUARTER,
  speedOfMetronome,
  speedOfWords,
  type Fraction,
  type TempoMark,
} from '@tutti/score';
import { parseLength } from './signatures';
import { valueName } from './values';

const VALUE = String.raw`(?:(?:dotted )?(?:whole|half|quarter|eighth|16th)|\d+/\d+|[♩♪]\.?)`;
const METRONOME = new RegExp(
  String.raw`^(.*?)\s*(?:(${VALUE})\s*=\s*)?(?:(${VALUE})|((?:ca?\.\s*)?(\d+(?:\.\d+)?)(?:\s*[-–]\s*\d+)?))$`,
);
const SIGNS: Readonly<Record<string, Fraction>> = {
  '♩': fraction(1, 4),
  '♩.': fraction(3, 8),
  '♪': fraction(1, 8),
  '♪.': fraction(3, 16),
};
/** In quarters a minute. A higher number is a slip of the hand. */
const FASTEST_TEMPO = 1000;

type Tempo = Pick<TempoMark, 'text' | 'beat' | 'perMinute' | 'equalsBeat' | 'quartersPerMinute'>;

const beatOf = (written: string | undefined): Fraction | undefined =>
  written ? (SIGNS[written] ?? parseLength(written)) : undefined;

/** "Allegro", "96", "Andante dotted quarter = 60" or "quarter = dotted quarter". A bare number counts `usualBeat`s. */
export function parseTempo(written: string, usualBeat = lengthOf(QUARTER)): Tempo | undefined {
  const [, text, left, right, perMinute, number] = METRONOME.exec(written) ?? [];
  const none = {
    text: undefined,
    beat: undefined,
    perMinute: undefined,
    equalsBeat: undefined,
    quartersPerMinute: undefined,
  };
  if (left && right) return { ...none, text: text || undefined, beat: beatOf(left), equalsBeat: beatOf(right) };
  if (!number) return { ...none, text: written, quartersPerMinute: speedOfWords(written) };
  const beat = beatOf(left) ?? usualBeat;
  const quartersPerMinute = speedOfMetronome({ beat, perMinute }) ?? 0;
  return quartersPerMinute >= 1 && quartersPerMinute <= FASTEST_TEMPO
    ? { ...none, text: text || undefined, beat, perMinute, quartersPerMinute }
    : undefined;
}

/** The text that gives this mark when it is typed. */
export function tempoText({ text, beat, perMinute, equalsBeat }: Tempo): string {
  const name = (length: Fraction): string => {
    const value = noteValueOf(length);
    return value && value.dots < 2 ? valueName(value) : `${length.n}/${length.d}`;
  };
  return [text, beat && `${name(beat)} = ${equalsBeat ? name(equalsBeat) : perMinute}`].filter(Boolean).join(' ');
}

import { fraction, noteValueOf, toNumber, type Fraction, type TempoMark } from '@tutti/score';
import { parseLength } from './signatures';
import { valueName } from './values';

/** Quarters a minute, for words that come without a number. */
export const TEMPO_WORDS = new Map(
  Object.entries({
    Allegro: 132,
    Andante: 84,
    Moderato: 108,
    Adagio: 66,
    Allegretto: 116,
    Largo: 50,
    Lento: 56,
    Grave: 40,
    Andantino: 92,
    Vivace: 160,
    Presto: 184,
  }),
);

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
const QUARTER = fraction(1, 4);
const FASTEST = 1000;

type Tempo = Pick<TempoMark, 'text' | 'beat' | 'perMinute' | 'equalsBeat' | 'quartersPerMinute'>;

const beatOf = (written: string | undefined): Fraction | undefined =>
  written ? (SIGNS[written] ?? parseLength(written)) : undefined;

/** "Allegro", "96", "Andante dotted quarter = 60" or "quarter = dotted quarter". A bare number counts `usualBeat`s. */
export function parseTempo(written: string, usualBeat = QUARTER): Tempo | undefined {
  const [, text, left, right, perMinute, number] = METRONOME.exec(written) ?? [];
  const none = {
    text: undefined,
    beat: undefined,
    perMinute: undefined,
    equalsBeat: undefined,
    quartersPerMinute: undefined,
  };
  if (left && right) return { ...none, text: text || undefined, beat: beatOf(left), equalsBeat: beatOf(right) };
  if (!number) {
    const word = [...TEMPO_WORDS.keys()].find((each) =>
      written.toLowerCase().split(/\s+/).includes(each.toLowerCase()),
    );
    return { ...none, text: written, quartersPerMinute: TEMPO_WORDS.get(word ?? '') };
  }
  const beat = beatOf(left) ?? usualBeat;
  const quartersPerMinute = Number(number) * toNumber(beat) * 4;
  return quartersPerMinute >= 1 && quartersPerMinute <= FASTEST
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

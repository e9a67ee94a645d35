import { toNumber } from './fraction';
import type { TempoMark } from './measure-mark';

/** Quarters a minute for a tempo that has only words, the most used first. */
export const TEMPO_WORDS: ReadonlyMap<string, number> = new Map(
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
    Prestissimo: 200,
    Larghetto: 60,
    Adagietto: 72,
  }),
);

const SPEED_OF_WORD = new Map([...TEMPO_WORDS].map(([word, speed]) => [word.toLowerCase(), speed]));

/** Words that name a tempo, though no speed is usual for them. */
// prettier-ignore
const OTHER_TEMPO_WORDS = [
  'vivo', 'maestoso', 'mosso', 'tempo (i|1|primo|di)', 'langsam', 'mässig', 'mäßig', 'lebhaft', 'schnell', 'lent',
  'lentement', 'modéré', 'vif', 'slow', 'slowly', 'moderately', 'fast',
];
const QUALIFIERS = '(un )?(poco|molto|più|piu|meno|assai|sehr|etwas|ziemlich|nicht( zu)?|très|assez|very)';
const WORD_END = String.raw`(?!\p{L})`;
const NAMES_TEMPO = new RegExp(
  `^(${QUALIFIERS} )*(${[...SPEED_OF_WORD.keys(), ...OTHER_TEMPO_WORDS].join('|')})${WORD_END}`,
  'iu',
);

/** By what a gradual change has multiplied the speed at its end. */
const GRADUAL_CHANGES = [
  { stems: String.raw`rit|ritard\w*|riten\w*|rall\w*|allarg\w*`, factor: 0.75 },
  { stems: String.raw`accel\w*|string(?:endo|\.)`, factor: 1.25 },
].map((change) => ({ ...change, pattern: new RegExp(String.raw`\b(${change.stems})${WORD_END}`, 'iu') }));

const BENDS_TEMPO = new RegExp(
  `^((un )?(poco|molto)( a poco)? )?(${GRADUAL_CHANGES.map(({ stems }) => stems).join('|')}|a tempo)${WORD_END}`,
  'iu',
);

/** By what "più mosso" multiplies the speed. "Poco" halves the step, and "molto" doubles it. */
const RELATIVE_STEP = 1.15;
const MORE = '(più|piu|plus|more)';
const LESS = '(meno|moins|less)';
const QUICK = '(mosso|moto|allegro|animato|presto|vivo|vivace|stretto|vite|vif|animé)';
const SLOW = '(lento|adagio|largo|tranquillo|lent)';
const anyWords = (...choices: string[]): RegExp =>
  new RegExp(String.raw`(?<!\p{L})(${choices.join('|')})${WORD_END}`, 'iu');
const FASTER = anyWords(`${MORE} ${QUICK}`, `${LESS} ${SLOW}`, 'faster', 'quicker', 'schneller', 'bewegter', 'rascher');
const SLOWER = anyWords(`${LESS} ${QUICK}`, `${MORE} ${SLOW}`, 'slower', 'langsamer', 'ruhiger');
const A_LITTLE = anyWords('poco', 'pochissimo', 'etwas', 'peu', 'little', 'slightly');
const A_LOT = anyWords('molto', 'assai', 'viel', 'beaucoup', 'much');

/** For "più mosso", "slower" and their like: by what the speed is multiplied at once. */
export function relativeChangeOf(words: string): number | undefined {
  if (/\b(doppio movimento|twice as fast)/i.test(words)) return 2;
  if (/\b(doppio più lento|twice as slow)/i.test(words)) return 1 / 2;
  const way = FASTER.test(words) ? 1 : SLOWER.test(words) ? -1 : 0;
  if (way === 0) return undefined;
  return RELATIVE_STEP ** (way * (A_LITTLE.test(words) ? 1 / 2 : A_LOT.test(words) ? 2 : 1));
}

/** Whether words start by naming a tempo, as "Un poco allegro" does. */
export const namesTempo = (words: string): boolean => NAMES_TEMPO.test(words);

/** Whether words start by bending the tempo or returning to it, which every player needs to see. */
export const bendsTempo = (words: string): boolean => BENDS_TEMPO.test(words);

/** For "rit.", "accel." and their like: by what the speed is multiplied at the end. */
export const gradualChangeOf = (words: string): number | undefined =>
  GRADUAL_CHANGES.find(({ pattern }) => pattern.test(words))?.factor;

/** The tempo that words return to: the one before a gradual change, or that of the start. */
export function resumedTempo(words: string): 'last' | 'first' | undefined {
  if (/\btempo (primo|I|1)\b/i.test(words)) return 'first';
  return /\b(a|in) tempo\b/i.test(words) ? 'last' : undefined;
}

/** Quarters a minute, by the first word that has a usual speed. "Più allegro" has none. */
export function speedOfWords(words: string): number | undefined {
  if (relativeChangeOf(words)) return undefined;
  for (const word of words.toLowerCase().split(/\P{L}+/u)) {
    const speed = SPEED_OF_WORD.get(word);
    if (speed) return speed;
  }
  return undefined;
}

/** Quarters a minute, by a metronome mark's first number. */
export function speedOfMetronome({ beat, perMinute = '' }: Pick<TempoMark, 'beat' | 'perMinute'>): number | undefined {
  const printed = Number(/\d+(\.\d+)?/.exec(perMinute)?.[0]);
  return beat && printed ? printed * 4 * toNumber(beat) : undefined;
}

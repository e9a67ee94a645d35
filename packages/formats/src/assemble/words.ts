import { fraction, sameFraction, speedOfMetronome, type Fraction, type TempoMark } from '@tutti/score';
import type { Warn } from '../common/warnings';
import { asSticking } from './drums';
import type { ParsedMark, ParsedMeasure, ParsedMeasureMark } from './parsed';
import { NOTE_CHARACTERS, textOfSymbol, withPlainSymbols } from './symbols';

// Other programs write many signs as words. This stage gives them their meaning back.

/** A slower speed in a file is taken for damage, and ignored. */
const SLOWEST_QUARTERS_PER_MINUTE = 1;
/** A faster one likewise. */
const FASTEST_QUARTERS_PER_MINUTE = 2000;

export const playable = (speed: number | undefined): number | undefined =>
  speed !== undefined && speed >= SLOWEST_QUARTERS_PER_MINUTE && speed <= FASTEST_QUARTERS_PER_MINUTE
    ? speed
    : undefined;

const STYLE_TAG = /<\/?(?:[bius]|sub|sup|font(?: [^<>]{0,200})?)\/?>/g;

/** Words without MuseScore's markup, and with its symbols as text. */
function plainWords(text: string, warn: Warn): string {
  const plain = withPlainSymbols(text);
  if (!plain.includes('<')) return plain;
  const symbol = (_: string, name: string): string => {
    const known = textOfSymbol(name);
    if (known === undefined) warn('Musical symbols inside words are left out');
    return known ?? '';
  };
  return plain
    .replace(/<sym>(\w+)<\/sym>/g, symbol)
    .replace(STYLE_TAG, '')
    .trim();
}

const [LETTERS, NOTES] = [Object.keys(NOTE_CHARACTERS), Object.values<string>(NOTE_CHARACTERS)];
const BEAT = String.raw`([${NOTES.join('')}]|(?<!\p{L})[${LETTERS.join('')}](?!\p{L}))((?:\s?\.){0,2})`;
const NUMBER = String.raw`\d{2,3}(?:[.,]\d+)?`;
const PER_MINUTE = String.raw`(?:(?:ca?|circa|approx)\.?\s?|~\s?)?${NUMBER}(?:\s?[-–]\s?${NUMBER})?`;
const METRONOME = new RegExp(String.raw`${BEAT}\s{0,3}=\s{0,3}(?:(${PER_MINUTE})|${BEAT})`, 'u');

function beatOf(note: string, dots: string): Fraction {
  const halvings = Math.max(LETTERS.indexOf(note), NOTES.indexOf(note));
  const count = dots.replace(/\s/g, '').length;
  return fraction(2 ** (count + 1) - 1, 2 ** (halvings + count));
}

/** The tempo in words such as "Gently (♩. = c. 60)". Brackets stay in its text, where they mark the metronome's place. */
function tempoInWords(
  words: string,
): Pick<TempoMark, 'text' | 'beat' | 'perMinute' | 'equalsBeat' | 'quartersPerMinute'> | undefined {
  const [found, note = '', dots = '', perMinute, other, otherDots = ''] = METRONOME.exec(words) ?? [];
  if (!found) return undefined;
  const beat = beatOf(note, dots);
  const text = words
    .replace(found, '')
    .replace(/\bM\.? ?M\b\.? ?/, '')
    .replace(/ +/g, ' ')
    .trim();
  return {
    text: text || undefined,
    beat,
    perMinute,
    equalsBeat: other === undefined ? undefined : beatOf(other, otherDots),
    quartersPerMinute: playable(speedOfMetronome({ beat, perMinute: perMinute?.replace(',', '.') })),
  };
}

const LEVEL = '(p{1,6}|f{1,6}|m[pf]|s?fp{1,2}|sf{1,2}z?|r?fz|rf)';
const QUALIFIER = String.raw`(più|piu|meno|poco|molto|sempre|subito|sub\.?)`;
/** A dynamic, alone or with a few words in lower case: "più f", "p dolce". "p. 12" and "f minor" are none. */
const DYNAMIC = new RegExp(
  String.raw`^(${QUALIFIER} ){0,2}${LEVEL}( (?!m[ai][jn]|moll|dur|sharp|flat)[\p{Ll}.]{1,15}){0,3}$`,
  'u',
);

function withPlainText<T extends object>(item: T, warn: Warn): T {
  return 'text' in item && typeof item.text === 'string' ? { ...item, text: plainWords(item.text, warn) } : item;
}

/** Sibelius gives each run of a font a direction of its own, so "= 66" may follow its note. */
function joinEquations({ marks }: ParsedMeasure): void {
  for (let index = marks.length - 1; index > 0; index--) {
    const [first, second] = [marks[index - 1], marks[index]];
    if (first?.mark.kind !== 'text' || second?.mark.kind !== 'text' || !second.mark.text.startsWith('=')) continue;
    if (!sameFraction(first.spot.onset, second.spot.onset)) continue;
    marks.splice(index - 1, 2, { ...first, mark: { ...first.mark, text: `${first.mark.text} ${second.mark.text}` } });
  }
}

function measureMarkOf(mark: ParsedMeasureMark): ParsedMeasureMark {
  const mayHoldTempo = mark.kind === 'text' || (mark.kind === 'tempo' && !mark.beat);
  const tempo = mayHoldTempo ? tempoInWords(mark.text ?? '') : undefined;
  if (!tempo) return mark;
  const stated = mark.kind === 'tempo' ? mark.quartersPerMinute : undefined;
  const { placement, hidden, shift } = mark;
  return { kind: 'tempo', placement, hidden, shift, ...tempo, quartersPerMinute: stated ?? tempo.quartersPerMinute };
}

/** A lone upright letter over the staff may be anything, such as a finger or a singer. */
const isBareLetter = (mark: ParsedMark): boolean =>
  mark.kind === 'text' && /^[a-z]$/.test(mark.text) && mark.placement === 'above' && !mark.italic && !mark.bold;

const markOf = (mark: ParsedMark): ParsedMark =>
  mark.kind === 'text' && DYNAMIC.test(mark.text)
    ? { kind: 'dynamic', text: mark.text, placement: mark.placement, hidden: mark.hidden, shift: mark.shift }
    : mark;

/** Clears a measure's words of markup, and makes tempos and dynamics of those that spell one. */
export function interpretWords(parsed: ParsedMeasure, warn: Warn): void {
  const { marks, measureMarks, edges, events } = parsed;
  joinEquations(parsed);
  for (const each of measureMarks.splice(0))
    measureMarks.push({ ...each, mark: measureMarkOf(withPlainText(each.mark, warn)) });
  for (const { spot, mark: given } of marks.splice(0)) {
    const mark = withPlainText(given, warn);
    const tempo = mark.kind === 'text' ? tempoInWords(mark.text) : undefined;
    if (tempo) measureMarks.push({ spot, mark: { kind: 'tempo', hidden: mark.hidden, ...tempo } });
    else if ((mark.kind !== 'text' && mark.kind !== 'dynamic') || mark.text)
      marks.push({ spot, mark: asSticking(isBareLetter(given) ? mark : markOf(mark), spot.event) });
  }
  for (const event of events) {
    if (event.marks.some((mark) => 'text' in mark)) event.marks = event.marks.map((mark) => withPlainText(mark, warn));
  }
  edges.forEach((edge, index) => {
    if (edge.look?.text) edges[index] = { ...edge, look: withPlainText(edge.look, warn) };
  });
}

import { flagCount, noteValueOf, type FiguredBass, type Fraction, type TempoMark } from '@tutti/score';
import { glyphItem, lineItem, textItem, type DisplayItem, type TextItem, type TextStyle } from '../display/item';
import { glyphOf, type GlyphName } from '../font/glyphs';
import { textWidth, wrapText } from '../font/text';
import { TEXT_STYLES } from './text-styles';

/** The line that holds a figure. Under a note that only goes on with it, it is twice `half` long. */
export const FIGURE_LINE = { half: 0.6, thickness: 0.12, gap: 0.2 };
/** From baseline to baseline, in ems. */
const LINE_SPACING = 1.15;
/** As a share of the font's own size, to match the words beside it. */
const DYNAMIC_SIZE = 0.9;
/** As a share of a note on the staff. */
const METRONOME_NOTE_SIZE = 0.68;
/** Between the words and signs of a phrase. */
const WORD_SPACE = 0.55;
/** Between an opening bracket and a metronome mark's note. */
const BRACKET_SPACE = 0.15;
/** Wider than a word space, since the letters of dynamics lean far over. */
const DYNAMIC_WORD_SPACE = 0.8;
/** Lifts the note's head onto the baseline. */
const METRONOME_NOTE_Y = -0.35;
/** Before each of its dots. */
const METRONOME_DOT_GAP = 0.2;

/** Words and signs set one after another on the baseline y = 0, from x = 0 on. */
export class Phrase {
  readonly items: DisplayItem[] = [];
  width = 0;

  text(text: string, style: TextStyle, y = 0): this {
    if (text) this.items.push(textItem(text, this.width, y, style));
    this.width += textWidth(text, style.face, style.size);
    return this;
  }

  glyph(name: GlyphName, size: number, y = 0): this {
    this.items.push(glyphItem(name, this.width, y, size));
    this.width += glyphOf(name).advance * size;
    return this;
  }

  space(width = WORD_SPACE): this {
    if (this.width > 0) this.width += width;
    return this;
  }
}

/** Files write accidentals among words with a music font's own code points, which no text font has. */
const SIGNS_IN_TEXT = new Map(Object.entries({ '\ue260': '♭', '\ue261': '♮', '\ue262': '♯' }));
const PRIVATE_USE = /[\ue000-\uf8ff]/g;

/** Lines of text that fit a width, the first on y = 0. A word that is too long by itself makes the type smaller. */
export function paragraph(text: string, style: TextStyle, width: number, x = 0): TextItem[] {
  const plain = text.replace(PRIVATE_USE, (sign) => SIGNS_IN_TEXT.get(sign) ?? sign);
  const lines = wrapText(plain, style.face, style.size, width);
  const widest = lines.reduce((most, line) => Math.max(most, textWidth(line, style.face, style.size)), width);
  const size = (style.size * width) / widest;
  return lines.map((line, index) => textItem(line, x, index * size * LINE_SPACING, { ...style, size }));
}

// prettier-ignore
const DYNAMICS = new Map<string, GlyphName>(Object.entries({
  p: 'dynamicPiano', m: 'dynamicMezzo', f: 'dynamicForte', r: 'dynamicRinforzando', s: 'dynamicSforzando',
  z: 'dynamicZ', n: 'dynamicNiente', pp: 'dynamicPP', ppp: 'dynamicPPP', pppp: 'dynamicPPPP', ppppp: 'dynamicPPPPP',
  pppppp: 'dynamicPPPPPP', mp: 'dynamicMP', mf: 'dynamicMF', pf: 'dynamicPF', ff: 'dynamicFF', fff: 'dynamicFFF',
  ffff: 'dynamicFFFF', fffff: 'dynamicFFFFF', ffffff: 'dynamicFFFFFF', fp: 'dynamicFortePiano', fz: 'dynamicForzando',
  sf: 'dynamicSforzando1', sfp: 'dynamicSforzandoPiano', sfpp: 'dynamicSforzandoPianissimo', sfz: 'dynamicSforzato',
  sfzp: 'dynamicSforzatoPiano', sffz: 'dynamicSforzatoFF', rf: 'dynamicRinforzando1', rfz: 'dynamicRinforzando2',
} as const));

const LONGEST_DYNAMIC = new RegExp([...DYNAMICS.keys()].sort((a, b) => b.length - a.length).join('|'), 'g');

const PLAIN_DYNAMICS = new Map([...DYNAMICS].map(([text, name]) => [text, new Phrase().glyph(name, DYNAMIC_SIZE)]));

/** "più f" is a word in italics and then the sign. */
export function dynamicPhrase(text: string, style: TextStyle): Readonly<Pick<Phrase, 'items' | 'width'>> {
  const plain = PLAIN_DYNAMICS.get(text);
  if (plain) return plain;
  const phrase = new Phrase();
  for (const word of text.split(/\s+/).filter(Boolean)) {
    phrase.space(DYNAMIC_WORD_SPACE);
    if (!DYNAMICS.has(word) && !/^[pmfrsz]+$/.test(word)) phrase.text(word, style);
    else
      for (const sign of word.match(LONGEST_DYNAMIC) ?? [])
        phrase.glyph(DYNAMICS.get(sign) ?? 'dynamicForte', DYNAMIC_SIZE);
  }
  return phrase;
}

export const figureItems = ({ figures }: FiguredBass, x: number): DisplayItem[] =>
  figures.flatMap((figure, row) => {
    const y = row * TEXT_STYLES.figure.size;
    if (figure === '_') return lineItem(x - FIGURE_LINE.half, y, x + FIGURE_LINE.half, y, FIGURE_LINE.thickness);
    return figure ? textItem(figure.replace(/_$/, ''), x, y, TEXT_STYLES.figure) : [];
  });

// prettier-ignore
const METRONOME_NOTES: readonly GlyphName[] = [
  'metNoteQuarterUp', 'metNote8thUp', 'metNote16thUp', 'metNote32ndUp', 'metNote64thUp', 'metNote128thUp',
];
const LONG_METRONOME_NOTES = { half: 'metNoteHalfUp', whole: 'metNoteWhole' } as const;

function addBeat(phrase: Phrase, beat: Fraction, style: TextStyle): void {
  const scale = style.size / TEXT_STYLES.metronome.size;
  const [size, y] = [METRONOME_NOTE_SIZE * scale, METRONOME_NOTE_Y * scale];
  const value = noteValueOf(beat);
  if (!value) {
    phrase.text(`${beat.n}/${beat.d}`, style);
    return;
  }
  const { notehead } = value;
  const short = METRONOME_NOTES[flagCount(value)] ?? 'metNote256thUp';
  const long = notehead === 'half' || notehead === 'whole' ? LONG_METRONOME_NOTES[notehead] : 'metNoteDoubleWhole';
  phrase.glyph(notehead === 'filled' ? short : long, size, y);
  for (let dot = 0; dot < value.dots; dot++) phrase.space(METRONOME_DOT_GAP).glyph('metAugmentationDot', size, y);
}

/** "♩ = 120", if the mark has one, between two pieces of text. */
export function metronomePhrase(
  { beat, perMinute, equalsBeat }: TempoMark,
  open: string,
  close: string,
  style: TextStyle,
): Phrase {
  const phrase = new Phrase();
  if (!beat || (!perMinute && !equalsBeat)) return phrase;
  addBeat(phrase.text(open, style).space(BRACKET_SPACE), beat, style);
  phrase.space().text('=', style).space();
  if (equalsBeat) addBeat(phrase, equalsBeat, style);
  else phrase.text(perMinute ?? '', style);
  return phrase.text(close, style);
}

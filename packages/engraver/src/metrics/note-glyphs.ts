import { flagCount, type HeadShape, type Notehead, type NoteValue } from '@tutti/score';
import { glyphOf, type Glyph, type GlyphName } from '../font/glyphs';
import { ABOVE, type Side } from './side';

type HeadFamily = readonly [filled: GlyphName, half: GlyphName, whole: GlyphName];

const family = (
  name: 'X' | 'Plus' | 'Diamond' | 'TriangleUp' | 'TriangleDown' | 'LargeArrowUp' | 'LargeArrowDown' | 'Circled',
): HeadFamily => [`notehead${name}Black`, `notehead${name}Half`, `notehead${name}Whole`];

const shapeNote = (
  name: 'Round' | 'Square' | 'TriangleRight' | 'TriangleLeft' | 'Diamond' | 'TriangleUp' | 'Moon' | 'TriangleRound',
): HeadFamily => [`noteShape${name}Black`, `noteShape${name}White`, `noteShape${name}White`];

const SQUARE: HeadFamily = ['noteheadSquareBlack', 'noteheadSquareWhite', 'noteheadSquareWhite'];

const HEAD_FAMILIES: Record<Exclude<HeadShape, 'none'>, HeadFamily> = {
  x: family('X'),
  cross: family('Plus'),
  'circle-x': ['noteheadCircleX', 'noteheadCircleXHalf', 'noteheadCircleXWhole'],
  diamond: family('Diamond'),
  triangle: family('TriangleUp'),
  'inverted triangle': family('TriangleDown'),
  'left triangle': ['noteheadTriangleLeftBlack', 'noteheadTriangleLeftWhite', 'noteheadTriangleLeftWhite'],
  square: SQUARE,
  rectangle: shapeNote('Square'),
  slash: ['noteheadSlashHorizontalEnds', 'noteheadSlashWhiteHalf', 'noteheadSlashWhiteWhole'],
  slashed: ['noteheadSlashedBlack1', 'noteheadSlashedHalf1', 'noteheadSlashedWhole1'],
  'back slashed': ['noteheadSlashedBlack2', 'noteheadSlashedHalf2', 'noteheadSlashedWhole2'],
  'arrow up': family('LargeArrowUp'),
  'arrow down': family('LargeArrowDown'),
  'circle dot': ['noteheadRoundWhiteWithDot', 'noteheadRoundWhiteWithDot', 'noteheadRoundWhiteWithDot'],
  circled: family('Circled'),
  cluster: SQUARE,

  do: shapeNote('TriangleUp'),
  re: shapeNote('Moon'),
  mi: shapeNote('Diamond'),
  fa: shapeNote('TriangleRight'),
  'fa up': shapeNote('TriangleLeft'),
  so: shapeNote('Round'),
  la: shapeNote('Square'),
  ti: shapeNote('TriangleRound'),
};

const OVAL_HEADS: Record<Notehead, GlyphName> = {
  maxima: 'mensuralNoteheadMaximaWhite',
  long: 'noteheadDoubleWholeSquare',
  breve: 'noteheadDoubleWhole',
  whole: 'noteheadWhole',
  half: 'noteheadHalf',
  filled: 'noteheadBlack',
};

/** Prints nothing, and takes the room of an ordinary head. */
const BLANK_HEAD: Glyph = { ...glyphOf('noteheadBlack'), name: 'noteheadNull' };

export function headGlyph(notehead: Notehead, shape: HeadShape | undefined): Glyph {
  if (!shape) return glyphOf(OVAL_HEADS[notehead]);
  return shape === 'none'
    ? BLANK_HEAD
    : glyphOf(HEAD_FAMILIES[shape][notehead === 'filled' ? 0 : notehead === 'half' ? 1 : 2]);
}

const FLAGGED_VALUES = ['8th', '16th', '32nd', '64th', '128th', '256th', '512th', '1024th'] as const;
const flaggedValue = (flags: number): (typeof FLAGGED_VALUES)[number] => FLAGGED_VALUES[flags - 1] ?? '1024th';

export const flagGlyph = (flags: number, direction: Side): GlyphName =>
  `flag${flaggedValue(flags)}${direction === ABOVE ? 'Up' : 'Down'}`;

const RESTS: Record<Notehead, GlyphName> = {
  maxima: 'restMaxima',
  long: 'restLonga',
  breve: 'restDoubleWhole',
  whole: 'restWhole',
  half: 'restHalf',
  filled: 'restQuarter',
};

export const restGlyph = (value: NoteValue): GlyphName =>
  flagCount(value) > 0 ? `rest${flaggedValue(flagCount(value))}` : RESTS[value.notehead];

/** From three flats to three sharps, by quarter tones. */
const ACCIDENTALS: readonly GlyphName[] = [
  'accidentalTripleFlat',
  'accidentalTripleFlat',
  'accidentalDoubleFlat',
  'accidentalThreeQuarterTonesFlatZimmermann',
  'accidentalFlat',
  'accidentalQuarterToneFlatStein',
  'accidentalNatural',
  'accidentalQuarterToneSharpStein',
  'accidentalSharp',
  'accidentalThreeQuarterTonesSharpStein',
  'accidentalDoubleSharp',
  'accidentalTripleSharp',
  'accidentalTripleSharp',
];

export const accidentalGlyph = (alter: number): GlyphName =>
  ACCIDENTALS[Math.round(2 * alter) + 6] ?? (alter < 0 ? 'accidentalTripleFlat' : 'accidentalTripleSharp');

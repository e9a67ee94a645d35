import type { Spanner } from '@tutti/score';
import { lineItem, type DisplayItem, type Source } from '../display/item';
import { withSource, type Piece } from '../display/piece';
import type { GlyphName } from '../font/glyphs';
import type { Face } from '../font/text';
import { ABOVE, BELOW, type Side } from '../metrics/side';
import { LINE_THICKNESS, styledLine } from '../metrics/styled-lines';
import { TEXT_STYLES, type TextStyles } from '../metrics/text-styles';
import { Phrase } from '../metrics/words';

/** Where on one line a spanner is drawn. */
export interface SpannerPlace {
  readonly spanner: Spanner;
  readonly source: Source;
  /** Whether its true ends are on this line. */
  readonly starts: boolean;
  readonly stops: boolean;
  /** The left edge of its first note, and a little past its last. */
  readonly x1: number;
  readonly right: number;
  readonly textStyles: TextStyles;
}

/** The length of the stroke towards the staff at a spanner's end. */
export const SPANNER_HOOK = 1;
/** Of "8va", as a share of the font's own size. */
const OCTAVE_SIZE = 0.85;
/** Between a label and its line. */
const LABEL_GAP = 0.3;
/** A shorter line after a label is left out. */
const LEAST_LINE = 0.5;
/** Lifts the parentheses of "(8)" to the middle of the figure. */
const PARENTHESIS_Y = -0.2;
/** The line is level with the edge of the figure that is further from the staff. */
const OCTAVE_LINE_Y = { [ABOVE]: -1.25, [BELOW]: -0.1 };
/** The line is level with the middle of small letters. */
const BRACKET_Y = -0.5;
/** "P.M." starts this far before its note, and the stroke at its end reaches so far to each side of its line. */
const TECHNIQUE = { lead: 0.3, end: 0.5 };

/** For one, two and three octaves: above, below, and where the line goes on from the system before. */
const OCTAVE_GLYPHS: readonly (readonly [GlyphName, GlyphName, GlyphName])[] = [
  ['ottavaAlta', 'ottavaBassaVb', 'ottava'],
  ['quindicesimaAlta', 'quindicesimaBassaMb', 'quindicesima'],
  ['ventiduesimaAlta', 'ventiduesimaBassaMb', 'ventiduesima'],
];

/** A label, a line at the height `y`, and a hook towards the staff at its true end. */
function labelledLine(
  place: SpannerPlace,
  label: Phrase,
  y: number,
  side: Side,
  usual: 'dashed' | 'solid',
): DisplayItem[] {
  const { source, x1, spanner, stops } = place;
  const items = withSource(label.items, source, x1);
  const [left, right] = [x1 + label.space(LABEL_GAP).width, place.right];
  if (right - left < LEAST_LINE) return items;
  items.push(styledLine(right, y, left, y, spanner.line ?? usual, source));
  if (stops) items.push(lineItem(right, y, right, y - side * SPANNER_HOOK, LINE_THICKNESS, source));
  return items;
}

export function octavePiece(place: SpannerPlace, side: Side): Piece {
  const glyphs = OCTAVE_GLYPHS[Math.abs(place.spanner.octaves ?? 1) - 1] ?? OCTAVE_GLYPHS[0];
  const name = glyphs?.[place.starts ? (side === BELOW ? 1 : 0) : 2] ?? 'ottava';
  const label = new Phrase();
  if (!place.starts) label.text('(', TEXT_STYLES.expression, PARENTHESIS_Y);
  label.glyph(name, OCTAVE_SIZE);
  if (!place.starts) label.text(')', TEXT_STYLES.expression, PARENTHESIS_Y);
  return labelledLine(place, label, OCTAVE_LINE_Y[side], side, 'dashed');
}

export function bracketPiece(place: SpannerPlace, side: Side): Piece {
  const { starts, spanner, x1, source } = place;
  const label = new Phrase().text(starts ? (spanner.text ?? '') : '', place.textStyles.expression);
  const hook =
    starts && label.width === 0
      ? [lineItem(x1, BRACKET_Y, x1, BRACKET_Y - side * SPANNER_HOOK, LINE_THICKNESS, source)]
      : [];
  return [...hook, ...labelledLine(place, label, BRACKET_Y, side, 'solid')];
}

/** "P.M." or "let ring", with dashes that end in a short upright stroke. */
export const techniquePiece =
  (words: string, face: Face) =>
  ({ source, x1, right, spanner, starts, stops }: SpannerPlace): Piece => {
    const text = spanner.text ?? words;
    const label = new Phrase().text(starts ? text : `(${text})`, { ...TEXT_STYLES.technique, face });
    const items = withSource(label.items, source, x1 - TECHNIQUE.lead);
    const left = x1 - TECHNIQUE.lead + label.space(LABEL_GAP).width;
    if (right - left < LEAST_LINE) return items;
    items.push(styledLine(right, BRACKET_Y, left, BRACKET_Y, spanner.line ?? 'dashed', source));
    if (stops)
      items.push(lineItem(right, BRACKET_Y - TECHNIQUE.end, right, BRACKET_Y + TECHNIQUE.end, LINE_THICKNESS, source));
    return items;
  };

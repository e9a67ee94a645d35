import type { DynamicMark, FingeringMark, Interval, Key, SignMark } from '@tutti/score';
import { boxOf, boxOfAll } from '../display/box';
import { glyphItem, moved, textItem, type DisplayItem } from '../display/item';
import { shifted, type Piece } from '../display/piece';
import { glyphOf, type GlyphName } from '../font/glyphs';
import type { ChordLook } from '../metrics/chord-symbols';
import { accidentalGlyph } from '../metrics/note-glyphs';
import { ABOVE, BELOW, type Side } from '../metrics/side';
import { signGlyph } from '../metrics/sign-glyphs';
import type { TextStyles } from '../metrics/text-styles';
import { dynamicPhrase, paragraph } from '../metrics/words';

/** Where on its line a mark is drawn. */
export interface MarkPlace {
  /** The left edge of its note, or the x of its own time. For a sign, where its middle goes. */
  readonly x: number;
  readonly headWidth: number;
  readonly side: Side;
  readonly onGraceNote: boolean;
  /** From written pitch to the pitch that is shown. */
  readonly interval: Interval;
  /** The key that is shown. */
  readonly key: Key;
  readonly chordLook: ChordLook;
  readonly measure: { readonly left: number; readonly barlineX: number };
  /** Words wrap to this. */
  readonly lineWidth: number;
  readonly textStyles: TextStyles;
}

/** A dynamic is centred on its note, but starts no further than this before the head's middle. */
const MOST_DYNAMIC_LEAD = 2.2;
/** How far before the head's middle a sign with words after it starts: about half a letter. */
const PHRASE_LEAD = 0.9;
/** The white between a dynamic and a barline. */
const BARLINE_CLEARANCE = 0.25;

/** As a share of a note's accidental. */
const ORNAMENT_ACCIDENTAL_SIZE = 0.6;
/** Between an ornament and its small accidental. */
const ORNAMENT_ACCIDENTAL_GAP = 0.2;

export function centredGlyph(name: GlyphName, x: number, y: number, size: number): DisplayItem {
  const { left, right } = glyphOf(name);
  return glyphItem(name, x - ((left + right) / 2) * size, y, size);
}

/** A sign with the small accidentals of an ornament over and under it. */
export function signPiece({ name, alterAbove, alterBelow }: SignMark, side: Side, x: number, size: number): Piece {
  const sign = centredGlyph(signGlyph(name, side), x, 0, size);
  const { top, bottom } = boxOf(sign);
  const beside = (alter: number | undefined, way: Side): DisplayItem[] => {
    if (alter === undefined) return [];
    const item = centredGlyph(accidentalGlyph(alter), x, 0, ORNAMENT_ACCIDENTAL_SIZE);
    return [
      moved(
        item,
        0,
        way === ABOVE
          ? top - ORNAMENT_ACCIDENTAL_GAP - boxOf(item).bottom
          : bottom + ORNAMENT_ACCIDENTAL_GAP - boxOf(item).top,
      ),
    ];
  };
  return [sign, ...beside(alterAbove, ABOVE), ...beside(alterBelow, BELOW)];
}

export function fingeringPiece({ text, style }: FingeringMark, { x, textStyles: { fingering } }: MarkPlace): Piece {
  const face = style === 'pluck' ? 'italic' : style === 'string' ? 'roman' : fingering.face;
  return text ? [textItem(style === 'string' ? `(${text})` : text, x, 0, { ...fingering, face })] : [];
}

/** From the left edge of an ordinary head. */
const HEAD_MIDDLE = 0.6;
/** A dynamic is moved this far at most to get off a barline or out from under its neighbour. */
export const MOST_DYNAMIC_NUDGE = 1.6;
/** Words in italics are moved this far to follow a dynamic. */
export const MOST_FOLLOWING = 6.5;

export function dynamicPiece({ text }: DynamicMark, { x, measure, lineWidth, textStyles }: MarkPlace): Piece {
  const phrase = dynamicPhrase(text, textStyles.expression);
  if (phrase.width > lineWidth) return paragraph(text, textStyles.expression, lineWidth, x);
  const isCentred = phrase.items.length === 1 || phrase.items[0]?.kind === 'text';
  const piece = shifted(
    phrase.items,
    x + HEAD_MIDDLE - (isCentred ? Math.min(phrase.width / 2, MOST_DYNAMIC_LEAD) : PHRASE_LEAD),
  );
  const { left, right } = boxOfAll(piece);
  const offBarline = Math.max(
    measure.left + BARLINE_CLEARANCE - left,
    Math.min(0, measure.barlineX - BARLINE_CLEARANCE - right),
  );
  return Math.abs(offBarline) <= MOST_DYNAMIC_NUDGE ? shifted(piece, offBarline) : piece;
}
